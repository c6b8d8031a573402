import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isHint, strip } from './strip.mjs';

/** Copies each module of `dist` to `dist/production`, stripped. Names are kept, as adapters share objects with core. */
export function buildProduction(dist) {
  const production = join(dist, 'production');
  rmSync(production, { recursive: true, force: true });
  for (const file of readdirSync(dist, { recursive: true })) {
    if (!file.endsWith('.js') || isHint(file) || /^bundle[\\/]/.test(file)) continue;
    const [from, to] = [join(dist, file), join(production, file)];
    const map = JSON.parse(readFileSync(`${from}.map`, 'utf8'));
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, strip(from, readFileSync(from, 'utf8')));
    writeFileSync(`${to}.map`, JSON.stringify({ ...map, sources: map.sources.map((path) => `../${path}`) }));
  }
}
