import { assign } from './assign.js';
import type { Region } from './nest.js';

/** A region and the one that it becomes. One that has no partner shrinks to a point, or grows from one. */
export type Pair = [from?: Region, to?: Region];

/** Pairing takes cubic time, so more regions than this are first halved by where they lie. */
const MOST_AT_ONCE = 64;

/** Whether both can keep the directions that their fills need, without turning inside out on the way. */
const canPair = (a?: Region, b?: Region): boolean =>
  !(a?.overlaps && b?.overlaps && a.contour.area * b.contour.area < 0);

/**
 * About how far one region travels to become another, or to shrink to its centre. It is little more than a
 * distance, so a part that both paths share stands still, and a row that shifts keeps its order.
 */
function travel(a?: Region, b?: Region): number {
  if (!canPair(a, b)) return travel(a) + travel(b);
  const { box } = (a ?? b)!.contour;
  const other = a && b ? b.contour.box : [box[0], box[1], 0, 0, 0];
  return box.reduce((sum, value, i) => sum + (value - other[i]) ** 2, 0) ** 0.55;
}

/** Pairs two lists of regions for the least travel. */
export function pair(from: Region[], to: Region[], axis = 0): Pair[] {
  const longer = from.length > to.length ? from : to;
  if (longer.length > MOST_AT_ONCE) {
    const [a, b] = [from, to].map((regions) =>
      regions.sort(
        ({ contour: p }, { contour: q }) => p.box[axis] - q.box[axis] || p.box[1 - axis] - q.box[1 - axis],
      ),
    );
    return [...pair(a.splice(0, a.length / 2), b.splice(0, b.length / 2), 1 - axis), ...pair(a, b, 1 - axis)];
  }
  return assign(longer.map((_row, i) => longer.map((_column, j) => travel(from[i], to[j])))).flatMap(
    (i, j): Pair[] => (canPair(from[i], to[j]) ? [[from[i], to[j]]] : [[from[i]], [undefined, to[j]]]),
  );
}
