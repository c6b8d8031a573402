import { clamp } from '@ease/core';
import { phaseAt, type Track } from '@ease/core/adapter';
import type { Traits } from '../css/traits.js';
import type { TweenOptions } from '../options.js';
import { remember } from '../script-run.js';
import { drives } from './drive.js';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

const askPreference = (): boolean => !!globalThis.matchMedia?.(REDUCED_MOTION).matches;

export const prefersReducedMotion = (): boolean => remember(REDUCED_MOTION, askPreference);

/** A track that jumps when it is played in real time, and moves as usual when it is scrubbed. */
export interface Jumper {
  /** The direction in which it is jumping, or 0 while it is scrubbed. */
  direction: number;
  /** The clip time at which it was paused. */
  pausedAt?: number;
}

export function jumperFor({ moves }: Traits, options: TweenOptions): Jumper | undefined {
  const isReduced = moves && options.reducedMotion !== 'ignore' && prefersReducedMotion();
  return isReduced ? { direction: 0 } : undefined;
}

/** A pause leaves a jump as it is. A seek from there scrubs. */
export function followJumper(jumper: Jumper | undefined, { playhead }: Track): void {
  if (!jumper) return;
  const { state, realTime, rate, time } = playhead!;
  if (realTime && state === 'running') {
    jumper.direction = rate < 0 ? -1 : 1;
    jumper.pausedAt = undefined;
  } else if ((jumper.pausedAt ??= time) !== time) jumper.direction = 0;
}

/** The value to show at a clip time: the track's own, or where the tween that is under way is heading. */
export function shownAt<Value>(track: Track<object, Value>, time: number, jumper?: Jumper): Value {
  if (!jumper?.direction)
    return track.valueAt((jumper && drives.get(track.playhead!)?.movementRestsAt) ?? time);
  const { track: tween, elapsed } = track.locate(time);
  const { timing, keyframes } = tween;
  const { duration, repeat, repeatDelay } = timing;
  const isOver =
    jumper.direction > 0 ? elapsed >= 0 : elapsed > duration + (repeat && repeat * (duration + repeatDelay));
  const phase = repeat === Infinity ? 1 : phaseAt(timing, Infinity);
  const segment = keyframes!.segmentAt(phase);
  return keyframes!.values[
    isOver ? segment + Math.round(clamp(keyframes!.progressAt(phase, segment), 0, 1)) : 0
  ];
}
