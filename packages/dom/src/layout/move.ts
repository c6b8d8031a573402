import type { Styled } from '../page/subject.js';
import type { Linear, Pair } from '../page/space.js';

/**
 * The axes of a move, all in pixels but `ROUNDING` and all 0 at rest. `X` and `Y` are how far the middle is from
 * where it belongs, and `WIDTH` and `HEIGHT` how much larger the box is. So a velocity means the same in any layout.
 */
export const X = 0;
export const WIDTH = 2;
/** The share of their former radius that the corners have. */
export const ROUNDING = 4;
/** The `WIDTH` and `HEIGHT` of the outer move. */
export const OUTER_WIDTH = 5;

/** The values of the first five axes. */
export type Offsets = readonly number[];

export const AT_REST: Offsets = [0, 0, 0, 0, 0];

/** A corner's two radii as they are to look, before and after. */
export interface Corner {
  readonly name: string;
  readonly from: Pair;
  readonly to: Pair;
}

/** One element's way through one change of layout. */
export interface Move {
  readonly element: Styled;
  readonly from: Offsets;
  readonly to: Offsets;
  /** Per second, from the move that it interrupts. */
  readonly velocity: Offsets;
  /** Whether it is a ghost's, or inside one, and so leaves nothing behind wherever it ends. */
  readonly isLeaving: boolean;
  /** Its size at rest. */
  readonly size: Pair;
  /** Whether its size is ever another. */
  readonly scales: boolean;
  /** How its middle moves as its scale grows by 1 along each axis, if its origin is elsewhere. */
  readonly swing: Linear | undefined;
  readonly corners: readonly Corner[];
  /** The nearest move around it, which carries it along. */
  readonly outer: Move | undefined;
  /** Its middle at rest, from the top left of `outer`. */
  readonly place: Pair;
  /** The moves that undo its scale. */
  readonly followers: Move[];
}

/** An overshoot may take a size through 0, where nothing can undo it. */
const SMALLEST = 0.01;

/** A move's scale along an axis, when it is this much larger than at rest. */
export const scaleOf = ({ size }: Move, axis: number, growth: number): number =>
  size[axis] ? Math.max(SMALLEST, 1 + growth / size[axis]) : 1;
