import type { Playback } from './playback.js';
import { SLACK } from './rhythm.js';
import type { BoundTrack } from './track.js';

/** A tween that has an `onUpdate`, with the clip times between which it moves. */
export interface Watch {
  readonly onUpdate: (playback: Playback) => void;
  readonly begin: number;
  readonly end: number;
  /** The tracks that write its properties. */
  readonly tracks: readonly BoundTrack[];
}

/** All such tweens of a clip. */
export interface Watches {
  /** Those that a move between two clip times touches, earliest first. */
  between(low: number, high: number): Watch[];
  /** The nearest clip time, from `time` on in this direction, at which one of them moves. */
  next(time: number, direction: number): number;
}

/** Whether a move touches a tween. One that sets out from the tween's very end has been told of that end. */
export function touches({ begin, end }: Watch, low: number, high: number): boolean {
  const isStill = high - low <= SLACK || end - begin <= SLACK;
  return begin <= high + SLACK && end > low + (isStill ? -SLACK : SLACK);
}

/** The watches of a tween that is played by itself. */
export function watchesOf(watch: Watch): Watches {
  const { begin, end } = watch;
  return {
    between: (low, high) => (touches(watch, low, high) ? [watch] : []),
    next: (time, direction) =>
      direction < 0 ? (time > begin ? Math.min(time, end) : NaN) : time < end ? Math.max(time, begin) : NaN,
  };
}
