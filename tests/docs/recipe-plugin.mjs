import { join } from 'node:path';
import { root } from '../workspace.mjs';
import { toModule } from './components.mjs';
import { readPage, sampleIn } from './markdown.mjs';

const pages = { Testing: 'docs/testing.md', 'Writing an adapter': 'docs/adapters.md' };
// No such files exist. The path lets their imports resolve, and its ending has Vite compile them.
const FOLDER = join(root, 'tests/docs/recipe').replaceAll('\\', '/');

/** Lets a test import `recipe:<heading>`: the script under that heading of docs/frameworks.md, or of its own page. */
export const recipePlugin = {
  name: 'recipes',
  resolveId(id) {
    const [, heading] = /^recipe:(.*)/.exec(id) ?? /\/recipe\/(.*)\.tsx$/.exec(id) ?? [];
    return heading && `${FOLDER}/${heading}.tsx`;
  },
  load(id) {
    if (!id.startsWith(`${FOLDER}/`)) return undefined;
    const heading = id.slice(FOLDER.length + 1, -'.tsx'.length);
    const code = sampleIn(pages[heading] ?? 'docs/frameworks.md', heading, /import/);
    const { blocks } = readPage(pages[heading] ?? 'docs/frameworks.md');
    const styles = blocks.find((block) => block.heading === heading && block.language === 'css')?.code;
    // A stylesheet under the same heading comes with it, as `css`.
    return (
      toModule(heading.toLowerCase(), code) + (styles ? `export const css = ${JSON.stringify(styles)};` : '')
    );
  },
};
