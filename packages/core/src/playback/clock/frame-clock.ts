import { afterScript } from '../batch.js';
import { nextSerial, Scheduler } from './scheduler.js';
import { Ticker } from './ticker.js';

/** The longest that a frame is taken to last. A playback started later than this after one skips no more. */
const LONG_FRAME = 50;

/** The playbacks that have begun to run since the last step, and so have yet to be seen. */
interface Newcomers {
  /** That of the first. */
  readonly serial: number;
  /** The `performance.now()` at which it began. */
  since: number;
}

/** Real time. It asks for frames only while script has something to write, and otherwise sets one timer, or none. */
export class FrameClock extends Scheduler {
  readonly realTime = true;
  offset: number | undefined;
  readonly #ticker = new Ticker((timestamp, isUnseen) => this.#tick(timestamp, isUnseen));
  /** While script writes in each frame, the present stays with the last frame, as that is what shows. */
  #isOnFrames = true;
  /** The present as it was first asked for in this run of script, so that what starts together stays together. */
  #present = 0;
  #isPresentHeld = false;
  #newcomers: Newcomers | undefined;
  /** How long the newcomers of the last step had waited for it. */
  #lastWait = 0;
  /** Fake timers replace these. */
  #setTimeout = setTimeout;
  #performance = performance;

  override admit(): number {
    // The frame that the last playback asked for may have gone with a test's timers.
    if (!this.count && !this.isStepping) this.#ticker.askAgain();
    this.#newcomers ??= { serial: nextSerial(), since: performance.now() };
    return super.admit();
  }

  override settle(): void {
    if (this.offset !== undefined && !this.isStepping) this.#postponeNewcomers(this.now());
    super.settle();
  }

  protected present(): number {
    this.#checkHost();
    if (this.offset === undefined) return this.time;
    if (!this.#isPresentHeld) {
      this.#isPresentHeld = true;
      afterScript(() => (this.#isPresentHeld = false));
      this.#present = performance.now() - this.offset - (this.#isOnFrames ? LONG_FRAME : 0);
    }
    return Math.max(this.time, this.#present);
  }

  protected onChange(): void {
    this.#checkHost();
    this.#ticker.askFrame();
  }

  /** Follows a change between real and fake timers, each of which has its own time and its own queue. */
  #checkHost(): void {
    if (setTimeout === this.#setTimeout) return;
    this.#setTimeout = setTimeout;
    if (performance !== this.#performance) {
      this.#performance = performance;
      this.offset = undefined;
      if (this.#newcomers) this.#newcomers.since = performance.now();
    }
    this.#ticker.sleep(Infinity);
    if (this.count) this.#ticker.askFrame();
  }

  /**
   * Has playbacks that a long task kept off the screen start at this clock time, as they would on an idle
   * clock. Where every frame is that slow they do not, or one that is replaced in each frame would never move.
   */
  #postponeNewcomers(time: number): void {
    const newcomers = this.#newcomers;
    const present = time + this.offset!;
    if (!newcomers || present - newcomers.since <= Math.max(LONG_FRAME, 2 * this.#lastWait)) return;
    newcomers.since = present;
    for (const member of this.members) if (member.serial >= newcomers.serial) member.postpone(time);
  }

  #tick(timestamp: number | undefined, isUnseen: boolean | undefined): void {
    const now = performance.now();
    const since = this.#newcomers?.since;
    // A frame's own timestamp is the steadier, unless it is stale or, as in jsdom, counts from another origin.
    const isSound = timestamp! <= now && timestamp! > Math.max(now - LONG_FRAME, this.offset! + this.time);
    const present = isSound ? timestamp! : now;
    const isFirst = this.offset === undefined;
    // Time starts with the first frame, so that the work of starting eats none of it. With no frames, it has begun.
    this.offset ??= ((isUnseen ? since : undefined) ?? present) - this.time;
    const delta = isFirst && !isUnseen ? 0 : Math.max(0, present - this.offset - this.time);
    if (isFirst) for (const runner of this.roster.all) runner.follow?.();
    else if (!isUnseen) this.#postponeNewcomers(this.time + delta);
    this.#lastWait = isFirst || isUnseen ? 0 : present - (since ?? present);
    this.#newcomers = undefined;
    const rest = this.step(delta);

    this.#isOnFrames = !rest && this.isScripted;
    this.#present = 0;
    if (!this.count) this.offset = this.#newcomers = undefined;
    if (this.count && !rest) this.#ticker.askFrame();
    else this.#ticker.sleep(this.count ? rest : Infinity);
  }
}
