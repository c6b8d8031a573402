import { animate } from '@ease/dom';
import { createElement, type ReactNode } from 'react';
import { useEase } from '../src/index.js';

/** Rendered on the server and in the browser. */
export function Hero(): ReactNode {
  const { ref } = useEase(() => animate('h1', { opacity: [0, 1] }, { duration: 1000, ease: 'linear' }));
  return createElement('div', { ref }, createElement('h1', null, 'Hello'));
}
