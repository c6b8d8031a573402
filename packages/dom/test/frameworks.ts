import bootstrap from 'bootstrap/dist/css/bootstrap.css?raw';
import { compile } from 'tailwindcss';
import tailwind from 'tailwindcss/index.css?raw';
import { mount } from './page.js';

/** Shows markup under a stylesheet, in a window of 800 by 600 of its own. Returns a way to find its elements. */
function open(sheet: string, html: string): (selector: string) => any {
  const page: Document = mount(
    '<iframe style="width: 800px; height: 600px; border: 0; position: fixed; inset: 0"></iframe>',
  ).contentDocument;
  page.write(`<!doctype html><style>${sheet}</style><body>${html}`);
  page.close();
  return (selector) => page.querySelector(selector);
}

export const withBootstrap = (html: string) => open(bootstrap, html);

export async function withTailwind(html: string) {
  const classes = [...html.matchAll(/class="(.*?)"/g)].map(([, list]) => list);
  return open((await compile(tailwind)).build(classes.join(' ').split(' ')), html);
}
