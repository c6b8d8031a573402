import { Scheduler } from './scheduler.js';

/** The longest that a frame is taken to last. A playback started later than this after one skips no more. */
const LONG_FRAME = 50;
/** Milliseconds between frames where there is no `requestAnimationFrame`. */
const TIMER_FRAME = 16;
const LONGEST_TIMER = 2 ** 30;

/** Real time. It asks for frames only while script has something to write, and otherwise sets one timer, or none. */
export class FrameClock extends Scheduler {
  readonly realTime = true;
  #isFrameRequested = false;
  #isSleeping = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The present as it was first asked for in this run of script, so that what starts together stays together. */
  #present = 0;
  #isPresentHeld = false;

  override now(): number {
    if (this.offset === undefined || this.isStepping) return this.time;
    if (!this.#isPresentHeld) {
      this.#isPresentHeld = true;
      queueMicrotask(() => (this.#isPresentHeld = false));
      this.#present = performance.now() - this.offset - (this.#isSleeping ? 0 : LONG_FRAME);
    }
    return Math.max(this.time, this.#present);
  }

  wake(): void {
    if (this.isStepping) this.rest = 0;
    else if (!this.#isFrameRequested) {
      if (this.#isSleeping) clearTimeout(this.#timer);
      this.#isFrameRequested = true;
      if (typeof requestAnimationFrame === 'function') requestAnimationFrame(this.#frame);
      else setTimeout(this.#frame, TIMER_FRAME);
    }
  }

  readonly #frame = (timestamp?: number): void => {
    const now = performance.now();
    const isFirst = this.offset === undefined;
    // A frame's own timestamp is the steadier, unless it is stale or, as in jsdom, counts from another origin.
    const isSound = timestamp! <= now && timestamp! > Math.max(now - LONG_FRAME, this.offset! + this.time);
    const present = isSound ? timestamp! : now;
    // Time starts with the first frame, so that the work of starting eats none of it.
    this.offset ??= present - this.time;
    if (isFirst) for (const runner of this.runners) runner?.follow();
    this.#isFrameRequested = false;
    this.step(isFirst ? 0 : Math.max(0, present - this.offset - this.time));

    this.#isSleeping = this.rest > 0;
    this.#present = 0;
    if (!this.count) this.offset = undefined;
    else if (!this.rest) this.wake();
    else if (this.rest < Infinity)
      this.#timer = setTimeout(this.#frame, Math.min(Math.ceil(this.rest), LONGEST_TIMER));
  };
}
