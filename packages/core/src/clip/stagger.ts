import type { BezierPoints, EasingInput } from '../easing/easing.js';
import { linear } from '../easing/linear.js';
import { resolveEasing } from '../easing/resolve-easing.js';
import { warnOfShortStagger } from '../hints/seconds.js';
import { checkNumber, refuse } from '../input/check.js';
import { checkParameters } from '../input/parameters.js';
import type { Stagger } from './options.js';
import { shuffled } from './shuffle.js';

export interface StaggerOptions {
  /**
   * The target that starts first, by place or index. `'end'` is `'last'`, `'edges'` goes inwards, and
   * `'random'` is a fixed shuffle. Default `'first'`.
   */
  from?: 'first' | 'last' | 'end' | 'center' | 'edges' | 'random' | number;
  /** Picks the shuffle of `from: 'random'`. Default 0. */
  seed?: number;
  /** Columns and rows, for targets that fill a grid row by row. Delays then grow with the distance. */
  grid?: readonly [columns: number, rows: number];
  /** Spreads the delays over the same total. Default `linear`. */
  ease?: EasingInput | BezierPoints;
}

/** How far along the targets each named origin lies. */
const PLACES: Readonly<Record<string, number>> = {
  first: 0,
  last: 1,
  end: 1,
  center: 0.5,
  edges: 0.5,
  random: 0,
};
const isCount = (value: unknown, least: number): boolean =>
  Number.isInteger(value) && (value as number) >= least;

/** A `delay` that grows by `interval` milliseconds with each step away from the target that starts first. */
export function stagger(interval: number, options: StaggerOptions = {}): Stagger {
  checkNumber('the interval of stagger()', interval);
  checkParameters('stagger', options, ['from', 'grid', 'ease', 'seed']);
  const { from = 'first', grid, seed = 0 } = options;
  const ease = resolveEasing(options.ease ?? linear);
  const place = Object.hasOwn(PLACES, from) ? PLACES[from] : -1;
  if (place < 0 && !isCount(from, 0))
    refuse('from', from, `an index, or one of ${Object.keys(PLACES).join(', ')}`);
  if (checkNumber('seed', seed) && from !== 'random')
    refuse('seed', seed, `left out unless from is 'random'`);
  if (
    grid !== undefined &&
    !(Array.isArray(grid) && grid.length === 2 && grid.every((size) => isCount(size, 1)))
  ) {
    refuse('grid', grid, '[columns, rows], both whole and above 0');
  }

  let order: number[] = [];
  return (target, count) => {
    warnOfShortStagger(interval, count);
    if (from === 'random' && order.length !== count) order = shuffled(count, seed);
    const index = order[target] ?? target;
    const columns = grid?.[0] ?? Math.max(count, place < 0 ? (from as number) + 1 : 0);
    const rows = Math.max(grid?.[1] ?? 1, Math.ceil(count / columns));
    const x = place < 0 ? (from as number) % columns : place * (columns - 1);
    const y = place < 0 ? Math.floor((from as number) / columns) : place * (rows - 1);
    const furthest = Math.hypot(Math.max(x, columns - 1 - x), Math.max(y, rows - 1 - y));
    const outwards = Math.hypot((index % columns) - x, Math.floor(index / columns) - y);
    const distance = from === 'edges' ? furthest - outwards : outwards;
    if (ease === linear) return interval * distance;
    // With an even count, no target stands at the very centre.
    const total = from === 'edges' ? furthest - Math.hypot(x % 1, y % 1) : furthest;
    return total && interval * total * ease(distance / total);
  };
}
