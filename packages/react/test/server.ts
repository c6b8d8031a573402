// A worker has no document, and so stands for a server with the same React as the page.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server.browser';
import { Hero } from './hero.js';

const logged: unknown[] = [];
console.error = console.warn = (message) => logged.push(message);
postMessage({ html: renderToString(createElement(Hero)), logged });
