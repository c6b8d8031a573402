import { expect, test } from 'vitest';
import { root } from '../workspace.mjs';
import { brokenLinks, linkedFiles } from './links.mjs';
import { pages } from './markdown.mjs';

test('every relative link leads to a file, and to a heading in it', () => {
  expect(brokenLinks(pages, root)).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const linked = linkedFiles('README.md', root);
  expect(pages.filter((page) => page.startsWith('docs') && !linked.includes(page))).toEqual([]);
});
