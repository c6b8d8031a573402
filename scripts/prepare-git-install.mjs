// npm cannot install a sub-folder of a git repository, so the root manifest offers all the packages as
// `ease/core`, `ease/dom` and so on. npm runs this as `prepare`, to compile them into dist/.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildProduction } from '../tooling/build/production.mjs';

// pnpm runs `prepare` at every install of the workspace, and can install the packages themselves from git.
if (process.env.npm_config_user_agent?.startsWith('pnpm/')) process.exit(0);

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tooling/tsconfig.git.json', { stdio: 'inherit' });

// No `@ease/core` is installed beside this package, so the others import the copy inside it.
for (const file of readdirSync('dist', { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const path = join('dist', file);
  const up = '../'.repeat(file.split(/[\\/]/).length - 1);
  const code = readFileSync(path, 'utf8').replace(
    /(?<=from |import\()(['"])@ease\/core(?:\/(\w+))?\1/g,
    (_specifier, _quote, entry = 'index') => `'${up}core/src/${entry}.js'`,
  );
  writeFileSync(path, code);
}
buildProduction('dist');
