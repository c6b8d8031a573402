// Uses the packed packages in the tools that people test and build with, set up as docs/install.md says.
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sampleIn } from '../docs/markdown.mjs';
import { packageFolders, readManifest, root } from '../workspace.mjs';
import { compile, createConsumer, visit } from './consumer.mjs';
import { shell } from './shell.mjs';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ease-tools-')));
const app = join(scratch, 'app');
const documented = (heading, text) => sampleIn('docs/install.md', heading, text);

function open(name, body) {
  writeFileSync(join(app, `${name}.html`), `<!doctype html><body>${body}</body>`);
  return visit(app, `${name}.html`);
}

beforeAll(async () => {
  for (const folder of packageFolders)
    await shell(`pnpm pack --out "${scratch}/tarballs/ease-${basename(folder)}.tgz"`, folder);
  createConsumer(app, '@ease', {
    'happy-dom': readManifest(join(root, 'packages/dom')).devDependencies['happy-dom'],
    'typescript-5': 'npm:typescript@5',
    vitest: readManifest(root).devDependencies.vitest,
    webpack: '5',
    'webpack-cli': '7',
  });
  cpSync(join(root, 'tests/install/tools'), app, { recursive: true });
  await shell(documented('From tarballs', /^npm install/), app, { EASE: scratch });
  await shell(documented('In tests', /^npm install/), app);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('Jest runs it in jsdom, in a CommonJS project', async () => {
  const project = join(app, 'commonjs');
  writeFileSync(join(project, 'jest.config.json'), documented('In tests', /jsdom"/));
  const report = JSON.parse(await shell('../node_modules/.bin/jest --json --no-cache', project));
  expect(report).toMatchObject({ success: true, numPassedTests: 3 });
});

test('Vitest runs it in happy-dom, with fake timers', async () => {
  const command = 'node_modules/.bin/vitest run motion.spec --environment happy-dom --reporter tap-flat';
  expect((await shell(command, app)).match(/^ok /gm)).toHaveLength(3);
});

test.each([
  ['webpack', 'production', 0],
  ['webpack', 'development', 1],
  ['vite', 'production', 0],
])('%s picks the build for %s by itself', async (bundler, mode, warnings) => {
  const out = `${bundler}-${mode}`;
  const command = {
    webpack: `webpack ./newcomer/main.js --mode ${mode} --output-path ${out} --fail-on-warnings`,
    vite: `vite build newcomer --outDir ../${out} --base ./`,
  }[bundler];
  await shell(`node_modules/.bin/${command}`, app);
  const page =
    bundler === 'vite'
      ? visit(app, `${out}/index.html`)
      : open(out, `<script src="${out}/main.js"></script>`);
  expect(await page).toEqual({ result: { warnings, translate: '200px' }, errors: [] });
});

const RESOLUTIONS = [
  '--module esnext --moduleResolution bundler',
  '--module nodenext',
  '--module esnext --moduleResolution node10',
];

test.each(
  ['typescript-oldest', 'typescript-5'].flatMap((compiler) => RESOLUTIONS.map((flags) => [compiler, flags])),
)('%s accepts the project with %s', async (compiler, flags) => {
  // The declarations of three.js need a newer compiler.
  expect(await compile(app, compiler, `${flags} --skipLibCheck --noEmit`)).toBe('');
});

const BUNDLE = '/node_modules/@ease/dom/dist/bundle';
const USE = `
  let warnings = 0;
  console.warn = () => warnings++;
  const box = document.body.appendChild(document.createElement('div'));
  const ball = { y: 0 };
  const clip = Ease.timeline()
    .add(Ease.tween(box, { x: 200 }, { duration: 0.5 }))
    .add(Ease.core.tween(ball, { y: 5 }, { duration: 50, ease: Ease.bounce() }));
  Ease.play(clip).then(() => {
    const requests = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).length;
    const morph = Ease.mixShape('M0 0H10', 'M0 10H10')(0.5);
    document.body.dataset.result = JSON.stringify({ warnings, requests, ball, morph, x: box.style.translate });
  });`;

test.each([
  ['ease.js', 1],
  ['ease.min.js', 0],
  ['ease.module.js', 1],
  ['ease.module.min.js', 0],
])('%s is all that a page needs', async (file, warnings) => {
  const page = file.includes('module')
    ? `<script type="module">import * as Ease from '${BUNDLE}/${file}'; ${USE}</script>`
    : `<script src="${BUNDLE}/${file}"></script><script>${USE}</script>`;
  expect(await open(file, page)).toEqual({
    result: { warnings, requests: 1, ball: { y: 5 }, morph: 'M0 5L10 5', x: '200px' },
    errors: [],
  });
});

test('the documented script tag works, and loads the file that CDNs serve', async () => {
  const sample = documented('One file, with no build step', /<script/);
  const { unpkg, jsdelivr } = readManifest(join(app, 'node_modules/@ease/dom'));
  for (const file of [unpkg, jsdelivr]) expect(sample).toContain(`@ease/dom${file.slice(1)}"`);
  const wait = `setInterval(() => box.style.translate === '200px' && (document.body.dataset.result = true), 50)`;
  expect(await open('documented', `${sample}<script>${wait}</script>`)).toEqual({ result: true, errors: [] });
});
