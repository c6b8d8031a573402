import type { Easing, SpringEasing } from '../easing/easing.js';
import { easeOutCubic } from '../easing/power.js';
import { isBezier, resolveEasing } from '../easing/resolve-easing.js';
import { warnOfSeconds } from '../hints/seconds.js';
import { checkNumber, refuse } from '../input/check.js';
import { checkFunction, readRhythm, type TweenOptions } from './options.js';
import type { Rhythm } from './rhythm.js';

const DEFAULT_DURATION = 400;

/** What all the properties of one tween share. */
export interface Timing extends Rhythm {
  /** The easing of the first segment, and of the others unless `eases` lists them. */
  readonly ease: Easing;
  readonly eases: readonly Easing[] | undefined;
  times: readonly number[] | undefined;
  /** Whether an interrupted motion's velocity carries over. */
  readonly inherits: boolean;
}

const isRising = (time: number, i: number, times: number[]): boolean =>
  checkNumber('times', time) >= (times[i - 1] ?? 0) && time <= 1;

/** Checks a tween's options. The duration waits for `fitTiming`, as it can depend on the keyframes. */
export function readTiming(options: TweenOptions): Timing {
  const { ease = easeOutCubic, times, velocity } = options;
  const eases = Array.isArray(ease) && !isBezier(ease) ? ease.map((each) => resolveEasing(each)) : undefined;
  const first = eases?.[0] ?? resolveEasing(ease);
  if (times !== undefined && !(Array.isArray(times) && [...times].every(isRising))) {
    refuse('times', times, 'an array of rising numbers from 0 to 1');
  }
  checkFunction('interpolate', options.interpolate);
  warnOfSeconds('duration', options.duration);
  warnOfSeconds('delay', options.delay);
  const { duration, repeat, repeatDelay, yoyo } = readRhythm(options);
  const inherits = velocity === undefined ? !!(first as SpringEasing).impulse : velocity === 'inherit';
  return { duration, repeat, repeatDelay, yoyo, ease: first, eases, times: times && [...times], inherits };
}

/** Settles the duration, once it is known that the longest prop has this many segments. */
export function fitTiming(timing: Timing, duration: number | undefined, segments: number): void {
  const { ease, eases } = timing;
  let natural = ease.duration === undefined ? DEFAULT_DURATION : ease.duration * segments;
  if (eases?.some((each) => each.duration)) {
    let sum = 0;
    const ends = eases.map((each) => (sum += each.duration ?? DEFAULT_DURATION));
    timing.times ??= [0, ...ends.map((end) => end / sum)];
    natural = sum;
  }
  timing.duration = checkNumber('duration', duration === undefined ? natural : duration, 0);
}

/** Throws unless `times` and a list of easings, where given, fit this many segments. */
export function checkSegments({ times, eases }: Timing, name: string, segments: number): void {
  if (times && times.length !== segments + 1) {
    refuse('times', times, `an array of ${segments + 1}, one for each keyframe of ${name}`);
  }
  if (eases && eases.length !== segments) {
    refuse('ease', eases, `one easing or an array of ${segments}, one for each segment of ${name}`);
  }
}
