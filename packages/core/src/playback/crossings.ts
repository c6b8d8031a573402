import { MAX_REPEATS, type Score } from '../clip/clip.js';
import type { Playback } from '../clip/playback.js';
import { periodOf, playAt, SLACK } from '../clip/rhythm.js';
import { clamp } from '../interpolate/lerp.js';
import type { PlayOptions } from './types.js';

/** A callback, and the clip time at which it falls due. */
export type Crossing = readonly [time: number, callback: (playback: Playback) => void];

/** Works out what a playback meets on its way: its start, its repeats and a timeline's calls. */
export class Crossings {
  readonly #score: Score;
  readonly #onStart: PlayOptions['onStart'];
  readonly #onRepeat: PlayOptions['onRepeat'];
  #hasStarted = false;
  /** Whether a call at the present time is still to come, as it is after a start or a seek. */
  #isFresh = true;
  /** The play that `onRepeat` last told of. */
  #play = 0;

  constructor(score: Score, { onStart, onRepeat }: PlayOptions) {
    this.#score = score;
    this.#onStart = onStart;
    this.#onRepeat = onRepeat;
    this.jump(0);
  }

  /** Whether a timeline has been put where it is, and has yet to look for a call there. */
  get isFresh(): boolean {
    return this.#isFresh && !!this.#score.schedule;
  }

  /** A new run begins, which has an `onStart` of its own. */
  restart(): void {
    this.#hasStarted = false;
  }

  jump(time: number): void {
    this.#isFresh = true;
    this.#play = this.#playAt(time);
  }

  /** Whether `between` could give anything. Most frames have nothing, and then allocate nothing. */
  mayCross(from: number, to: number): boolean {
    const { schedule } = this.#score;
    const repeats = this.#onRepeat && this.#playAt(to) !== this.#play;
    const calls = schedule && (this.#isFresh || schedule.mayCall(from, to));
    return !!(calls || repeats || (this.#onStart && !this.#hasStarted));
  }

  /** The callbacks met on the way, in order. It may be read ahead: a repeat counts only once it is fired. */
  *between(from: number, to: number, direction: number): Generator<Crossing, undefined> {
    const score = this.#score;
    const onRepeat = this.#onRepeat;
    const cues = score.schedule?.cues(from, to, direction, this.#isFresh) ?? [];
    const within = (time: number): number => clamp(time, Math.min(from, to), Math.max(from, to));
    let current = this.#play;
    let allowance = MAX_REPEATS;
    this.#isFresh = false;
    if (!this.#hasStarted && Math.max(from, to) >= score.start - SLACK) {
      this.#hasStarted = true;
      if (this.#onStart) yield [direction < 0 ? from : within(score.start), this.#onStart];
    }
    for (const { time, play, call } of [...cues, { time: to, play: this.#playAt(to), call: undefined }]) {
      while (onRepeat && score.timing.duration && direction * (play - current) > 0 && allowance-- > 0) {
        const boundary = within(this.#boundary(current, direction));
        // The last that is allowed stands for all that are left.
        const next = (current = allowance ? current + direction : this.#playAt(to));
        const repeat = (playback: Playback): void => {
          this.#play = next;
          onRepeat(playback);
        };
        yield [boundary, repeat];
      }
      if (call) yield [within(time), () => call()];
    }
  }

  /** The clip times from `time` on at which script may be needed. */
  due(time: number, direction: number, realTime: boolean): number[] {
    const { start, timing, schedule } = this.#score;
    return [
      this.#onStart && !this.#hasStarted ? start : NaN,
      this.#onRepeat && timing.repeat && timing.duration ? this.#boundary(this.#play, direction) : NaN,
      schedule?.next(time, direction, realTime) ?? NaN,
    ];
  }

  #playAt(time: number): number {
    return playAt(this.#score.timing, time - this.#score.start);
  }

  #boundary(play: number, direction: number): number {
    return this.#score.start + (play + (direction < 0 ? 0 : 1)) * periodOf(this.#score.timing);
  }
}
