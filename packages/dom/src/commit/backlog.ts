import { clamp } from '@ease/core';
import type { Subject } from '../page/subject.js';
import { inNextFrame, isCalm } from './pace.js';
import type { Showing } from './showing.js';

/** Up to this many subjects are sampled as soon as they start. */
const SMALL_BATCH = 32;
/** The milliseconds that handing over may take of a frame that has time to spare. */
const BUDGET = 8;
/** The most subjects that are handed over in a frame. The fewest is a small batch, as each frame more costs too. */
const MOST = 64;
/** The subjects of a turn that has no earlier one to tell their cost by. The first of a page is also the slowest. */
const TRIAL = 8;

export const isSmallBatch = (showings: readonly Showing[]): boolean =>
  new Set(showings.map(({ state }) => state.subject)).size <= SMALL_BATCH;

/** The properties that script shows until the browser is given them: oldest first, and some in each frame. */
export class Backlog {
  readonly #handOver: (showings: Showing[]) => void;
  readonly #waiting = new Set<Showing>();
  /** When the last turn ended, and the milliseconds that it took for each subject if it had any. */
  #lastEnd = 0;
  #cost: number | undefined;

  constructor(handOver: (showings: Showing[]) => void) {
    this.#handOver = handOver;
  }

  /** Adds or removes a property, as it now waits or does not. */
  update(showing: Showing): void {
    if (showing.isWaiting) {
      this.#waiting.add(showing);
      inNextFrame(this.#takeTurn);
    } else if (this.#waiting.size) this.#waiting.delete(showing);
  }

  readonly #takeTurn = (): void => {
    const now = performance.now();
    // Where frames are slow anyway, the sooner script is relieved the better, so it may take as long as they do.
    const budget = Math.max(BUDGET, now - this.#lastEnd - BUDGET);
    const size = this.#cost === undefined ? TRIAL : clamp(budget / this.#cost, SMALL_BATCH, MOST);
    const subjects = new Set<Subject>();
    const due: Showing[] = [];
    if (this.#waiting.size) inNextFrame(this.#takeTurn);
    for (const showing of this.#waiting) {
      const { subject } = showing.state;
      // The properties of a subject go together, as they may share a native animation.
      if (!(subjects.size < size || subjects.has(subject)) || !isCalm(showing.pace!, now)) continue;
      subjects.add(subject);
      showing.isWaiting = false;
      due.push(showing);
    }
    if (due.length) this.#handOver(due);
    this.#lastEnd = performance.now();
    this.#cost = due.length ? (this.#lastEnd - now) / subjects.size : undefined;
  };
}
