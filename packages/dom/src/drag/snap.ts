import { confine, type Limits } from './limits.js';
import { type DragOptions, readPoint } from './options.js';
import { distance, type Point, pointOf } from './point.js';

/**
 * The snap point for an aim. Points past the limits count as standing at them, as CSS's do, so that the end of
 * a strip can be reached. The result itself is not confined.
 */
export function snapped(aim: Point, limits: Limits, { snap, axis }: DragOptions): Point {
  if (!snap) return aim;
  if (typeof snap === 'function') return readPoint('what snap returns', snap(aim) ?? aim, aim, axis);
  const inside = confine(aim, limits);
  const points =
    typeof snap === 'number'
      ? [0, 1, 2, 3].map((corner) =>
          pointOf(
            (each) => (Math.floor(inside[each] / snap) + (each === 'x' ? corner % 2 : corner >> 1)) * snap,
          ),
        )
      : snap;
  const miss = (point: Point): number => distance(confine(point, limits), inside);
  return points
    .map((point) => readPoint('a snap point', point, aim, axis))
    .reduce((best, point) => (miss(point) < miss(best) ? point : best));
}

/** No snap point is looked for further off than this. */
const FARTHEST = 1e5;

/** Where an arrow key leads: by a step, or to the next snap point that way. `way` is 1 long. */
export function nextStop(from: Point, way: Point, limits: Limits, options: DragOptions): Point | undefined {
  const { snap, keyStep = 20 } = options;
  // A reach that doubles passes the middle of a gap before it passes the far side, and so skips no point.
  for (let reach = snap && typeof snap !== 'function' ? 1 : keyStep; reach < FARTHEST; reach *= 2) {
    const aim = pointOf((axis) => from[axis] + way[axis] * reach);
    const stop = confine(snapped(aim, limits, options), limits);
    if ((stop.x - from.x) * way.x + (stop.y - from.y) * way.y > 0.1) return stop;
  }
  return undefined;
}
