import type { PlaybackState } from '../clip/channel.js';
import type { Score } from '../clip/clip.js';
import { SLACK } from '../clip/rhythm.js';
import type { BoundTrack } from '../clip/track.js';
import { flush, report, runStarts } from './batch.js';
import type { Callbacks, Mover } from './callbacks.js';
import { Claims } from './claims.js';
import type { Runner, Scheduler } from './clock/scheduler.js';
import { Cursor } from './cursor.js';
import { claim, type Owner, stopLosers } from './ownership.js';
import { restOf } from './rest.js';
import type { Status } from './status.js';

/** Gives a playback a row in its clock's lane, if it can have one. */
export type Board = (conductor: Conductor) => void;

/**
 * Keeps the parts of one playback in step. The cursor has its time, the claims its properties, the status its
 * state and the callbacks the user's functions: this makes the moves and changes of state that concern them all.
 */
export class Conductor implements Mover, Owner, Runner {
  readonly cursor: Cursor;
  readonly claims: Claims;
  readonly status: Status;
  readonly callbacks: Callbacks | undefined;
  slot = -1;
  serial = 0;
  readonly #board: Board | undefined;

  constructor(score: Score, clock: Scheduler, status: Status, callbacks: Callbacks | undefined) {
    this.cursor = new Cursor(clock, score.duration);
    this.claims = new Claims(score.tracks, score.schedule);
    this.status = status;
    this.callbacks = callbacks;
    this.#board = score.lane as Board | undefined;
    for (const track of score.tracks) track.playhead = this;
  }

  get time(): number {
    return this.cursor.present;
  }

  get rate(): number {
    return this.cursor.rate;
  }

  get state(): PlaybackState {
    return this.status.state;
  }

  get realTime(): boolean {
    return this.cursor.clock.realTime;
  }

  get timestamp(): number | undefined {
    return this.cursor.timestamp;
  }

  /** Changes state. A caller that makes it run wakes the clock, once it has claimed. */
  enter(state: PlaybackState): void {
    const { cursor, claims, status, callbacks, state: before } = this;
    const { clock } = cursor;
    if (state !== before) {
      if (status.hasEnded) callbacks?.crossings.restart();
      callbacks?.turn();
    }
    status.enter(state);
    if (state !== 'running') cursor.hold();
    this.leaveLane();
    if (status.hasEnded) claims.releaseAll(cursor.shown);

    if ((state === 'running') === (before === 'running')) return;
    if (before === 'running') {
      clock.dismiss();
      clock.unlist(this);
      if (clock.waiting.size) for (const track of claims.tracks) clock.waiting.delete(track);
      clock.wake();
    } else {
      cursor.run(clock.now());
      this.serial = clock.admit();
      clock.list(this);
    }
  }

  stop(): void {
    if (this.claims.reading === 'pending') runStarts();
    this.catchUp();
    if (!this.status.hasEnded) this.enter('stopped');
    flush();
  }

  onLoss(track: BoundTrack): void {
    this.claims.noteLoss(track);
    if (track.claim === 'waiting' && this.state === 'running') this.cursor.clock.wait(track);
  }

  stopIfEmpty(): void {
    const { cursor } = this;
    // One that loses its last property at its very end, as to its own last call, is about to finish.
    const isEnding = this.state === 'running' && cursor.rate && cursor.shown === cursor.end;
    if (this.claims.hasLostAll && !isEnding) this.stop();
  }

  follow(): void {
    this.claims.follow();
  }

  leaveLane(): void {
    const { cursor } = this;
    if (cursor.alight(this.status.hasEnded) && this.state === 'running') cursor.clock.list(this);
  }

  step(): void {
    const { cursor, callbacks } = this;
    const { clock } = cursor;
    const elapsed = cursor.takeStep();
    if (elapsed !== undefined) {
      callbacks?.noteStep();
      for (let left = this.#run(elapsed); left > 0;) left = this.#run(left);
    }
    if (this.state !== 'running' || !cursor.rate) return;
    if (clock.rest) clock.needStepIn(restOf(cursor, this.claims, callbacks));
    if (cursor.isBusy && !cursor.lead) this.#board?.(this);
  }

  /** Brings a running playback to the present, so that a control acts from there. */
  catchUp(): void {
    const { cursor } = this;
    const { clock } = cursor;
    this.leaveLane();
    const { lag, present } = cursor;
    if (!lag) return;
    // The clock has had no step in which to make the takeovers that fell due on the way.
    if (clock.waiting.size) {
      for (const track of this.claims.tracks)
        if (track.begin <= present + SLACK && clock.waiting.delete(track)) claim(track, track.begin);
    }
    cursor.takeLag();
    const isAtEnd = cursor.endsBy(present);
    this.travel(isAtEnd ? cursor.end : present, isAtEnd);
    stopLosers();
  }

  /** Moves to a clip time with callbacks. If one of them cuts the move short, returns the time of that. */
  travel(time: number, isAtEnd: boolean, direction = this.cursor.direction): number | undefined {
    const { callbacks, cursor } = this;
    this.leaveLane();
    const cut = callbacks?.crossings.mayCross(cursor.shown, time)
      ? callbacks.cross(this, time, direction)
      : undefined;
    if (cut === undefined) this.show(time);
    this.arrive(cut === undefined && isAtEnd);
    return cut;
  }

  /** Writes the values at a clip time: those that differ from the last, or all of them. */
  show(time: number, all = false): void {
    const { cursor } = this;
    const from = all ? NaN : cursor.shown;
    cursor.moveTo(time);
    try {
      cursor.setBusy(this.claims.write(from, time, cursor.clock.realTime));
    } catch (error) {
      // An easing or a setter that fails would fail in every frame.
      report(error);
      this.stop();
    }
  }

  /** Follows a move with `onUpdate`, and ends the playback if it has come to its end. */
  arrive(isAtEnd: boolean): void {
    const { callbacks } = this;
    if (this.status.hasEnded || callbacks?.update() === false || !isAtEnd) return;
    this.enter('finished');
    callbacks?.complete();
  }

  /** Runs for this much clock time. If a callback changes the rate on the way, returns how much is left. */
  #run(elapsed: number): number {
    const { cursor } = this;
    const { rate, shown } = cursor;
    const time = shown + elapsed * rate;
    const isAtEnd = cursor.endsBy(time);
    const to = isAtEnd ? cursor.end : time;
    if (!cursor.isRiding || this.callbacks!.crossings.mayCross(shown, to)) {
      const goesOn = this.travel(to, isAtEnd) === cursor.shown && this.state === 'running';
      return goesOn && rate && cursor.rate !== rate ? (time - cursor.shown) / rate : 0;
    }
    // The lane has written the values, and only the callbacks are left.
    cursor.moveTo(to);
    this.arrive(isAtEnd);
    return 0;
  }
}
