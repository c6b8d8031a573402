import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  clearScreen: false,
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: {
    rolldownOptions: { input: ['index.html', 'shapes.html'] },
    // three.js is one large chunk, which loads only when a 3D view nears the screen.
    chunkSizeWarningLimit: 800,
  },
  test: {
    globalSetup: 'test/serve.mjs',
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
