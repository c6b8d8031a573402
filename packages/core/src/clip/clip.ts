import { explainClip } from '../hints/clip.js';
import { refuse } from '../input/check.js';
import type { TweenOptions } from './options.js';
import type { Timed } from './rhythm.js';
import type { Timing } from './timing.js';
import type { BoundTrack } from './track.js';
import type { Watches } from './watch.js';

declare const clipBrand: unique symbol;
declare const laneBrand: unique symbol;

/** The type of `fastLane`. */
export interface FastLane {
  readonly [laneBrand]: true;
}

/** What happens to targets over time. It does nothing until it is played, and may be played many times. */
export interface Clip {
  /** Milliseconds from its start to its end, with delay, stagger and repeats. `Infinity` if it is endless. */
  readonly duration: number;
  /** Only `tween` and `timeline` make clips. */
  readonly [clipBrand]: true;
}

/** One move fires at most this many `onRepeat`s, and as many repeats of calls. It passes over the rest. */
export const MAX_REPEATS = 50_000;

/** A timeline's call, at one of the times it falls due. */
export interface Cue {
  readonly time: number;
  /** The play of the outermost timeline that it belongs to. */
  readonly play: number;
  readonly call: () => void;
}

/** What a timeline knows beyond its tracks, so that a frame need not look at them all. */
export interface Schedule {
  readonly labels: ReadonlyMap<string, number>;
  /** Every tween, call and repeating timeline. */
  readonly parts: readonly Timed[];
  /** Whether a call may lie between two clip times. */
  mayCall(from: number, to: number): boolean;
  /** Visits the tracks whose values may differ between two clip times, or all if `from` is NaN, in writing order. */
  visit(
    from: number,
    to: number,
    realTime: boolean,
    visitor: (track: BoundTrack, time: number) => void,
  ): void;
  /** The calls met on the way between two clip times. One at `from` counts only if `inclusive`. */
  cues(from: number, to: number, direction: number, inclusive: boolean): Cue[];
  /** The clip time, from `time` on in this direction, at which script has something to write or call. */
  next(time: number, direction: number, realTime: boolean): number;
}

/** A clip bound to its targets for one playback. `timing` and `start` are those of the clip as a whole. */
export interface Score extends Timed {
  /** One for each property. */
  readonly tracks: readonly BoundTrack[];
  readonly duration: number;
  readonly schedule?: Schedule;
  readonly watches?: Watches;
  /** That of a tween's adapter. */
  readonly lane?: FastLane;
}

/** Is shown each tween of a clip that is being bound, and gives the timing that it is to have. */
export type Retime = (timing: Timing, options: TweenOptions, props: unknown) => Timing;

/** The inside of a clip. */
export abstract class Bindable implements Clip {
  declare readonly [clipBrand]: true;
  abstract readonly duration: number;
  /** How many properties a tween moves. A timeline keeps its own count. */
  declare readonly properties?: number;
  /** Makes new tracks, with the clip starting at `offset`. It writes nothing. */
  abstract bind(offset: number, retime?: Retime): Score;
}

export function checkClip(clip: unknown): Bindable {
  if (clip instanceof Bindable) return clip;
  explainClip(clip);
  return refuse('the clip', clip, 'made by tween() or timeline(), with one copy of @ease/core');
}

/** Fixes the start of every track that can be read at once. */
export function fixStarts(tracks: readonly BoundTrack[]): void {
  for (const track of tracks) if (!track.channel.batched) track.fix(track.read());
}
