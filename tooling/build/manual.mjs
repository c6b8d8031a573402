// A package has no site to link to, so its tarball carries the manual. In a package's folder, `add` copies the
// manual in and points the README at that copy, and `remove` undoes both.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [IN_REPOSITORY, IN_TARBALL] = ['](../../docs/', '](docs/'];

const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));

function add() {
  cpSync('../../docs', 'docs', { recursive: true });
  for (const page of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
    rewrite(join('docs', page), (text) =>
      text.replace(/\[([^\]]+)\]\(\.\.\/([^)#]+)[^)]*\)/g, '$1 (`$2` in the repository)'),
    );
  }
  rewrite('README.md', (text) => text.replaceAll(IN_REPOSITORY, IN_TARBALL));
}

rmSync('docs', { recursive: true, force: true });
if (process.argv[2] === 'add') add();
else rewrite('README.md', (text) => text.replaceAll(IN_TARBALL, IN_REPOSITORY));
