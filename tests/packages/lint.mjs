// Packs each package as it would be published, runs publint and attw on the tarball, and follows its links.
import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { brokenLinks, linkedFiles } from '../docs/links.mjs';
import { packageFolders } from '../workspace.mjs';

/** Throws unless the README leads to the manual, and each link of both leads somewhere within the tarball. */
function checkLinks(tarball) {
  const folder = tarball.replace(/\.tgz$/, '');
  mkdirSync(folder);
  execFileSync('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']);
  const problems = brokenLinks(globSync(['README.md', 'docs/*.md'], { cwd: folder }), folder);
  if (!linkedFiles('README.md', folder).includes(join('docs', 'install.md')))
    problems.push('README.md has no link to docs/install.md');
  if (problems.length > 0) throw new Error(`Broken links in ${basename(tarball)}:\n${problems.join('\n')}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'ease-lint-'));
try {
  for (const folder of packageFolders) {
    const tarball = join(scratch, `${basename(folder)}.tgz`);
    execFileSync('pnpm', ['pack', '--out', tarball], { cwd: folder });
    checkLinks(tarball);
    execFileSync('publint', ['run', tarball, '--strict'], { stdio: 'inherit' });
    execFileSync('attw', [tarball, '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'], {
      stdio: 'inherit',
    });
  }
} finally {
  rmSync(scratch, { recursive: true });
}
