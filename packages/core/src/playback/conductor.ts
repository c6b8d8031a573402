import type { PlaybackState } from '../clip/playback.js';
import type { Score } from '../clip/clip.js';
import type { BoundTrack, Claim } from '../clip/track.js';
import { flush, report, runStarts } from './batch.js';
import type { Callbacks, Mover } from './callbacks.js';
import { Claims } from './claims.js';
import type { Runner } from './clock/roster.js';
import type { Member, Scheduler } from './clock/scheduler.js';
import { Cursor } from './cursor.js';
import type { Overwrite, Owner } from './ownership.js';
import { restOf } from './rest.js';
import type { Status } from './status.js';

/** A running playback, which may make its parts only when they are asked for. */
export interface Conducted extends Member {
  readonly conductor: Conductor;
}

/** Gives a playback a row in its clock's lane, if it can have one. */
export type Board = (conductor: Conductor) => void;

/**
 * Keeps the parts of one playback in step. The cursor has its time, the claims its properties, the status its
 * state and the callbacks the user's functions: this makes the moves and changes of state that concern them all.
 */
export class Conductor implements Conducted, Mover, Owner, Runner {
  readonly cursor: Cursor;
  readonly claims: Claims;
  readonly status: Status;
  readonly callbacks: Callbacks | undefined;
  slot = -1;
  serial = 0;
  readonly #board: Board | undefined;
  /** Whether a native player has set itself by `timestamp` since the last move began. */
  #wasTimed = false;

  constructor(
    score: Score,
    clock: Scheduler,
    status: Status,
    callbacks: Callbacks | undefined,
    overwrites: Overwrite,
  ) {
    this.cursor = new Cursor(clock, score.duration);
    this.claims = new Claims(score.tracks, score.schedule, overwrites);
    this.status = status;
    this.callbacks = callbacks;
    this.#board = score.lane as Board | undefined;
    for (const track of score.tracks) track.playhead = this;
  }

  get conductor(): this {
    return this;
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
    this.#wasTimed = true;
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
      clock.roster.remove(this);
      this.timeTakeovers();
      clock.wake();
    } else {
      cursor.run(clock.now());
      this.serial = clock.admit();
      clock.roster.list(this);
    }
  }

  stop(): void {
    if (this.claims.reading === 'pending') runStarts();
    this.catchUpToStop();
    if (!this.status.hasEnded) this.enter('stopped');
    flush();
  }

  onClaim(track: BoundTrack, before: Claim): void {
    this.claims.count(track, before);
    if (before !== 'waiting' && track.claim !== 'waiting') return;
    const { clock } = this.cursor;
    this.#timeTakeover(track);
    if (this.state !== 'running') return;
    clock.roster.list(this);
    if (clock.realTime) clock.wake();
  }

  /** Tells its clock of a change of course. */
  reschedule(): void {
    const { cursor } = this;
    if (this.state !== 'running') return;
    this.timeTakeovers();
    if (!cursor.isLed) cursor.clock.roster.list(this);
    cursor.clock.wake();
  }

  postpone(moment: number): void {
    this.cursor.postpone(moment);
    this.timeTakeovers();
    this.follow();
  }

  stopIfEmpty(): void {
    const { cursor } = this;
    // One that loses its last property at its very end, as to its own last call, is about to finish.
    const isEnding = this.state === 'running' && cursor.rate && cursor.shown === cursor.end;
    if (!isEnding && !this.status.hasEnded && this.claims.hasLostAll) this.stop();
  }

  follow(): void {
    this.claims.follow();
  }

  leaveLane(): void {
    const { cursor } = this;
    if (cursor.alight() && this.state === 'running') cursor.clock.roster.list(this);
  }

  step(): void {
    const { cursor, callbacks } = this;
    const { clock } = cursor;
    const elapsed = cursor.takeStep();
    if (elapsed !== undefined) this.#runFor(elapsed, true);
    if (this.state !== 'running') return;
    if (cursor.isBusy && cursor.rate) {
      clock.noteScript();
      if (!cursor.lead) this.#board?.(this);
    }
    if (cursor.isLed) return;
    const rest =
      elapsed === undefined || callbacks?.crossings.isFresh ? 0 : restOf(cursor, this.claims, callbacks);
    if (rest > 0) clock.roster.sleep(this, clock.time + rest);
    else clock.wake();
  }

  /** Gets ready for a control that may claim properties: all that is older has had its turn. */
  prepare(): void {
    this.cursor.clock.settle();
    this.leaveLane();
    if (this.claims.reading !== 'direct') runStarts();
  }

  /** Brings a running playback to the present, so that a control acts from there. */
  catchUp(): void {
    this.cursor.clock.settle();
    this.leaveLane();
    if (this.cursor.lag) this.#runFor(this.cursor.takeLag(), true);
  }

  /**
   * The same, for one that is being stopped. A native player may be past an end that a late timer has yet to tell
   * of. It does not complete then, as what waits for that would undo the work of whoever has interrupted it.
   */
  catchUpToStop(): void {
    const { cursor } = this;
    cursor.clock.settle();
    if (!(cursor.clock.isBetweenSteps && cursor.lag && cursor.endsBy(cursor.present))) return this.catchUp();
    cursor.takeLag();
    this.travel(cursor.end);
    this.arrive(false);
  }

  passEvents(): void {
    const { cursor } = this;
    const { lag, shown, present } = cursor;
    if (!lag || !(cursor.endsBy(present) || this.callbacks?.crossings.mayCross(shown, present))) return;
    this.leaveLane();
    this.#runFor(cursor.takeLag(), false);
    this.reschedule();
  }

  /** Moves to a clip time, and fires what lies on the way. If that cuts the move short, returns the time at which. */
  travel(time: number, direction = this.cursor.direction): number | undefined {
    const { callbacks, cursor } = this;
    this.leaveLane();
    const cut = callbacks?.crossings.mayCross(cursor.shown, time)
      ? callbacks.cross(this, time, direction)
      : undefined;
    if (cut === undefined) this.show(time);
    return cut;
  }

  /** Writes the values at a clip time: those that differ from the last, or all of them. */
  show(time: number, all = false): void {
    const { cursor } = this;
    const from = all ? NaN : cursor.shown;
    cursor.moveTo(time);
    cursor.clock.noteWrite();
    try {
      cursor.setBusy(this.claims.write(from, time, this.realTime));
    } catch (error) {
      // An easing or a setter that fails would fail in every frame.
      report(error);
      this.stop();
    }
  }

  /** Follows a move with `onUpdate`, and ends the playback if it has come to its end. */
  arrive(isAtEnd: boolean): void {
    const { callbacks } = this;
    if (this.status.hasEnded || callbacks?.update(this.cursor) === false || !isAtEnd) return;
    this.enter('finished');
    callbacks?.complete();
  }

  /** Runs for this much clock time. Unless it `updates`, its step is still to come, and `onUpdate` waits for that. */
  #runFor(elapsed: number, updates: boolean): void {
    const { cursor, callbacks } = this;
    const { rate, shown } = cursor;
    const time = shown + elapsed * rate;
    const isAtEnd = cursor.endsBy(time);
    const to = isAtEnd ? cursor.end : time;
    const crosses = callbacks?.crossings.mayCross(shown, to);
    let cut: number | undefined;
    callbacks?.noteStep();
    this.#wasTimed = false;
    // In the lane the values have been written, and only the callbacks are left.
    if (cursor.isRiding && !crosses) cursor.moveTo(to);
    else cut = this.travel(to);
    // During a call the time is the call's, but the timestamp is already that of the end of the move.
    const isMistimed = crosses && this.#wasTimed;
    const goesOn = this.state === 'running' && cut === cursor.shown && cursor.rate !== rate;
    const left = goesOn && rate ? (time - cursor.shown) / rate : 0;
    if (updates || isAtEnd || cut !== undefined) this.arrive(isAtEnd && cut === undefined);
    // A call has changed the rate, which holds from its moment.
    if (left > 0 && this.state === 'running' && cut === cursor.shown) this.#runFor(left, updates);
    else if (crosses) this.timeTakeovers();
    if (isMistimed) this.follow();
  }

  #timeTakeover(track: BoundTrack): void {
    const { cursor } = this;
    const moment = track.claim === 'waiting' ? cursor.reaches(track.begin) : Infinity;
    if (moment < Infinity) cursor.clock.takeovers.set(track, moment, this.serial);
    else cursor.clock.takeovers.delete(track);
  }

  /** Tells its clock when each waiting track falls due, on its present course. */
  timeTakeovers(): void {
    for (const track of this.claims.waiting) this.#timeTakeover(track);
  }
}
