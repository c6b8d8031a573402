import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { defineConfig } from 'vitest/config';
import { browserSettings, sourceAliases } from '../../tooling/vitest.mjs';

const inBrowser = ['src/**/*.browser.test.ts'];
const { resolve } = createRequire(new URL('../../tests/react-18/', import.meta.url));
const react18 = ['react', 'react-dom', '@react-three/fiber'].map((name) => ({
  find: name,
  replacement: dirname(resolve(`${name}/package.json`)),
}));

const browserProject = async (version, aliases) => ({
  resolve: { alias: [...sourceAliases, ...aliases] },
  cacheDir: `node_modules/.vite/react-${version}`,
  define: { REACT_VERSION: `'${version}'` },
  // Found only once the tests run, they would reload the page under them.
  optimizeDeps: {
    include: [
      'react',
      'react-dom',
      'react-dom/client',
      'react-dom/server.browser',
      '@react-three/fiber',
      'three',
    ],
  },
  test: {
    name: `react-${version}`,
    include: inBrowser,
    // One file at a time, as a page in the background gets no frames.
    fileParallelism: false,
    sequence: { groupOrder: version },
    testTimeout: 120_000,
    browser: await browserSettings(),
  },
});

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias: sourceAliases },
        test: { name: 'node', include: ['src/**/*.test.ts'], exclude: inBrowser },
      },
      await browserProject(18, react18),
      await browserProject(19, []),
    ],
  },
});
