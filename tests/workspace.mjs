import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folders of the published packages. */
export const packageFolders = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => join(root, 'packages', name));

/** Each module that a user can import, with its package's folder and the paths of its built files. */
export const entryPoints = packageFolders.flatMap((folder) => {
  const { name, exports } = readManifest(folder);
  return Object.entries(exports)
    .filter(([, files]) => files.types)
    .map(([subpath, files]) => ({
      specifier: posix.join(name, subpath),
      folder,
      types: join(folder, files.types),
      module: join(folder, files.default),
    }));
});

/** The name of an entry point's report in api/. */
export const reportOf = ({ specifier }) => `${specifier.replace('@ease/', '').replace('/', '-')}.api.md`;
