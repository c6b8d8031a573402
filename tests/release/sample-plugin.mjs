import { join } from 'node:path';
import { toModule } from '../docs/components.mjs';
import { root } from '../workspace.mjs';
import { isImportMap, samples } from './samples.mjs';

const LIST = 'released:samples';
// No such files exist. The path lets their imports resolve, and its ending has Vite compile them.
const pathOf = ({ name }) => join(root, 'tests/release', `${name}.tsx`).replaceAll('\\', '/');
const scripts = samples.filter((sample) => !isImportMap(sample));

/** Lets a test import `released:samples`: for each sample's name, a function that runs it. */
export const samplePlugin = {
  name: 'released samples',
  resolveId(id) {
    if (id === LIST) return id;
    const sample = scripts.find(({ name }) => id.endsWith(`/release/${name}.tsx`));
    return sample && pathOf(sample);
  },
  load(id) {
    if (id === LIST) {
      const entries = scripts.map((sample) => `'${sample.name}': () => import('${pathOf(sample)}')`);
      return `export default { ${entries.join(', ')} };`;
    }
    const block = scripts.find((sample) => pathOf(sample) === id)?.block;
    return block && toModule(block.language, block.code);
  },
};
