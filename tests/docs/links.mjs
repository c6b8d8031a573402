import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readPage } from './markdown.mjs';

const LINK = /\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|\b(?:src|srcset|href)="([^"]+)"/gm;

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function relativeLinks(page, folder) {
  const prose = readPage(page, folder).prose.join('\n').replace(/`.*?`/g, '');
  return [...prose.matchAll(LINK)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((link) => !/^\w+:/.test(link));
}

const fileOf = (page, link) => (link.startsWith('#') ? page : join(dirname(page), link.split('#')[0]));

function isBroken(page, link, folder) {
  const file = fileOf(page, link);
  const anchor = link.split('#')[1];
  if (file.startsWith('..') || !existsSync(join(folder, file))) return true;
  if (anchor === undefined || !file.endsWith('.md')) return false;
  return !readPage(file, folder).headings.map(anchorOf).includes(anchor);
}

/** The files that a page in `folder` links to. */
export const linkedFiles = (page, folder) => relativeLinks(page, folder).map((link) => fileOf(page, link));

/** Each link of these pages that leads to no file or heading within `folder`, as `page: link`. */
export const brokenLinks = (pages, folder) =>
  pages.flatMap((page) =>
    relativeLinks(page, folder)
      .filter((link) => isBroken(page, link, folder))
      .map((link) => `${page}: ${link}`),
  );
