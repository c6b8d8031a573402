// Core and dom as one file, for a page with no build step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { readManifest } from './manifest.mjs';
import { strip } from './strip.mjs';

/** Where both packages have a name, dom's is at the top, and core's is in `core`. */
async function entryOf(folder) {
  const options = { absWorkingDir: folder, entryPoints: ['dist/index.js'], format: 'esm', write: false };
  const { metafile } = await build({ ...options, metafile: true });
  const [{ exports }] = Object.values(metafile.outputs);
  return `
    export * from '@ease/core';
    export * from '@ease/core/shape';
    export { ${exports.join(', ')} } from './dist/index.js';
    export * as core from '@ease/core';`;
}

/** In place of the `production` condition: where dom is installed from git, core is compiled but no more. */
const stripping = {
  name: 'strip',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: strip(path, readFileSync(path, 'utf8')),
    }));
  },
};

/** Writes dist/bundle: a classic script and a module, each with hints, and minified without them. */
export async function buildOneFile(folder) {
  const { version, license } = readManifest(folder);
  const shared = {
    absWorkingDir: folder,
    stdin: { contents: await entryOf(folder), resolveDir: folder },
    bundle: true,
    target: 'es2022',
    banner: { js: `/*! Ease ${version}, ${license} licence */` },
  };
  const minified = { minify: true, sourcemap: true, sourcesContent: false, plugins: [stripping] };
  const script = { format: 'iife', globalName: 'Ease' };
  const files = {
    'ease.js': script,
    'ease.min.js': { ...script, ...minified },
    'ease.module.js': { format: 'esm' },
    'ease.module.min.js': { format: 'esm', ...minified },
  };
  for (const [name, options] of Object.entries(files))
    await build({ ...shared, ...options, outfile: join('dist/bundle', name) });
}
