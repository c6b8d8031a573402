import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

const FILES = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.html'));

/** `index.html` is the designer, and comes first. Any other page goes by the name of its file. */
const PAGES = [
  { file: 'index.html', href: './', name: 'Designer' },
  ...FILES.filter((file) => file !== 'index.html')
    .sort()
    .map((file) => ({ file, href: file, name: file[0].toUpperCase() + basename(file, '.html').slice(1) })),
];

function linksFrom(current) {
  const links = PAGES.map(
    ({ file, href, name }) =>
      `<a href="${href}"${file === current ? ' aria-current="page"' : ''}>${name}</a>`,
  );
  return `<nav class="pages" aria-label="Pages">${links.join(' ')}</nav>`;
}

/** A Vite plugin that builds each top-level page, and puts links to them all where one has `<!-- pages -->`. */
export const pages = () => ({
  name: 'pages',
  config: () => ({
    build: { rolldownOptions: { input: FILES.map((file) => join(import.meta.dirname, file)) } },
  }),
  transformIndexHtml: (html, { filename }) => html.replace('<!-- pages -->', linksFrom(basename(filename))),
});
