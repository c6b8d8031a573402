import type { Easing } from '../easing/easing.js';
import type { PlaybackState } from './playback.js';
import type { Timing } from './timing.js';

/** A value for each eased progress. Progress may leave [0, 1]. */
export type Mix<Value = unknown> = (progress: number) => Value;

/** Where a playback is, as a native player needs to know it. */
export interface Playhead {
  /** Milliseconds into the clip. */
  readonly time: number;
  readonly rate: number;
  readonly state: PlaybackState;
  /** Whether the playback is on the frame clock, so that it moves with real time. */
  readonly realTime: boolean;
  /** The `performance.now()` at which `time` holds. Undefined until the frame clock has started. */
  readonly timestamp: number | undefined;
  /** Stops the playback: for a native player that finds that it cannot go on. */
  stop(): void;
}

/** The fixed keyframes of one tween on one property. */
export interface Keyframes<Value = unknown> {
  readonly values: readonly Value[];
  /** The phase of one play, from 0 to 1, at which each value falls. */
  readonly times: readonly number[];
  /** One for each segment. */
  readonly eases: readonly Easing[];
  /** What a starting velocity adds to the value, at each share of the first segment; undefined if there is none. */
  readonly kick: ((t: number) => number) | undefined;
  /** The segment that a phase of one play falls in. */
  segmentAt(phase: number): number;
  /** The eased progress through that segment. */
  progressAt(phase: number, segment: number): number;
}

/** What happens to one property, `holder[key]`, in one playback. */
export interface Track<Holder = object, Value = unknown> {
  readonly holder: Holder;
  readonly key: string;
  readonly channel: Channel<Holder, Value>;
  readonly timing: Timing;
  /** The clip time at which its first play starts. */
  readonly start: number;
  /** Undefined where the track is plain: one segment between two numbers, from `from` to `to`. */
  readonly keyframes: Keyframes<Value> | undefined;
  /** The two ends of a plain track. */
  readonly from: number;
  readonly to: number;
  /** Undefined until the track is played. */
  readonly playhead: Playhead | undefined;
  /** The value at a clip time. */
  valueAt(time: number): Value;
  /**
   * The tween that decides the value at a clip time, and the milliseconds since its start (negative before
   * it). In a timeline that may be another track on the same property. The next call reuses the result.
   */
  locate(time: number): { readonly track: Track<Holder, Value>; readonly elapsed: number };
}

/**
 * How a property is read, mixed and written. Every member is optional: by default the property is
 * `holder[key]`, and holds a number or a string with numbers in it. One channel may serve many properties.
 */
export interface Channel<Holder = object, Value = unknown> {
  /**
   * The current value. In a timeline with `rivals`, `earlier` lists the writes to this property and its
   * rivals that precede the track's start, oldest first, and the answer is the value they would leave.
   */
  read?(track: Track<Holder, Value>, earlier?: readonly (readonly [Track, unknown])[]): Value;
  /** Writes a value. On `revert` it gets what `read` gave. */
  write?(track: Track<Holder, Value>, value: Value): void;
  /** Mixes values other than numbers and lengths of one unit. Progress 0 and 1 never reach it. */
  mix?(from: Value, to: Value, name: string): Mix<Value>;
  /** Adds an amount such as `'-10px'` to a value that is in another unit. */
  add?(value: Value, amount: string): Value;
  /** Where the default write goes, if not to the holder: a way to gather numbers without boxing them. */
  readonly buffer?: object;
  /** Called after each write. Work that many writes share belongs in `afterWrites`. */
  changed?(): void;
  /** Other keys of the holder that stand for the same state. A claim takes them from other playbacks too. */
  readonly rivals?: readonly string[];
  /**
   * For a value that depends on other properties. A timeline calls it before any start is read, with the way to
   * its tracks on any holder. Their `valueAt` may be asked from `read`, `mix` or `evaluate`. Since the value
   * may change while time stands still, its start and those of later tweens on it are fixed anew for each write.
   */
  meet?(tracksOn: (holder: object) => readonly Track[]): void;
  /**
   * For `fastLane`, which otherwise mixes and writes values that are not numbers one by one. It may give a channel
   * that shows this track by itself: in each frame `buffer.x` is set to the eased progress, and `changed` is called.
   */
  steer?(track: Track<Holder, Value>): Channel | undefined;

  /** Reads start values in one microtask after `play`, with all others of this kind, rather than at once. */
  readonly batched?: boolean;
  /**
   * Hands the track over to a native player. It is called in place of `write`, and whenever the track is
   * claimed or its playhead jumps or changes its rate or state.
   */
  follow?(track: Track<Holder, Value>): void;
  /** The native player keeps real time by itself, so the frame clock calls no `follow` in its frames. */
  readonly autonomous?: boolean;
  /** The track owns the property no longer. A native player leaves the value at this clip time, and lets go. */
  release?(track: Track<Holder, Value>, time: number): void;
  /** Puts back what the property held before the track, in place of `write`. */
  restore?(track: Track<Holder, Value>): void;
  /** Returns a function that does what `restore` would do now, even after a further `read`. */
  save?(track: Track<Holder, Value>): () => void;
  /** For a property that holds many values, each delayed by up to this many milliseconds more than the track. */
  readonly spread?: number;
  /** Such a property's value, `elapsed` milliseconds after the start of this one tween. */
  evaluate?(track: Track<Holder, Value>, elapsed: number): Value;
}
