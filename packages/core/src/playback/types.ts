import type { TweenOptions } from '../clip/options.js';
import type { Playback } from '../clip/playback.js';

/** A source of time that its maker drives: from a render loop, a video encoder or a test. */
export interface Clock {
  /** Whether any playback is running on it, so that more ticks are needed. */
  readonly active: boolean;
  /** Scales `advance` and `tick`: 0.5 is slow motion, and 0 holds everything. Default 1. */
  rate: number;
  /** Moves it by this many milliseconds. */
  advance(this: void, milliseconds: number): void;
  /** Moves it by the milliseconds since the last tick, and by none on the first tick after being idle. */
  tick(this: void, timestamp: number): void;
  /** Calls `listener` each time the clock becomes active. Returns a function that removes it. */
  onWake(listener: () => void): () => void;
  /** Calls `listener` after a control, such as `seek`, has written between ticks. Returns a function that removes it. */
  onWrite(listener: () => void): () => void;
  /** Finishes every running playback, and those that their callbacks start. */
  finishAll(): void;
}

export interface PlayOptions {
  /** Default: the one given to `setDefaultClock`, else the frame clock. */
  clock?: Clock;
  /** Starts paused, and writes and claims nothing until it is played or sought. Default false. */
  paused?: boolean;
  /** Takes its properties from older playbacks at once, even where their turn has yet to come. Default: true in a scope, else false. */
  overwrite?: boolean;
  /** An `AbortSignal` that stops it. */
  signal?: {
    readonly aborted: boolean;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
  };
  /** Called once a run, when the delay has passed. */
  onStart?: (playback: Playback) => void;
  /** Called after the writes of each frame and each seek. */
  onUpdate?: (playback: Playback) => void;
  /** Called each time it crosses from one play into another. */
  onRepeat?: (playback: Playback) => void;
  /** Called when it finishes, in either direction, but not when it stops. */
  onComplete?: (playback: Playback) => void;
}

export interface AnimateOptions extends TweenOptions, PlayOptions {}
