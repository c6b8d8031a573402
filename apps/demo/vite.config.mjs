import { defineConfig } from 'vite';
import { pages } from './pages.mjs';

const inWebKit = process.env.EASE_BROWSER === 'webkit';
/** The examples whose tests need no more of Playwright than `test/webkit-page.mjs` has. */
const PORTABLE = 'test/examples/{accordion,counter,dialog,hero,marquee,menu,press,underline}.test.mjs';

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
    include: inWebKit ? ['test/everywhere.test.mjs', PORTABLE] : ['{src,test}/**/*.test.{ts,mjs}'],
    globalSetup: 'test/serve.mjs',
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
