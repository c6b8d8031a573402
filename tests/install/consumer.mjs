import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { launchChromium } from '../../tooling/chromium.mjs';
import { readManifest, root } from '../workspace.mjs';
import { shell } from './shell.mjs';

const APP = join(root, 'tests/install/app');
const OLDEST_TYPESCRIPT = '5.4';

/** Writes a project that uses all the packages, imported as `${scope}/core` and so on. It installs nothing. */
export function createConsumer(folder, scope, moreTools = {}) {
  mkdirSync(folder);
  for (const file of readdirSync(APP)) {
    writeFileSync(
      join(folder, file),
      readFileSync(join(APP, file), 'utf8').replaceAll('@ease/', `${scope}/`),
    );
  }
  const tools = {
    ...readManifest(root).devDependencies,
    ...readManifest(join(root, 'tests')).devDependencies,
  };
  const devDependencies = {
    '@types/react': tools['@types/react'],
    '@types/react-dom': tools['@types/react-dom'],
    'react-dom': tools['react-dom'],
    '@types/three': tools['@types/three'],
    typescript: tools.typescript,
    'typescript-oldest': `npm:typescript@${OLDEST_TYPESCRIPT}`,
    vite: tools.vite,
    ...moreTools,
  };
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', devDependencies }),
  );
}

/** Runs a TypeScript compiler on the project, and returns what it printed. */
export function compile(folder, compiler, flags) {
  const settings = '--strict --target es2022 --lib es2022,dom,dom.iterable';
  return shell(`node node_modules/${compiler}/bin/tsc ${settings} ${flags} server.ts page.ts`, folder);
}

/** Serves a folder as static files, opens a page of it in Chromium, and returns its result and its errors. */
export async function visit(folder, page, headers) {
  const server = await preview({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error.message));
    // Chromium logs each breach of a Content Security Policy, and each missing module, as an error.
    tab.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
        errors.push(message.text());
    });
    const response = await tab.goto(new URL(page, server.resolvedUrls.local[0]).href, { timeout: 120_000 });
    const result = await tab
      .locator('body[data-result]')
      .getAttribute('data-result', { timeout: 120_000 })
      .then(JSON.parse, (error) => error.message);
    return { result, errors, policy: response.headers()['content-security-policy'] };
  } finally {
    await browser.close();
    await server.close();
  }
}
