// Installs the packages outside the checkout in each way that docs/install.md gives, with that page's own commands.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sampleIn } from '../docs/markdown.mjs';
import { readManifest } from '../workspace.mjs';
import { compile, createConsumer, visit } from './consumer.mjs';
import { release, startRegistry } from './registry.mjs';
import { copyRepository } from './repository.mjs';
import { shell } from './shell.mjs';

const POLICY =
  "default-src 'none'; script-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
const ON_THE_PAGE = {
  halfWay: { brush: { width: 5, color: 'color(srgb 0.5 0.5 0.5)' }, box: 100, dots: [39, 40] },
  shapes: { morph: 'M0 5L10 5', dash: 5, letters: ['E', 'a', 's', 'e'], isPlaced: true },
  outcome: 'finished',
  end: { brush: { width: 10, color: 'white' }, box: 200, dots: [79, 80] },
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ease-install-')));
const repository = join(scratch, 'repository');
const documented = (heading, text) => sampleIn('docs/install.md', heading, text);
let registry;

beforeAll(async () => {
  await copyRepository(repository);
  registry = await startRegistry(join(scratch, 'registry'));
});
afterAll(() => {
  registry?.close();
  rmSync(scratch, { recursive: true });
});

const pack = () => shell(documented('From tarballs', /^npm run/), repository);
const publish = () => release(repository, registry.url);

// The release comes last, as it versions the repository.
describe.each([
  { way: 'From tarballs', client: 'npm', prepare: pack, mapped: true },
  { way: 'From tarballs', client: 'pnpm', prepare: pack },
  { way: 'From git', client: 'npm', scope: 'ease' },
  { way: 'From git', client: 'pnpm' },
  { way: 'From your own registry', client: 'npm', prepare: publish, mapped: true },
])('$way, with $client', ({ way, client, prepare, scope = '@ease', mapped }) => {
  const app = join(scratch, `${way.split(' ').at(-1)}-${client}`);

  beforeAll(async () => {
    await prepare?.();
    createConsumer(app, scope);
    await shell(documented(way, new RegExp(`^${client} (install|add)`, 'm')), app, {
      EASE: repository,
      REGISTRY: registry.url,
    });
    await compile(app, 'typescript', '--module nodenext --noCheck --outDir out');
  });

  test.each([
    ['typescript', '--module nodenext'],
    ['typescript', '--module preserve --moduleResolution bundler'],
    // The declarations of three.js need a newer compiler, so this one checks only the project's own files.
    ['typescript-oldest', '--module nodenext --skipLibCheck'],
  ])('%s accepts the project with %s', async (compiler, flags) => {
    expect(await compile(app, compiler, `${flags} --noEmit`)).toBe('');
  });

  test('it animates in bare Node, which then exits', async () => {
    expect(JSON.parse(await shell('"${EASE_NODE:-node}" out/server.js', app))).toEqual({
      outcome: 'finished',
      ball: { y: 300 },
      morph: 'M0 5L10 5',
      html: '<div></div>',
      position: [1, 2, 3],
      imported: true,
    });
  });

  test.each(['default', 'production'])(
    'the React entries are marked for the client (%s)',
    async (condition) => {
      for (const entry of ['react', 'react/fiber']) {
        const script = `console.log(import.meta.resolve('${scope}/${entry}'))`;
        const url = await shell(`node --conditions=${condition} --input-type=module -e "${script}"`, app);
        expect(readFileSync(new URL(url.trim()), 'utf8')).toMatch(/^'use client';/);
      }
    },
  );

  test('a page built by Vite runs under a strict Content Security Policy', async () => {
    await shell('node_modules/.bin/vite build', app);
    expect(await visit(join(app, 'dist'), 'index.html', { 'Content-Security-Policy': POLICY })).toEqual({
      result: ON_THE_PAGE,
      errors: [],
      policy: POLICY,
    });
  });

  if (mapped) {
    test('the same page runs from an import map, with no bundler', async () => {
      const page = readFileSync(join(app, 'index.html'), 'utf8')
        .replace('</head>', `${documented('Without a bundler', /importmap/)}</head>`)
        .replace('./page.ts', './out/page.js');
      writeFileSync(join(app, 'mapped.html'), page);
      expect(await visit(app, 'mapped.html')).toEqual({ result: ON_THE_PAGE, errors: [] });
    });
  }

  if (prepare === publish) {
    test('all are released at one version, with core as a peer', () => {
      const [core, ...adapters] = ['core', 'dom', 'react', 'three'].map((name) =>
        readManifest(join(app, 'node_modules/@ease', name)),
      );
      expect(core.version).not.toBe('0.0.0');
      for (const adapter of adapters) {
        expect(adapter).toMatchObject({
          version: core.version,
          peerDependencies: { '@ease/core': `^${core.version}` },
        });
      }
    });
  }
});
