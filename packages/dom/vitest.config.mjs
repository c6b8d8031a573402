import { defineConfig } from 'vitest/config';
import { browserSettings, sourceAliases } from '../../tooling/vitest.mjs';

const inBrowser = ['src/**/*.browser.test.ts'];
const resolve = { alias: sourceAliases };

export default defineConfig({
  test: {
    projects: [
      { resolve, test: { name: 'node', include: ['src/**/*.test.ts'], exclude: inBrowser } },
      // One file at a time, as a page in the background gets no frames.
      {
        resolve,
        // Found only once the tests run, it would reload the page under them.
        optimizeDeps: { include: ['react', 'react-dom', 'react-dom/client', 'vue', 'tailwindcss'] },
        test: {
          name: 'browser',
          include: inBrowser,
          fileParallelism: false,
          testTimeout: 120_000,
          browser: await browserSettings(),
        },
      },
    ],
  },
});
