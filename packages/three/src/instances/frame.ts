import { ALL_AXES, type Axes, hasAxes, hasAxis } from './axes.js';
import { anglesOfTurn, turnOfAngles } from './euler.js';
import { type Prop, sizeOf, stateOf } from './props.js';

/** One keyframe of one prop, for a run of instances. */
export interface Frame {
  readonly prop: Prop;
  /** The instance that its numbers start with. */
  readonly first: number;
  readonly values: Float32Array;
  /** 1 for each number that is added to the start value. */
  relative?: Uint8Array;
  /** 1 for each number whose axis was left out. */
  omitted?: Uint8Array;
  /** The axes that count, if not all do. */
  readonly axes?: Axes;
  /** Whether it was read from the mesh, and not given. */
  readonly isCurrent?: boolean;
}

/** The part of a frame that is for its `i`th instance, as a frame for the instance `first`. */
export function partOf({ prop, values, relative }: Frame, i: number, first: number): Frame {
  const size = sizeOf(prop);
  const [start, end] = [size * i, size * i + size];
  return { prop, first, values: values.subarray(start, end), relative: relative?.subarray(start, end) };
}

/** What keyframes move of their `i`th instance: each axis that any of them names, or else the prop as one. */
export function axesIn(prop: Prop, frames: readonly (Frame | null)[], i: number): Axes[] {
  if (!hasAxes(prop)) return [ALL_AXES];
  const isNamed = (axis: number): boolean => frames.some((frame) => frame && !frame.omitted?.[3 * i + axis]);
  return [0, 1, 2].filter(isNamed).map((axis) => 1 << axis);
}

/** Gives `under` the values of `over`, for the instances that both have, if they are of one state. */
export function cover(under: Frame, over: Frame): Frame {
  if (stateOf(under.prop) !== stateOf(over.prop)) return under;
  const [size, overSize] = [sizeOf(under.prop), sizeOf(over.prop)];
  const { axes = ALL_AXES } = over;
  const end = Math.min(under.first + under.values.length / size, over.first + over.values.length / overSize);
  for (let i = Math.max(under.first, over.first); i < end; i++) {
    const [to, from] = [size * (i - under.first), overSize * (i - over.first)];
    if (size > overSize) turnOfAngles(over.values, from, under.values, to);
    else if (size < overSize) anglesOfTurn(over.values, from, under.values, to);
    else
      for (let axis = 0; axis < size; axis++)
        if (axes === ALL_AXES || hasAxis(axes, axis)) under.values[to + axis] = over.values[from + axis];
  }
  return under;
}
