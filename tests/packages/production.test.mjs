import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { withProduction } from '../../tooling/build/manifest.mjs';
import { strip } from '../../tooling/build/strip.mjs';
import { entryPoints, readManifest, root } from '../workspace.mjs';

/** What a module prints in Node, which resolves the packages as a bundler does. */
function run(conditions, program) {
  const flags = [...conditions.map((name) => `--conditions=${name}`), '--input-type=module'];
  const cwd = join(root, 'tests');
  return JSON.parse(execFileSync(process.execPath, flags, { cwd, input: program, encoding: 'utf8' }));
}

test.each(entryPoints)(
  '$specifier has a production build with the same exports',
  async ({ folder, module }) => {
    const file = `./${relative(folder, module).replaceAll('\\', '/')}`;
    const entry = Object.values(readManifest(folder).exports).find((files) => files.default === file);
    expect(Object.keys(entry)).toEqual(['types', 'production', 'default']);
    const twin = join(folder, entry.production);
    expect(Object.keys(await import(twin))).toEqual(Object.keys(await import(module)));
    const directiveOf = (path) => /^['"]use \w+/m.exec(readFileSync(path, 'utf8'))?.[0];
    expect(directiveOf(twin)).toBe(directiveOf(module));
  },
);

test('so has each entry of the one package that npm installs from git', () => {
  for (const files of Object.values(readManifest(root).exports)) expect(files).toEqual(withProduction(files));
});

const NEWCOMER = `
  import { animate } from '@ease/core';
  import { refuse } from '@ease/core/adapter';
  const said = [];
  console.warn = (message) => said.push(message);
  for (const call of [
    () => animate({ x: 0 }, { x: 1 }, { duration: 0.5 }),
    () => animate({ x: 0 }, { x: 1 }, { duration: -1 }),
    () => animate({ x: 0 }, { x: 1 }, { easing: 'linear' }),
    () => animate({ x: 0 }, { y: 1 }),
    () => refuse('gain', 2, 'at most 1'),
  ]) try { call(); } catch (error) { said.push(String(error)); }
  console.log(JSON.stringify(said));`;

test('with no condition, Ease warns and advises', () => {
  expect(run([], NEWCOMER)).toEqual([
    expect.stringContaining('write duration: 500'),
    expect.stringContaining('0 or more'),
    expect.stringContaining(`Use ease: 'linear'`),
    expect.stringContaining('Check the spelling'),
    expect.stringContaining('at most 1'),
  ]);
});

test(`in production an error names the option and its value, and another adapter's keeps its words`, () => {
  expect(run(['production'], NEWCOMER)).toEqual([
    'RangeError: Ease: duration cannot be -1',
    `TypeError: Ease: an option of animate() cannot be 'easing'`,
    'TypeError: Ease: the target has no y',
    'RangeError: Ease: gain must be at most 1, but is 2',
  ]);
});

const HINT = `import { warnOf } from './hints/a.js';`;

test.each([
  [`${HINT} if (a) warnOf(\na); b();`, '; if (a) ; b();'],
  [`refuse('…', a, b ? 'x' : refuse(c, d, 'y')); b();`, `refuse('…', a, ); b();`],
  [
    'new Error(`Ease: ${a.b} is odd. Use ${c}` + d, { cause });',
    'new Error(`Ease: ${a.b} is odd` , { cause });',
  ],
  [`new Error('Ease: one ' + a + ' two. Three');`, `new Error('Ease: one ' + a + ' two' );`],
  [`new Text('Not ours. Kept');`, `new Text('Not ours. Kept');`],
])('%j is stripped, and the rest keeps its place', (code, kept) => {
  const stripped = strip('a.js', code);
  expect(stripped.replace(/\s+/g, ' ')).toBe(kept);
  expect(stripped.replace(/./g, ' ')).toBe(code.replace(/./g, ' '));
});

test.each([`${HINT} const a = warnOf();`, `${HINT} list.forEach(warnOf);`, `export * from './hints/a.js';`])(
  'a hint that the code may depend on fails the build: %s',
  (code) => expect(() => strip('a.js', code)).toThrow(/hint/),
);
