import { defineConfig } from 'vite';
import { pages } from './pages.mjs';

export default defineConfig({
  base: './',
  clearScreen: false,
  // Without `production`, since the studio shows Ease's errors to its visitors in full.
  resolve: { conditions: ['module', 'browser'] },
  plugins: [pages()],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  // three.js is one large chunk, which loads only when a 3D view nears the screen.
  build: { chunkSizeWarningLimit: 800 },
  test: {
    globalSetup: 'test/serve.mjs',
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
