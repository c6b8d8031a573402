import type { Playback, PlaybackOutcome, PlaybackState } from '../clip/playback.js';
import { checkNumber, refuse } from '../input/check.js';
import { clamp } from '../interpolate/lerp.js';
import { flush, runStarts } from './batch.js';
import type { Conductor } from './conductor.js';
import { finish } from './finish.js';
import { stopLosers } from './ownership.js';

/** Tells the clock and the native players of a change of course. */
function announce(conductor: Conductor): void {
  conductor.reschedule();
  if (conductor.realTime || conductor.claims.reading !== 'direct') conductor.follow();
  flush();
}

/** Takes up a state that holds properties, at a new time if one is given. */
function resume(conductor: Conductor, state: PlaybackState, time?: number): void {
  const { cursor, claims } = conductor;
  if (conductor.status.isAborted) return;
  conductor.prepare();
  if (time === undefined) conductor.catchUp();
  conductor.enter(state);
  if (time !== undefined) {
    cursor.leaveFor(time);
    conductor.callbacks?.jump(time);
  }
  const to = time ?? cursor.shown;
  // A tween writes all it has, in case the target was changed; a timeline may have too much for that.
  conductor.show(to, claims.claimAll(to, true) || !claims.schedule);
  conductor.timeTakeovers();
  stopLosers();
  announce(conductor);
}

/** Runs from where it is. Coming off an end is a new run, so a call that stands there is crossed again. */
function runOn(conductor: Conductor): void {
  resume(conductor, 'running', conductor.state === 'finished' ? conductor.cursor.shown : undefined);
}

/** Runs towards one end, or stays if it is there. */
function headFor(playback: Playback, conductor: Conductor, direction: number): void {
  const { cursor, claims, status } = conductor;
  const turns = cursor.direction !== direction;
  playback.rate = direction * (Math.abs(cursor.rate) || 1);
  // A clip of no length is at both ends, and has been to the one that it last ran to.
  if (cursor.shown !== cursor.end || (!cursor.duration && turns && status.hasEnded)) return runOn(conductor);
  if (status.hasEnded) return;
  // It has nowhere to go, but whoever awaits it must not be left waiting.
  if (claims.isUnplayed && direction < 0) conductor.enter('finished');
  else finish(conductor, false);
}

/** A playback as its user holds it. It has no state: each control is a few moves of its conductor. */
export abstract class Controls implements Playback {
  protected abstract get conductor(): Conductor;

  get duration(): number {
    return this.conductor.cursor.duration;
  }

  get state(): PlaybackState {
    return this.conductor.state;
  }

  get finished(): Promise<PlaybackOutcome> {
    return this.conductor.status.finished;
  }

  get time(): number {
    return this.conductor.time;
  }

  set time(time: number) {
    this.seek(time);
  }

  get progress(): number {
    return this.duration ? this.time / this.duration : +(this.state === 'finished' && this.rate >= 0);
  }

  set progress(progress: number) {
    if (this.duration === Infinity)
      refuse('the duration', Infinity, 'finite to set progress: set time instead');
    this.seek(checkNumber('progress', progress) * this.duration);
  }

  get rate(): number {
    return this.conductor.rate;
  }

  set rate(rate: number) {
    const { conductor } = this;
    checkNumber('rate', rate);
    conductor.catchUp();
    if (rate * conductor.rate <= 0) conductor.callbacks?.turn();
    conductor.cursor.setRate(rate);
    announce(conductor);
  }

  // oxlint-disable-next-line unicorn/no-thenable -- a playback is meant to be awaited
  then<A = PlaybackOutcome, B = never>(
    onEnd?: ((outcome: PlaybackOutcome) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.finished.then(onEnd, onError);
  }

  play(): this {
    const { conductor } = this;
    const { cursor, status, callbacks } = conductor;
    const isAtEnd = cursor.duration < Infinity && cursor.shown === cursor.end;
    // One that a callback paused at its very end has only to finish.
    const rewinds =
      isAtEnd && (status.hasEnded || (status.state === 'paused' && callbacks?.wasSought !== false));
    if (rewinds) callbacks?.crossings.restart();
    resume(conductor, 'running', rewinds ? cursor.duration - cursor.shown : undefined);
    return this;
  }

  pause(): this {
    const { conductor } = this;
    conductor.catchUp();
    if (conductor.state === 'running') conductor.enter('paused');
    announce(conductor);
    return this;
  }

  seek(to: number | string): this {
    const { conductor } = this;
    const time =
      typeof to === 'string'
        ? (conductor.claims.schedule?.labels.get(to) ??
          refuse('the time to seek', to, 'a number, or a label of this timeline'))
        : checkNumber('the time to seek', to);
    resume(conductor, this.state === 'running' ? 'running' : 'paused', clamp(time, 0, this.duration));
    conductor.arrive(false);
    return this;
  }

  reverse(): this {
    this.rate = -this.rate || -1;
    runOn(this.conductor);
    return this;
  }

  forward(): this {
    headFor(this, this.conductor, 1);
    return this;
  }

  backward(): this {
    headFor(this, this.conductor, -1);
    return this;
  }

  finish(): this {
    finish(this.conductor, true);
    return this;
  }

  stop(): this {
    this.conductor.stop();
    return this;
  }

  revert(): this {
    const { conductor } = this;
    if (conductor.claims.reading === 'pending') runStarts();
    conductor.cursor.clock.settle();
    conductor.cursor.leaveFor(0);
    conductor.enter('stopped');
    conductor.cursor.moveTo(0);
    conductor.callbacks?.jump(0);
    conductor.claims.restoreAll();
    flush();
    return this;
  }
}
