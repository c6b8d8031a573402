import type { BezierPoints, EasingInput } from '../easing/easing.js';
import { explainRepeat } from '../hints/options.js';
import { warnOfSeconds } from '../hints/seconds.js';
import { checkNumber, refuse } from '../input/check.js';
import type { Playback } from './playback.js';
import type { Rhythm } from './rhythm.js';

/** A delay in milliseconds for each of `count` targets. `stagger` makes one. */
export type Stagger = (index: number, count: number) => number;

/** Starting velocities in units per second: one for all, or one for each prop, nested as the props are. */
export type Velocities = number | readonly number[] | { readonly [prop: string]: Velocities | undefined };

/**
 * Makes the mix of two values that are not numbers, as `mixColor` and d3-interpolate do. The values are typed
 * `never` so that a mixer of any type fits, and so that they can be passed on to one.
 */
export type Interpolate = (from: never, to: never) => (t: number) => unknown;

/** One that leaves some props to be mixed as usual. */
export type Selective = Interpolate & { takes?(name: string, values: readonly unknown[]): boolean };

export interface RepeatOptions {
  /** Extra plays, or `Infinity`. Default 0. */
  repeat?: number;
  /** Milliseconds between plays. Default 0. */
  repeatDelay?: number;
  /** Runs every other play backwards. Default false. */
  yoyo?: boolean;
}

export interface TweenOptions extends RepeatOptions {
  /** Milliseconds for one play. Default: the easing's own for each segment, else 400. */
  duration?: number;
  /** The easing of each keyframe segment, or a list with one for each. Default `easeOutCubic`. */
  ease?: EasingInput | BezierPoints | readonly (EasingInput | BezierPoints)[];
  /** Where each keyframe falls in a play, from 0 to 1. Default: evenly. */
  times?: readonly number[];
  /** Milliseconds before the first play, or a `stagger`. A negative delay starts part-way. Default 0. */
  delay?: number | Stagger;
  /** How fast the motion starts. `'inherit'`, the default for springs, continues an interrupted motion. */
  velocity?: 'inherit' | Velocities;
  /** Mixes the props that are not numbers. */
  interpolate?: Interpolate;
  /** Called after the tween's writes in each frame and each seek, in a timeline too. */
  onUpdate?: (playback: Playback) => void;
}

export const REPEAT_OPTIONS: readonly string[] = ['delay', 'repeat', 'repeatDelay', 'yoyo'];
export const TWEEN_OPTIONS: readonly string[] = [
  'duration',
  'ease',
  'times',
  'velocity',
  'interpolate',
  ...REPEAT_OPTIONS,
];

export function checkFunction(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') refuse(name, value, 'a function');
}

export function checkBoolean(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') refuse(name, value, 'true or false');
}

/** The checked repeat options, for a play of no length as yet. */
export function readRhythm({ repeat = 0, repeatDelay = 0, yoyo = false }: RepeatOptions): Rhythm {
  if (!(Number.isInteger(repeat) ? repeat >= 0 : repeat === Infinity)) {
    explainRepeat(repeat);
    refuse('repeat', repeat, 'a whole number, 0 or more, or Infinity');
  }
  checkBoolean('yoyo', yoyo);
  warnOfSeconds('repeatDelay', repeatDelay);
  return { duration: 0, repeat, repeatDelay: checkNumber('repeatDelay', repeatDelay, 0), yoyo };
}
