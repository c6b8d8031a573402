import { EASES, type Numbers } from '../libraries/library.js';
import { milliseconds, record, wait } from '../page/frames.js';
import { check, near, timeMotion, type Workload } from './workload.js';

const XYZ = ['x', 'y', 'z'];
const NAMED = ['width', 'depth', 'mass'];
const SHAPES = [
  XYZ,
  ['x', 'y'],
  ['opacity'],
  NAMED,
  ['r', 'g', 'b', 'a'],
  ['y', 'angle'],
  ['value'],
  ['z', 'x', 'zoom'],
];
const CROWDED = Array.from({ length: 10 }, (_, i) => NAMED.map((key) => key + i));
const PEERS = ['Ease', 'GSAP', 'Motion', 'anime.js', 'tween.js'];

function objects(
  title: string,
  entrants: string[],
  count: number,
  shapes: string[][],
  spread = 101,
): Workload {
  const isMixed = shapes === SHAPES;
  const duration = count > 10_000 ? 8000 : 4000;
  const make = (value: (i: number) => number): Numbers[] =>
    Array.from({ length: count }, (_, i) =>
      Object.fromEntries(shapes[i % shapes.length].map((key) => [key, value(i)])),
    );
  return {
    title,
    entrants,
    async run(library) {
      const move = await library.objects!();
      const targets = make(() => 0.5);
      const ends = make((i) => 100.5 + (i % 97));
      const arrived = (i: number): boolean =>
        Object.keys(ends[i]).every((key) => near(targets[i][key], ends[i][key]));
      return timeMotion({
        count,
        duration,
        start() {
          for (let i = 0; i < count; i++) {
            // Each has a duration of its own, so that no library can share one easing call between tweens.
            move(targets[i], ends[i], duration + (i % spread), EASES[isMixed ? i % EASES.length : 0]);
          }
        },
        isUnderWay: () =>
          !arrived(0) && targets.every((target, i) => Object.keys(ends[i]).every((key) => target[key] > 0.5)),
        hasArrived: () => targets.every((_, i) => arrived(i)),
      });
    },
  };
}

function sequence(count: number, entrants: string[]): Workload {
  return {
    title: `A timeline of ${count.toLocaleString('en')} tweens in sequence`,
    entrants,
    async run(library) {
      const target = { x: 0 };
      const start = await library.sequence!();
      const before = performance.now();
      start(target, count, 100);
      const built = performance.now() - before;
      await wait(1000);
      const frames = await record(milliseconds, 2000);
      check(target.x > 20 && target.x < count, 'not under way');
      // These frames are near the timer's resolution, so the mean of the faster nine tenths says more than the median.
      const times = frames.toSorted((a, b) => a - b).slice(0, frames.length * 0.9);
      return {
        'frame, µs': (1000 * times.reduce((sum, time) => sum + time)) / times.length,
        'build, ms': built,
      };
    },
  };
}

export const objectWorkloads: Record<string, Workload> = {
  xyz: objects('10,000 objects: x, y, z', [...PEERS, 'by hand'], 10_000, [XYZ]),
  named: objects('10,000 objects: other field names', PEERS, 10_000, [NAMED]),
  mixed: objects('10,000 objects: 8 shapes, 7 easings', PEERS, 10_000, SHAPES),
  crowded: objects('10,000 objects: 30 field names', ['Ease', 'GSAP', 'tween.js'], 10_000, CROWDED),
  together: objects('10,000 objects that end in one frame', ['Ease', 'GSAP', 'tween.js'], 10_000, [XYZ], 1),
  many: objects('100,000 objects: x, y, z', ['Ease', 'GSAP', 'tween.js', 'by hand'], 100_000, [XYZ]),
  'sequence-short': sequence(100, ['Ease', 'GSAP']),
  'sequence-long': sequence(100_000, ['Ease']),
};
