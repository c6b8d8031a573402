/** Maps normalised time, 0 to 1, to progress. Any such function will do. */
export interface Easing {
  (t: number): number;
  /** The natural length in milliseconds, where the easing has one. */
  readonly duration?: number;
}

/** A spring: an easing that also knows how it answers a push, so that velocity can carry over. */
export interface SpringEasing extends Easing {
  readonly duration: number;
  /** The response to a unit starting velocity, in normalised time: 0 at both ends, with slope 1 at 0. */
  readonly impulse: (t: number) => number;
}

/** An easing, or text for `parseEasing`. */
export type EasingInput = Easing | string;

/** The `x1, y1, x2, y2` of a `cubicBezier`. */
export type BezierPoints = readonly number[];

/** An easing that is sure to have a natural duration. */
export interface TimedEasing extends Easing {
  /** The natural length in milliseconds. */
  readonly duration: number;
}
