import { checkNumber, isObject, refuse } from '../input/check.js';
import { checkParameters } from '../input/parameters.js';
import { fixStarts } from './clip.js';
import { bindField } from './fields.js';
import { forgetProgress } from './eased.js';
import { TWEEN_OPTIONS, type TweenOptions } from './options.js';
import { readTiming } from './timing.js';
import type { BoundTrack } from './track.js';
import { type Adapter, bindTween } from './tween.js';

export interface TransitionOptions extends Omit<TweenOptions, 'delay' | 'velocity' | 'onUpdate'> {
  /** Milliseconds before the first play. A negative delay starts part-way. Default 0. */
  delay?: number;
  /** The starting velocity in units per second, in the shape of the value. */
  velocity?: Exclude<TweenOptions['velocity'], 'inherit'>;
}

/** The velocity of a value: a number for a number or a length, and one for each field otherwise. */
export type VelocityOf<Value> = Value extends object
  ? { [Key in keyof Value]: VelocityOf<Value[Key]> }
  : number;

/** A value over time, bound to nothing. */
export interface Transition<Value = number> {
  /** Milliseconds, with the delay and repeats. */
  readonly duration: number;
  /** The value at a time in milliseconds. It holds before the start and after the end. */
  at(this: void, time: number): Value;
  /** The rate of change just after a time, in units per second. It is 0 at a jump and for other values. */
  velocityAt(this: void, time: number): VelocityOf<Value>;
}

type Widened<Value> = Value extends number ? number : Value extends string ? string : Value;

const adapter: Adapter<{ value: unknown }> = {
  targets: () => [],
  bind: (binder, target, keyframes) => bindField(binder, target, 'value', keyframes, 'value'),
};

/** A value that goes through keyframes: numbers, strings with numbers, or arrays or objects of those. */
export function transition<Value>(
  keyframes: readonly Value[],
  options: TransitionOptions = {},
): Transition<Widened<Value>> {
  checkParameters('transition', options, TWEEN_OPTIONS);
  if (!Array.isArray(keyframes) || keyframes.length < 2) {
    refuse('the keyframes of transition()', keyframes, 'an array of two or more values');
  }
  const { velocity } = options;
  const copy = (value: unknown): unknown => (isObject(value) ? structuredClone(value) : value);
  const box = { value: copy(keyframes[0]) };
  const boxed = { ...options, velocity: isObject(velocity) ? { value: velocity } : velocity };
  const { tracks, duration } = bindTween(adapter, [box], keyframes, boxed, readTiming(options));
  fixStarts(tracks);

  const gather = (time: number, read: (track: BoundTrack) => unknown): never => {
    if (time !== Infinity || duration === Infinity) checkNumber('the time', time);
    forgetProgress();
    for (const track of tracks) (track.holder as Record<string, unknown>)[track.key] = read(track);
    return copy(box.value) as never;
  };
  return {
    duration,
    at: (time) => gather(time, (track) => track.valueAt(time)),
    velocityAt: (time) => gather(time, (track) => track.velocityAt(time, 1) ?? 0),
  };
}
