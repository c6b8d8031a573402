import { clamp, type Easing, type EasingPoint, lerp } from '@ease/core';
import { type Mix, type Piece, unitOf } from '@ease/core/adapter';
import { isLazy, type Value } from '../css/value.js';
import type { Course, Motion } from '../state/motion.js';
import { easingPoints } from './export.js';

/** How many straight steps stand for a course whose error cannot be measured, such as a colour's. */
const STEPS = 48;
/** The largest step of a turn, in degrees: a chord of it strays from its arc by 0.03% of the radius. */
const ARC = 3;
const MAX_STEPS = 1200;
const DEGREES_IN: Record<string, number> = { turn: 360, rad: 57.3 };

interface Shape {
  readonly points: readonly EasingPoint[];
  readonly mix: Mix<Value>;
}

const courses = /* @__PURE__ */ new WeakMap<Course, WeakMap<Easing, Shape>>();

/** Whether a piece takes another way between its ends than the browser would. */
export function isCurved(piece: Piece<Value>): boolean {
  if (piece.curved || typeof piece.to === 'number') return piece.curved;
  const middle = piece.mix(0.5);
  return isLazy(middle) && !!(middle.mix ?? middle.standIn);
}

/** A course over time, sampled to within the usual share of its extent. */
function sampleCourse(course: Course, ease: Easing): Shape {
  const known = courses.get(course) ?? courses.set(course, new WeakMap()).get(course)!;
  if (!known.has(ease)) {
    const probes = Array.from({ length: STEPS + 1 }, (_, i) => course(i / STEPS));
    // Two axes err at once, so each has less than the whole tolerance. A level course may still be noisy.
    const size = Math.max(1e-3, Math.max(...probes) - Math.min(...probes)) / 2;
    known.set(ease, { points: easingPoints((t) => course(ease(t)) / size), mix: (share) => share * size });
  }
  return known.get(ease)!;
}

/** How many straight steps a whole unit of progress takes. */
function stepsOf(channel: Motion, mix: Mix<Value>): number {
  if (channel.property.name !== 'rotate') return channel.steps ?? STEPS;
  const [from, to] = [mix(0), mix(1)].map(
    (end) => parseFloat(end as string) * (DEGREES_IN[unitOf(end)!] ?? 1),
  );
  return clamp(Math.abs(to - from) / ARC || STEPS, 1, MAX_STEPS);
}

function shapeOf(piece: Piece<Value>, isDense: boolean): Shape {
  const channel = piece.channel as Motion;
  const { course } = channel;
  const shape = course
    ? sampleCourse(course, piece.ease)
    : { points: easingPoints(piece.ease), mix: piece.mix };
  if (!isDense && (course || !isCurved(piece))) return shape;
  const steps = stepsOf(channel, shape.mix);
  const points = shape.points.flatMap(([t, progress], i, all) => {
    const [nextT, next] = all[i + 1] ?? all[i];
    const length = (nextT > t && Math.ceil(Math.abs(next - progress) * steps)) || 1;
    return Array.from(
      { length },
      (_, step) => [lerp(t, nextT, step / length), lerp(progress, next, step / length)] as const,
    );
  });
  return { ...shape, points };
}

/** A piece as straight lines. Values between its corners lie on them, so adding corners adds no error. */
export class Polyline {
  readonly times: number[];
  readonly #shape: Shape;
  #index = 0;

  constructor(piece: Piece<Value>, start: number, end: number, isReversed: boolean, isDense: boolean) {
    const { points, mix } = shapeOf(piece, isDense);
    this.#shape = { mix, points: isReversed ? points.toReversed() : points };
    this.times = this.#shape.points.map(([t]) => lerp(start, end, isReversed ? 1 - t : t));
  }

  /** The value just before or just after a time. Times must be asked for in order. */
  at(time: number, isAfter: boolean): Value {
    const { times } = this;
    const { points, mix } = this.#shape;
    let i = this.#index;
    while (i < times.length - 1 && (isAfter ? times[i + 1] <= time : times[i + 1] < time)) i++;
    this.#index = i;
    const share = (time - times[i]) / (times[i + 1] - times[i]);
    return mix(share > 0 ? lerp(points[i][1], points[i + 1][1], Math.min(1, share)) : points[i][1]);
  }
}
