import { defineConfig } from 'vitest/config';
import { browserSettings, sourceAliases } from '../tooling/vitest.mjs';
import { recipePlugin } from './docs/recipe-plugin.mjs';
import { samplePlugin } from './release/sample-plugin.mjs';
import { heapSize } from './soak/heap.mjs';

const minutes = (count) => count * 60_000;
const recipes = ['docs/*.browser.test.mjs'];
const resolve = { alias: sourceAliases };

// Each `optimizeDeps` names what Vite would otherwise find once the page is open, and reload it for.
const frameworks = {
  define: {
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  optimizeDeps: {
    noDiscovery: true,
    include: [
      'react',
      'react/jsx-dev-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server.browser',
      'svelte',
      'svelte/legacy',
      'svelte/internal/client',
      'svelte/internal/disclose-version',
      'svelte/internal/init-operations',
      'vue',
      '@react-three/fiber',
      'three',
      'three/tsl',
      'three/webgpu',
      'three/addons/exporters/GLTFExporter.js',
    ],
  },
};

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'docs', include: ['docs/*.test.mjs'], exclude: recipes, testTimeout: minutes(3) } },
      {
        resolve,
        plugins: [recipePlugin],
        ...frameworks,
        test: { name: 'recipes', include: recipes, browser: await browserSettings() },
      },
      { test: { name: 'packages', include: ['packages/*.test.mjs'], testTimeout: minutes(1) } },
      { test: { name: 'release', include: ['release/*.node.test.mjs'], testTimeout: minutes(3) } },
      {
        // No aliases: these programs get the built packages.
        plugins: [samplePlugin],
        ...frameworks,
        test: {
          name: 'release-browser',
          include: ['release/*.browser.test.mjs', 'release/*/*.test.ts'],
          fileParallelism: false,
          browser: await browserSettings(),
        },
      },
      {
        resolve,
        envPrefix: 'EASE_',
        optimizeDeps: { include: ['three'] },
        test: {
          name: 'soak',
          include: ['soak/*.test.ts'],
          testTimeout: minutes(20),
          browser: { ...(await browserSettings()), commands: { heapSize } },
        },
      },
      {
        test: {
          name: 'install',
          include: ['install/*.test.mjs'],
          // One file packs the packages where they are, and the other copies them.
          fileParallelism: false,
          testTimeout: minutes(5),
          hookTimeout: minutes(15),
        },
      },
    ],
  },
});
