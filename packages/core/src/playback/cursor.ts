import { SLACK } from '../clip/rhythm.js';
import { clamp } from '../interpolate/lerp.js';
import type { Scheduler } from './clock/scheduler.js';

/** A playback's row in the lane, as the rest of the playback sees it. */
export interface Ride {
  /** The clip time of the row, and the clock time at which that holds. */
  readonly time: number;
  readonly stamp: number;
  /** Whether the lane writes in each frame. */
  readonly isBusy: boolean;
  /** Gives up the row. */
  leave(): void;
}

/** The time of one playback: where it last wrote, and where its clock has taken it since. */
export class Cursor {
  readonly clock: Scheduler;
  readonly duration: number;
  #rate = 1;
  #shown = 0;
  /** The clock time at which it was at `shown`. */
  #stamp = 0;
  #reached: number | undefined;
  #isRunning = false;
  #isBusy = false;
  #ride: Ride | undefined;
  #isLed = false;

  constructor(clock: Scheduler, duration: number) {
    this.clock = clock;
    this.duration = duration;
  }

  /** The clip time that was last written. */
  get shown(): number {
    this.#readRow();
    return this.#shown;
  }

  /** The clip time now. */
  get present(): number {
    const { lag } = this;
    return clamp(this.#shown + lag * this.#rate, 0, this.duration);
  }

  /** The latest clip time that it has gone back from. */
  get reached(): number {
    return this.#reached ?? -Infinity;
  }

  get rate(): number {
    return this.#rate;
  }

  get direction(): number {
    return this.#rate < 0 ? -1 : 1;
  }

  /** The clip time at which it is over, in its direction. */
  get end(): number {
    return this.#rate < 0 ? 0 : this.duration;
  }

  /** Whether script wrote anything in the last move, outside the lane. */
  get isBusy(): boolean {
    return !this.#ride && this.#isBusy;
  }

  /** Whether the lane keeps its time, so that it takes no step of its own. */
  get isLed(): boolean {
    return this.#isLed;
  }

  get isRiding(): boolean {
    return !!this.#ride;
  }

  /**
   * The clock time that has passed since the last write. While script writes each frame, the present is the
   * last frame, as that is what shows. A native player or a delay goes on between frames.
   */
  get lag(): number {
    const { clock } = this;
    const isBusy = this.#ride ? this.#ride.isBusy : this.#isBusy && this.#rate;
    this.#readRow();
    return this.#isRunning ? Math.max(0, (isBusy ? clock.shown : clock.now()) - this.#stamp) : 0;
  }

  /** How far it is ahead of the clock's last step, as it is if it started or was caught up since. */
  get lead(): number {
    return this.#stamp - this.clock.time;
  }

  /** The `performance.now()` at which `present` holds. */
  get timestamp(): number | undefined {
    const { offset } = this.clock;
    return offset === undefined ? offset : offset + this.lag + this.#stamp;
  }

  /** The clock time at which it reaches a clip time that lies ahead; `Infinity` if it is not heading there. */
  reaches(time: number): number {
    this.#readRow();
    return this.#isRunning && this.#rate > 0 ? this.#stamp + (time - this.#shown) / this.#rate : Infinity;
  }

  /** Whether running to this clip time would end it. */
  endsBy(time: number): boolean {
    return this.#rate > 0 ? time >= this.duration - SLACK : this.#rate < 0 && time <= SLACK;
  }

  /** Moves with its clock from this clock time on. */
  run(stamp: number): void {
    this.#isRunning = true;
    this.#stamp = stamp;
  }

  /** The same from where a row of the lane is. */
  runWith(ride: Ride): void {
    this.#isRunning = true;
    this.#read(ride);
  }

  hold(): void {
    this.#isRunning = false;
  }

  setRate(rate: number): void {
    this.#rate = rate;
    this.takeLag();
  }

  moveTo(time: number): void {
    if (time < this.#shown) this.#reached = Math.max(this.reached, this.#shown);
    this.#shown = time;
  }

  /** Notes whether the last move had script write anything. */
  setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
  }

  /** Drops the lag, for a jump to this clip time. */
  leaveFor(time: number): void {
    const { present } = this;
    if (time < present) this.#reached = Math.max(this.reached, present);
    this.takeLag();
  }

  /** Drops the lag up to this clock time. */
  postpone(stamp: number): void {
    this.#stamp = Math.max(this.#stamp, stamp);
  }

  /** Counts the lag as spent, and returns it for the caller to move by. */
  takeLag(): number {
    const { lag } = this;
    this.#stamp += lag;
    return lag;
  }

  /** The same for the clock's last step. Undefined if that step is not this playback's to take. */
  takeStep(): number | undefined {
    const { time, before, delta } = this.clock;
    // The step's own length is exact, where a difference of two clock times is not.
    const elapsed = this.#stamp === before ? delta : time - this.#stamp;
    if (elapsed < 0 || (!elapsed && delta)) return undefined;
    this.#stamp = time;
    return elapsed;
  }

  board(ride: Ride, isLed: boolean): void {
    this.#ride = ride;
    this.#isLed = isLed;
  }

  /** Leaves the lane, and tells whether it was there. */
  alight(): boolean {
    const ride = this.#ride;
    if (!ride) return false;
    this.#readRow();
    this.#isBusy = ride.isBusy;
    this.#ride = undefined;
    this.#isLed = false;
    ride.leave();
    return true;
  }

  #readRow(): void {
    if (this.#isLed) this.#read(this.#ride!);
  }

  #read({ time, stamp }: Ride): void {
    // A playback that started after the last frame has a time below 0 for it.
    this.moveTo(Math.max(0, time));
    this.#stamp = stamp - Math.min(0, time);
  }
}
