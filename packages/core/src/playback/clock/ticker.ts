/** Milliseconds between frames where there is no `requestAnimationFrame`. */
const TIMER_FRAME = 16;
/** A frame that has not come in this many milliseconds may never come, as in a hidden tab. */
const PATIENCE = 250;
const LONGEST_TIMER = 2 ** 30;

/** `timestamp` is that of an animation frame. With `isUnseen`, a frame was asked for and none came. */
export type Tick = (timestamp?: number, isUnseen?: boolean) => void;

/**
 * What the one timer is for.
 *
 * - `frame`: it stands in for an animation frame, where there are none.
 * - `watch`: it checks that animation frames come.
 * - `alarm`: it ends a sleep.
 */
type Purpose = 'frame' | 'watch' | 'alarm';

interface Timer {
  readonly purpose: Purpose;
  /** The `performance.now()` at which it falls due. */
  readonly due: number;
  readonly clear: () => void;
}

const hasFrames = (): boolean => typeof requestAnimationFrame === 'function';
const isVisible = (): boolean => typeof document === 'object' && document.visibilityState === 'visible';

/** Asks the host for frames and timers, and sees to it that a tick comes even if they do not. */
export class Ticker {
  readonly #tick: Tick;
  #timer: Timer | undefined;
  #isFrameAsked = false;
  /** The callback of animation frames. Replacing it disowns the requests that were made with it. */
  #onFrame = this.#newFrameCallback();
  #cancelSpare: (() => void) | undefined;
  /** How many times in a row the watch has found that no frame came. */
  #misses = 0;
  #hasHadFrame = false;

  constructor(tick: Tick) {
    this.#tick = tick;
  }

  /** Asks for a tick in the next frame. */
  askFrame(): void {
    const purpose = this.#timer?.purpose;
    if (purpose === 'frame' || (purpose === 'watch' && this.#isFrameAsked)) return;
    if (!hasFrames()) return this.#setTimer('frame', TIMER_FRAME);
    if (!this.#isFrameAsked) requestAnimationFrame!(this.#onFrame);
    this.#isFrameAsked = true;
    // One watch outlasts many frames, as a timer for each would cost more than a small frame does.
    if (purpose !== 'watch') this.#setTimer('watch', PATIENCE);
  }

  /** Asks for no tick until this many milliseconds have passed, which may be `Infinity`. */
  sleep(milliseconds: number): void {
    this.#timer?.clear();
    this.#timer = undefined;
    if (this.#isFrameAsked) this.#disownFrames();
    this.#misses = 0;
    if (milliseconds < Infinity) this.#setTimer('alarm', Math.min(Math.ceil(milliseconds), LONGEST_TIMER));
  }

  /**
   * Asks again for the frame that is awaited, since a test's fake timers may have lost the request. The first
   * request stands: cancelling it from an earlier callback of its own frame would put it off for ever.
   */
  askAgain(): void {
    const timer = this.#timer;
    if (this.#isFrameAsked && hasFrames()) {
      this.#cancelSpare?.();
      const spare = requestAnimationFrame!(this.#onFrame);
      const cancel = typeof cancelAnimationFrame === 'function' ? cancelAnimationFrame : undefined;
      this.#cancelSpare = () => cancel?.(spare);
    }
    if (timer) this.#setTimer(timer.purpose, Math.max(0, timer.due - performance.now()));
  }

  #newFrameCallback(): (timestamp: number) => void {
    const onFrame = (timestamp: number): void => {
      if (this.#onFrame !== onFrame) return;
      if (this.#cancelSpare) this.#disownFrames();
      this.#isFrameAsked = false;
      this.#hasHadFrame = true;
      this.#tick(timestamp);
    };
    return onFrame;
  }

  #disownFrames(): void {
    this.#onFrame = this.#newFrameCallback();
    this.#cancelSpare = undefined;
    this.#isFrameAsked = false;
  }

  #setTimer(purpose: Purpose, delay: number): void {
    this.#timer?.clear();
    const clear = clearTimeout;
    const handle = setTimeout(() => this.#ring(timer), delay);
    const timer: Timer = { purpose, due: performance.now() + delay, clear: () => clear(handle) };
    this.#timer = timer;
    this.#hasHadFrame = false;
  }

  #ring(timer: Timer): void {
    if (timer !== this.#timer) return;
    this.#timer = undefined;
    if (timer.purpose !== 'watch') return this.#tick();
    this.#misses = this.#hasHadFrame ? 0 : this.#misses + 1;
    // On screen, it may be a long task that holds the frame up, so the frame gets a second chance.
    if (this.#misses > (isVisible() ? 1 : 0)) this.#tick(undefined, true);
    else this.#setTimer('watch', PATIENCE);
  }
}
