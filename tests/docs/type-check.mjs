import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';

export const SCRIPTS = ['ts', 'tsx', 'js', 'jsx'];
/** Of these, the module script is checked. */
export const MARKUP = { vue: 'ts', svelte: 'ts', html: 'js' };
const compilerOptions = {
  strict: true,
  noEmit: true,
  checkJs: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
};

/** A block as a module whose lines have the numbers that they have in the page. */
function asModule({ language, code, line }) {
  const above = '\n'.repeat(line - 1);
  if (SCRIPTS.includes(language)) return { extension: language, code: above + code };
  const [, before, script] =
    /^([^]*?<script[^>]*(?:lang="ts"|type="module")[^>]*>)([^]*?)<\/script>/.exec(code) ?? [];
  return script && { extension: MARKUP[language], code: above + before.replace(/./g, '') + script };
}

/** Compiles each `{ page, block }` against the built packages, and returns the errors as `page:line text`. */
export function typeCheck(samples) {
  const folder = mkdtempSync(join(root, 'tests/.samples-'));
  try {
    for (const [index, { block }] of samples.entries()) {
      const module = asModule(block);
      if (module) writeFileSync(join(folder, `${index}.${module.extension}`), module.code);
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status === 0) return [];
    return (stdout + stderr)
      .trim()
      .split(/\n(?! )/)
      .map((error) =>
        error.replace(/^(\d+)\.\w+\((\d+),\d+\):/, (_, index, line) => `${samples[index].page}:${line}`),
      );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
