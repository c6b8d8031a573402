// Runs the tests of the folder that it is used in, with each module of Ease taken from the production build.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const root = process.cwd();
const { default: own } = await import(pathToFileURL(join(root, 'vitest.config.mjs')).href);
const MODULE = /^(.*\/packages\/\w+)\/(?:src|dist(?:\/production)?)\/(.*(?<!\.test))\.(?:tsx?|js)$/;

const production = {
  name: 'production build',
  enforce: 'pre',
  load(id) {
    const [, folder, name] = MODULE.exec(id.split('?')[0]) ?? [];
    if (!name || id.includes('/node_modules/')) return undefined;
    const path = `${folder}/dist/production/${name}.js`;
    if (!existsSync(path)) throw new Error(`${path} is missing. Build first, and import no hint.`);
    return readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL.*/m, '');
  },
};

const inProduction = ({ plugins = [], test, ...rest }) => ({
  ...rest,
  plugins: [production, ...plugins],
  test: {
    ...test,
    // For a test outside `hints` that counts warnings.
    env: { ...test.env, EASE_PRODUCTION: '1' },
    exclude: [...(test.exclude ?? defaultExclude), '**/hints/**'],
    setupFiles: [test.setupFiles ?? [], fileURLToPath(new URL('short-errors.mjs', import.meta.url))].flat(),
  },
});

const { projects } = own.test;
export default defineConfig({
  root,
  ...(projects
    ? { ...own, test: { ...own.test, projects: projects.map((each) => ({ root, ...inProduction(each) })) } }
    : inProduction(own)),
});
