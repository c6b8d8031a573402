import { join } from 'node:path';
import { root } from '../workspace.mjs';
import { toModule } from './components.mjs';
import { sampleIn } from './markdown.mjs';

const pages = { 'react-three-fiber': 'docs/three.md' };
// No such files exist. The path lets their imports resolve, and its ending has Vite compile them.
const FOLDER = join(root, 'tests/docs/recipe').replaceAll('\\', '/');

/** Lets a test import `recipe:<heading>`: the sample under that heading of docs/recipes.md, or of its own page. */
export const recipePlugin = {
  name: 'recipes',
  resolveId(id) {
    const [, heading] = /^recipe:(.*)/.exec(id) ?? /\/recipe\/(.*)\.tsx$/.exec(id) ?? [];
    return heading && `${FOLDER}/${heading}.tsx`;
  },
  load(id) {
    if (!id.startsWith(`${FOLDER}/`)) return undefined;
    const heading = id.slice(FOLDER.length + 1, -'.tsx'.length);
    const code = sampleIn(pages[heading] ?? 'docs/recipes.md', heading, /import/);
    return toModule(heading.toLowerCase(), code);
  },
};
