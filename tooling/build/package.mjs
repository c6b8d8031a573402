// Run in a package's folder, after `tsc -b`. It adds the production build, and the one-file builds if the package
// has an `unpkg` field.
import { join } from 'node:path';
import { completeManifest, readManifest } from './manifest.mjs';
import { buildOneFile } from './one-file.mjs';
import { buildProduction } from './production.mjs';

const folder = process.cwd();
completeManifest(folder);
buildProduction(join(folder, 'dist'));
if (readManifest(folder).unpkg) await buildOneFile(folder);
