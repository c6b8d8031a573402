import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { typeCheck } from '../docs/type-check.mjs';
import { visit } from '../install/consumer.mjs';
import { root } from '../workspace.mjs';
import { isImportMap, samples } from './samples.mjs';

const INSTALLED = {
  '@ease/core': 'packages/core',
  '@ease/dom': 'packages/dom',
  '@ease/three': 'packages/three',
  culori: 'packages/core/node_modules/culori',
  three: 'tests/node_modules/three',
};

const PROGRAM = `
  import { linear } from '@ease/core';
  import '@ease/core/adapter';
  import { mixColor } from '@ease/core/color';
  import * as dom from '@ease/dom';
  import * as three from '@ease/three';
  import { Object3D } from 'three';

  const object = new Object3D();
  const options = { duration: 100, ease: linear, paused: true };
  dom.animate('body', { opacity: 0 }, options).seek(25);
  three.animate(object, { position: [4, 0, 0] }, options).seek(25);
  const result = [getComputedStyle(document.body).opacity, object.position.x, mixColor('red', 'blue')(1)];
  document.body.dataset.result = JSON.stringify(result);
`;

test('every released sample compiles against the built packages', () => {
  expect(typeCheck(samples).join('\n')).toBe('');
});

test.each(samples.filter(isImportMap))(
  'the import map of $name loads the built packages',
  async ({ block }) => {
    const site = mkdtempSync(join(tmpdir(), 'ease-release-'));
    onTestFinished(() => rmSync(site, { recursive: true }));
    mkdirSync(join(site, 'node_modules/@ease'), { recursive: true });
    for (const [name, folder] of Object.entries(INSTALLED))
      symlinkSync(realpathSync(join(root, folder)), join(site, 'node_modules', name), 'junction');
    const page = `<!doctype html>${block.code}<body style="min-height: 1px"><script type="module">${PROGRAM}</script>`;
    writeFileSync(join(site, 'index.html'), page);
    expect(await visit(site, 'index.html')).toMatchObject({ result: ['0.75', 1, 'blue'], errors: [] });
  },
);
