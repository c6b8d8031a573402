import { defineConfig } from 'vitest/config';
import { browserSettings, sourceAliases } from '../../tooling/vitest.mjs';

const inBrowser = ['src/**/*.browser.test.ts'];

/** Every test, in Node and in a browser, with `three` standing for this package. */
async function projectsFor(name) {
  const resolve = { alias: [...sourceAliases, { find: /^three(?=\/|$)/, replacement: name }] };
  return [
    {
      resolve,
      test: {
        name: `${name}-node`,
        include: ['src/**/*.test.ts'],
        exclude: inBrowser,
        execArgv: ['--expose-gc'],
        testTimeout: 30_000,
      },
    },
    {
      resolve,
      // Named beforehand, since finding one in a test would reload the page.
      optimizeDeps: {
        include: [
          'three',
          'three/tsl',
          'three/webgpu',
          'three/addons/exporters/GLTFExporter.js',
          'three/addons/loaders/GLTFLoader.js',
          'fast-check',
          'gltf-validator',
        ],
      },
      test: {
        name: `${name}-browser`,
        include: inBrowser,
        browser: await browserSettings(),
        // Shaders compile in software.
        testTimeout: 120_000,
        fileParallelism: false,
      },
    },
  ];
}

export default defineConfig({
  test: { projects: [...(await projectsFor('three')), ...(await projectsFor('three-oldest'))] },
});
