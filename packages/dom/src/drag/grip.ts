import type { Styled } from '../page/subject.js';
import { confine, type Limits } from './limits.js';
import { minus, type Point, pointOf } from './point.js';
import { apply, hasBox, homeOf, inverseSpaceOf } from './space.js';

/** Gives the `x` and `y` that keep an element under a pointer, wherever scrolling or layout has put it since. */
export function gripOn(
  element: Styled,
  from: Point,
  pressed: Point,
  elastic: number,
  limitsNow: () => Limits,
): (pointer: Point) => Point {
  const measure = (): [ReturnType<typeof inverseSpaceOf>, Point | undefined] => {
    const inverse = inverseSpaceOf(element);
    return [inverse, hasBox(element) ? homeOf(element, inverse) : undefined];
  };
  const [firstInverse, firstHome] = measure();
  // One that is caught outside its limits must not jump: it has been pulled so far, or may stay that far out.
  const pulled = confine(from, limitsNow(), 1 / (elastic || 1));
  const outside = minus(pulled, confine(from, limitsNow()));
  const offset = minus(apply(firstInverse, pressed), pulled);

  return (pointer) => {
    const [inverse, home] = measure();
    const free = minus(apply(inverse, pointer), offset);
    // Engines round what they measure, so less than half a pixel is no change.
    const moved = pointOf(
      (axis) => free[axis] - (home && firstHome ? Math.round(home[axis] - firstHome[axis]) : 0),
    );
    const limits = limitsNow();
    if (elastic) return confine(moved, limits, elastic);
    const widen = (axis: 'x' | 'y'): [number, number] => [
      limits[axis][0] + Math.min(outside[axis], 0),
      limits[axis][1] + Math.max(outside[axis], 0),
    ];
    return confine(moved, { x: widen('x'), y: widen('y') });
  };
}
