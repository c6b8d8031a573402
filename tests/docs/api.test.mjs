import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryPoints, reportOf, root } from '../workspace.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const byName = (a, b) => a.localeCompare(b);
const namesIn = (text) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name);

/** For each entry point that has a section, the rows of its tables as lists of cells. */
const index = new Map(
  read('docs/api.md')
    .split(/^## /m)
    .slice(1)
    .map((section) => [
      /^`(.+)`/.exec(section)?.[1],
      [...section.matchAll(/^\|(.*)\|\r?$/gm)].map(([, row]) => row.split('|')),
    ]),
);

function exportsOf(entry) {
  // A name that clashes with a global is declared as `name_2`, and exported on a line of its own.
  const report = read(`api/${reportOf(entry)}`);
  const declared = [...report.matchAll(/^(export )?(function|const|class|interface|type) (\w+?)(_2)?\b/gm)];
  const exported = declared.filter(([, mark, , name]) => mark || report.includes(`_2 as ${name} }`));
  const namesOf = (...kinds) =>
    [...new Set(exported.filter(([, , kind]) => kinds.includes(kind)).map(([, , , name]) => name))].sort(
      byName,
    );
  return { values: namesOf('function', 'const', 'class'), types: namesOf('interface', 'type') };
}

test('the index has a section for each entry point, and for no other', () => {
  expect([...index.keys()].sort(byName)).toEqual(entryPoints.map(({ specifier }) => specifier).sort(byName));
});

test.each(entryPoints)('the index names each export of $specifier once, and no other', (entry) => {
  const column = (at) =>
    index
      .get(entry.specifier)
      .flatMap((cells) => namesIn(cells.at(at)))
      .sort(byName);
  expect({ values: column(0), types: column(-1) }).toEqual(exportsOf(entry));
});
