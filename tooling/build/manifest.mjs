import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The files of an entry, with `production` before `default`, since the first condition that holds is taken. */
export function withProduction(files) {
  const { types, default: module } = typeof files === 'string' ? { default: files } : files;
  if (!module.startsWith('./dist/')) return files;
  return { types, production: module.replace('./dist/', './dist/production/'), default: module };
}

/**
 * Writes the fields of a package.json that follow from its `exports`. An entry without `production` would have a
 * bundler load a second engine, and TypeScript's `node10` finds an entry only through `typesVersions`.
 */
export function completeManifest(folder) {
  const manifest = readManifest(folder);
  const entries = Object.entries(manifest.exports).map(([subpath, files]) => [
    subpath,
    withProduction(files),
  ]);
  const subpaths = entries.filter(([subpath, { types }]) => types && subpath !== '.');
  const completed = {
    ...manifest,
    exports: Object.fromEntries(entries),
    main: manifest.exports['.'].default,
    types: manifest.exports['.'].types,
    typesVersions: { '*': Object.fromEntries(subpaths.map(([path, { types }]) => [path.slice(2), [types]])) },
  };
  if (JSON.stringify(completed) === JSON.stringify(manifest)) return;
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(completed, null, 2)}\n`);
  console.log(`Completed the package.json of ${manifest.name} from its exports. Format and commit it.`);
}
