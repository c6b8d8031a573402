export type PlaybackState = 'running' | 'paused' | 'finished' | 'stopped';

/** How a playback ended. */
export type PlaybackOutcome = 'finished' | 'stopped';

/** One clip running. Awaiting it gives how it ended, and never throws. */
export interface Playback extends PromiseLike<PlaybackOutcome> {
  /** Milliseconds into the clip, with delay, stagger and repeats. Setting it seeks. */
  time: number;
  /** `time` as a share of `duration`; 0 if it is endless. Setting it seeks. */
  progress: number;
  /** Its speed. A negative rate runs backwards, and 0 holds it. Default 1. */
  rate: number;
  /** Milliseconds, or `Infinity`. */
  readonly duration: number;
  readonly state: PlaybackState;
  /** Resolves when it finishes or stops. Each new run has a new promise. */
  readonly finished: Promise<PlaybackOutcome>;
  /** Runs on in its present direction, or from the beginning if it is at the end. */
  play(): this;
  pause(): this;
  /** Goes to a time or a label, and writes before it returns. An ended playback becomes paused. */
  seek(time: number | string): this;
  /** Turns round where it is, and runs. */
  reverse(): this;
  /** Runs towards the end at its present speed, or stays if it is there. */
  forward(): this;
  /** Runs towards the start at its present speed, or stays if it is there. */
  backward(): this;
  /** Goes to the end in its present direction, firing what it crosses. If endless, to the end of this play. */
  finish(): this;
  /** Ends it, and leaves the values as they are. */
  stop(): this;
  /** Ends it, and puts back the original of each property that no other playback owns. */
  revert(): this;
}
