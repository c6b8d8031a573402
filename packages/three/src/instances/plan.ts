import { type Easing, linear } from '@ease/core';
import { type Keyframes, phaseAt, type Rhythm } from '@ease/core/adapter';
import { type ColorSpace, decode, encodePair } from '../values/color.js';
import { slerpInto } from '../values/quaternion.js';
import { ALL_AXES, type Axes, hasAxis } from './axes.js';
import type { Frame } from './frame.js';
import { type Prop, sizeOf } from './props.js';

export type Segments = Omit<Keyframes, 'values' | 'kick'> & {
  times: readonly number[];
  eases: readonly Easing[];
};

/** Whether the instance that a tween was played for has given up its id to another. */
export type IsGone = (index: number) => boolean;

/** One tween of one prop, for a run of instances, once its start is known. */
export interface Plan {
  readonly prop: Prop;
  readonly first: number;
  readonly count: number;
  /** Each keyframe's values. */
  readonly frames: readonly Float32Array[];
  /** The two ends of each segment, in the space in which they are mixed. */
  readonly ends: readonly (readonly Float32Array[])[];
  readonly segments: Segments;
  readonly timing: Rhythm;
  /** The milliseconds by which each instance starts after the first, and the most of them. */
  readonly delays: Float64Array | undefined;
  readonly spread: number;
  readonly colorSpace: ColorSpace;
  readonly isGone?: IsGone;
}

/** The same rotations as `to`, each the short way from `from`. At half a turn, a GPU might choose the other way. */
function nearSide(from: Float32Array, to: Float32Array): Float32Array {
  const near = to.slice();
  for (let at = 0; at < to.length; at += 4) {
    let dot = 0;
    for (let i = at; i < at + 4; i++) dot += from[i] * to[i];
    if (dot < 0) for (let i = at; i < at + 4; i++) near[i] *= -1;
  }
  return near;
}

/** A plan in which every instance holds these values. */
export function stillPlan({ prop, first, values }: Frame): Plan {
  return {
    prop,
    first,
    count: values.length / sizeOf(prop),
    frames: [values, values],
    ends: [[values, values]],
    segments: { times: [0, 1], eases: [linear], segmentAt: () => 0, progressAt: () => 0 },
    timing: { duration: 0, repeat: 0, repeatDelay: 0, yoyo: false },
    delays: undefined,
    spread: 0,
    colorSpace: 'srgb-linear',
  };
}

export function endsOf(frames: readonly Float32Array[], prop: Prop, space: ColorSpace): Float32Array[][] {
  return frames.slice(1).map((to, segment) => {
    const from = frames[segment];
    if (prop === 'quaternion') return [from, nearSide(from, to)];
    if (prop !== 'color' || space === 'srgb-linear') return [from, to];
    const ends = [from.slice(), to.slice()];
    for (let at = 0; at < to.length; at += 3) {
      const [a, b] = encodePair(
        [from[at], from[at + 1], from[at + 2]],
        [to[at], to[at + 1], to[at + 2]],
        space,
      );
      ends[0].set(a, at);
      ends[1].set(b, at);
    }
    return ends;
  });
}

/** Where a prop's numbers are kept: those of instance `i` start at `offset + i * stride`. */
export interface Column {
  readonly array: Float32Array;
  readonly stride: number;
  readonly offset: number;
}

/** The instances from one up to another. */
export interface Run {
  readonly from: number;
  readonly to: number;
  /** The axes of an instance that are to be left as they are. */
  readonly except?: (index: number) => Axes;
}

const a = /* @__PURE__ */ new Float64Array(4);
const b = /* @__PURE__ */ new Float64Array(4);

/** Writes instances' values, `elapsed` milliseconds after the first one starts. The shaders work out the same. */
export function evaluate(
  plan: Plan,
  elapsed: number,
  { array: out, stride, offset }: Column,
  run: Run,
): void {
  const { prop, first, frames, ends, segments, timing, delays, colorSpace } = plan;
  const { except } = run;
  const end = Math.min(run.to, first + plan.count);
  const size = sizeOf(prop);
  let lastPhase = NaN;
  let segment = 0;
  let progress = 0;
  const sharedPhase = phaseAt(timing, elapsed);
  for (let i = run.from; i < end; i++) {
    const kept = except ? except(i) : 0;
    if (kept === ALL_AXES) continue;
    const phase = delays ? phaseAt(timing, elapsed - delays[i]) : sharedPhase;
    if (phase !== lastPhase) {
      segment = phase < segments.times[0] ? 0 : segments.segmentAt(phase);
      progress = segments.progressAt((lastPhase = phase), segment);
    }
    const source = (i - first) * size;
    const target = offset + i * stride;
    if (progress === 0 || progress === 1) {
      const frame = frames[segment + progress];
      for (let axis = 0; axis < size; axis++)
        if (!hasAxis(kept, axis)) out[target + axis] = frame[source + axis];
      continue;
    }
    const from = ends[segment][0];
    const to = ends[segment][1];
    for (let axis = 0; axis < size; axis++) {
      a[axis] = from[source + axis];
      b[axis] = to[source + axis];
    }
    if (size === 4) slerpInto(a, a, b, progress);
    else for (let axis = 0; axis < 3; axis++) a[axis] += (b[axis] - a[axis]) * progress;
    if (prop === 'color') decode(a, colorSpace);
    for (let axis = 0; axis < size; axis++) if (!hasAxis(kept, axis)) out[target + axis] = a[axis];
  }
}

/** Some of a plan's instances at a time, by default all. */
export function frameAt(plan: Plan, elapsed: number, first = plan.first, count = plan.count): Frame {
  const { prop } = plan;
  const stride = sizeOf(prop);
  const values = new Float32Array(count * stride);
  evaluate(
    plan,
    elapsed,
    { array: values, stride, offset: -first * stride },
    { from: first, to: first + count },
  );
  return { prop, first, values };
}
