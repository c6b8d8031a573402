import { bytes, heapSize, median } from '../page/frames.js';
import { check, type Workload } from './workload.js';

const FRAMES = 20;

/** Every fifteenth icon of Material Design Icons, about 500. */
async function loadIcons(): Promise<string[]> {
  const all = Object.values(await import('@mdi/js')).filter((icon) => typeof icon === 'string');
  return all.filter((_, i) => i % 15 === 0);
}

/** A wavy ring of 5,000 lines. */
function coast(waves: number): string {
  const points = Array.from({ length: 5000 }, (_, i) => {
    const angle = (2 * Math.PI * i) / 5000;
    const radius = 400 + 80 * Math.sin(waves * angle) + Math.sin(waves * i * i);
    return `${(radius * Math.cos(angle)).toFixed(2)} ${(radius * Math.sin(angle)).toFixed(2)}`;
  });
  return `M${points.join('L')}Z`;
}

/** Each path morphs into the next. The first pass is timed apart, as a page may prepare only a few. */
function morphs(title: string, load: () => Promise<string[]>, passes: number): Workload {
  return {
    title,
    entrants: ['Ease', 'flubber'],
    async run(library) {
      const [paths, mix] = await Promise.all([load(), library.shapes!()]);
      const count = paths.length - 1;
      let mixes: ((t: number) => string)[] = [];
      const preparing = Array.from({ length: passes }, () => {
        const before = performance.now();
        mixes = paths.slice(1).map((to, i) => mix(paths[i], to));
        return (performance.now() - before) / count;
      });
      for (const each of mixes) check(/^M[-\d]/.test(each(0.5)) && !each(0.5).includes('NaN'), each(0.5));

      const frames = Array.from({ length: FRAMES }, (_, frame) => {
        heapSize();
        const [heap, before] = [bytes(), performance.now()];
        const length = mixes.reduce((sum, each) => sum + each((frame + 0.5) / FRAMES).length, 0);
        return [(performance.now() - before) / count, (bytes() - heap) / length];
      });
      return {
        'prepare a pair, first pass, ms': preparing[0],
        'prepare a pair, ms': median(preparing),
        'frame, ms': median(frames.map(([time]) => time)),
        'bytes allocated for each character': median(frames.map(([, allocated]) => allocated)),
      };
    },
  };
}

export const shapeWorkloads: Record<string, Workload> = {
  'morph-icons': morphs('Morphs between icons', loadIcons, 9),
  'morph-large': morphs('A morph between paths of 5,000 segments', async () => [coast(3), coast(7)], 3),
};
