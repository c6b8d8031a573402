import { globSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readPage } from '../docs/markdown.mjs';
import { root } from '../workspace.mjs';

/** The samples of each release's manual, named as in `0.1.0/dom-1`. */
export const samples = globSync('tests/release/*/samples.md', { cwd: root }).flatMap((page) =>
  readPage(page).blocks.map((block) => ({
    name: `${basename(dirname(page))}/${block.heading}`,
    page,
    block,
  })),
);

export const isImportMap = ({ block }) => block.language === 'html';
