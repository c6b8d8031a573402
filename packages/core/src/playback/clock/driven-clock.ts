import { checkFunction } from '../../clip/options.js';
import { checkNumber } from '../../input/check.js';
import { afterWrites, notify, runStarts } from '../batch.js';
import type { Conducted, Conductor } from '../conductor.js';
import { finish } from '../finish.js';
import { Scheduler } from './scheduler.js';
import type { Clock } from '../types.js';

/** How many generations of playbacks started by callbacks `finishAll` follows. */
const MAX_ROUNDS = 1000;

function timeLeft({ rate, time, cursor: { duration } }: Conductor): number {
  return Math.min(Math.abs((rate < 0 ? time : duration - time) / (rate || 1)), Number.MAX_VALUE);
}

type Listeners = Set<{ listener: () => void }>;

function listen(listeners: Listeners, listener: () => void): () => void {
  checkFunction('the listener', listener ?? null);
  const entry = { listener };
  listeners.add(entry);
  return () => void listeners.delete(entry);
}

function tell(listeners: Listeners): void {
  for (const { listener } of Array.from(listeners)) notify(listener, undefined);
}

class DrivenClock extends Scheduler implements Clock {
  readonly realTime = false;
  readonly offset = undefined;
  #rate = 1;
  #lastTick: number | undefined;
  #wasActive = false;
  readonly #wakeListeners: Listeners = new Set();
  readonly #writeListeners: Listeners = new Set();
  readonly #tellOfWrite = (): void => tell(this.#writeListeners);

  get active(): boolean {
    return this.count > 0;
  }

  get rate(): number {
    return this.#rate;
  }

  set rate(rate: number) {
    this.#rate = checkNumber('the rate of a clock', rate, 0);
  }

  // These are bound, so that `renderer.setAnimationLoop(clock.tick)` works.
  readonly advance = (milliseconds: number): void => {
    checkNumber('the time to advance by', milliseconds, 0);
    if (this.isStepping) throw new TypeError('Ease: a clock cannot be moved from a callback of its own step');
    this.step(milliseconds * this.#rate);
    this.wake();
  };

  readonly tick = (timestamp: number): void => {
    const elapsed = checkNumber('the timestamp', timestamp) - (this.#lastTick ?? timestamp);
    this.#lastTick = timestamp;
    this.advance(Math.max(0, elapsed));
  };

  onWake(listener: () => void): () => void {
    return listen(this.#wakeListeners, listener);
  }

  onWrite(listener: () => void): () => void {
    return listen(this.#writeListeners, listener);
  }

  override noteWrite(): void {
    if (this.#writeListeners.size && !this.isStepping) afterWrites(this.#tellOfWrite);
  }

  finishAll(): void {
    for (let round = 0; this.count; round++) {
      if (round === MAX_ROUNDS) {
        throw new RangeError(
          'Ease: finishAll() cannot end, as callbacks keep starting playbacks. Stop the chain first',
        );
      }
      runStarts();
      if (!this.isStepping && this.#runToLastTakeover()) continue;
      const playbacks = [...new Set((this.members as Conducted[]).map(({ conductor }) => conductor))];
      // In the order in which they would end.
      for (const playback of playbacks.sort((a, b) => timeLeft(a) - timeLeft(b) || a.serial - b.serial)) {
        if (playback.state === 'running') finish(playback, false);
      }
    }
    this.wake();
  }

  /** Takeovers start from the values of their own moments, so the clock goes through those, if any. */
  #runToLastTakeover(): boolean {
    const last = this.takeovers.entries.reduce((latest, { moment }) => Math.max(latest, moment), -Infinity);
    if (last > -Infinity) this.step(Math.max(0, last - this.time));
    return last > -Infinity;
  }

  protected present(): number {
    return this.time;
  }

  /** Within a step, one playback may end before a callback starts the next: the clock was never idle. */
  protected onChange(): void {
    const wakes = this.active && !this.#wasActive;
    this.#wasActive = this.active;
    if (!this.active) this.#lastTick = undefined;
    if (wakes) tell(this.#wakeListeners);
  }
}

/** A clock that moves only when it is told to. */
export function createClock(): Clock {
  return new DrivenClock();
}
