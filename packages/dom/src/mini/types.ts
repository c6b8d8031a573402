import type { Playback as FullPlayback, PlaybackOutcome } from '@ease/core';
import type { Keyframed } from '@ease/core/adapter';
import type { AnimateOptions as FullOptions } from '../options.js';
import type { Props as FullProps } from '../props.js';

type Lacking =
  | 'z'
  | `${'scale' | 'rotate' | 'skew'}${'X' | 'Y' | 'Z'}`
  | `scroll${'Top' | 'Left'}`
  | 'attr'
  | `--${string}`;

/** CSS properties, `x` and `y`. Each takes one value or keyframes. */
export type Props = { readonly [Name in Exclude<keyof FullProps, Lacking>]?: Keyframed<number | string> };

type Shared =
  | 'duration'
  | 'times'
  | 'delay'
  | 'repeat'
  | 'repeatDelay'
  | 'yoyo'
  | 'paused'
  | 'signal'
  | 'reducedMotion';

export interface AnimateOptions extends Pick<FullOptions, Shared> {
  /** A function, or CSS's own text for an easing. Default `easeOutCubic`. */
  ease?: ((t: number) => number) | string;
  /** The newest call always has the last word. Say so to keep that in `@ease/dom`. */
  overwrite?: true;
}

/** One call running. Awaiting it gives how it ended, and never throws. */
export interface Playback
  extends PromiseLike<PlaybackOutcome>, Pick<FullPlayback, 'rate' | 'duration' | 'state' | 'finished'> {
  /** Milliseconds from its start, with delay, stagger and repeats. */
  readonly time: number;
  /** Runs on in its present direction, or from the beginning if it is at the end. */
  play(): this;
  pause(): this;
  /** Goes to a time. An ended playback becomes paused. */
  seek(time: number): this;
  /** Turns round where it is, and runs. */
  reverse(): this;
  /** Goes to the end in its present direction. If endless, to the end of this play. */
  finish(): this;
  /** Ends it, and leaves the values as they are. */
  stop(): this;
  /** Ends it, and puts back the original of each property that no other playback owns. */
  revert(): this;
}
