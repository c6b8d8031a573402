import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';

/** Every page of the manual, from the root of the repository. */
export const pages = globSync(['*.md', 'docs/**/*.md', 'packages/*/README.md'], { cwd: root }).sort();

/** A page's headings, its lines of prose, and its fenced blocks, each with the heading above it and its first line. */
export function readPage(page, folder = root) {
  const headings = [];
  const prose = [];
  const blocks = [];
  let open;
  for (const [index, line] of readFileSync(join(folder, page), 'utf8').split(/\r?\n/).entries()) {
    const [, fence, language] = /^\s*(`{3,})(\w*)/.exec(line) ?? [];
    if (open) {
      if (fence === open.fence) open = undefined;
      else open.code += `${line}\n`;
    } else if (fence) {
      blocks.push((open = { fence, language, heading: headings.at(-1), line: index + 2, code: '' }));
    } else {
      prose.push(line);
      const [, heading] = /^#+ (.*)/.exec(line) ?? [];
      if (heading) headings.push(heading);
    }
  }
  return { headings, prose, blocks };
}

/** The code of the one block under this heading that matches `text`, a pattern. */
export function sampleIn(page, heading, text) {
  const found = readPage(page).blocks.filter((block) => block.heading === heading && block.code.match(text));
  if (found.length !== 1)
    throw new Error(`${page} has ${found.length} blocks with ${text} under "${heading}".`);
  return found[0].code;
}
