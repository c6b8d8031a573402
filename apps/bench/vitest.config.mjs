import { defineConfig } from 'vitest/config';
import { browserSettings } from '../../tooling/vitest.mjs';

const inBrowser = ['test/**/*.browser.test.mjs'];

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'node', include: ['{src,test}/**/*.test.{mjs,ts}'], exclude: inBrowser } },
      {
        // Found only once the tests run, they would reload the page under them.
        optimizeDeps: {
          include: [
            '@gsap/react',
            'animejs',
            'gsap',
            'gsap/all',
            'motion',
            'motion/react',
            'react',
            'react-dom',
            'react-dom/client',
          ],
        },
        test: {
          name: 'browser',
          include: inBrowser,
          // One file at a time, as a page in the background gets no frames.
          fileParallelism: false,
          testTimeout: 60_000,
          browser: await browserSettings(),
        },
      },
    ],
  },
});
