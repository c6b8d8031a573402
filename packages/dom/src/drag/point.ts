export type Axis = 'x' | 'y';

/** A place or a velocity, in the units of the element's `x` and `y`. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const pointOf = (along: (axis: Axis) => number): Point => ({ x: along('x'), y: along('y') });

export const ZERO: Point = { x: 0, y: 0 };

export const minus = (a: Point, b: Point): Point => pointOf((axis) => a[axis] - b[axis]);

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Whether two places differ by no more than measuring may. */
export const isAt = (a: Point, b: Point): boolean => distance(a, b) < 0.1;
