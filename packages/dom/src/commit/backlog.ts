import { clamp } from '@ease/core';
import type { Subject } from '../page/subject.js';
import { inNextFrame, isCalm } from './pace.js';
import type { Showing } from './showing.js';

/** Up to this many subjects are sampled at once. */
const SMALL_BATCH = 32;
/** The milliseconds of each frame that handing over may take. */
const BUDGET = 8;

export const isSmallBatch = (showings: readonly Showing[]): boolean =>
  new Set(showings.map(({ state }) => state.subject)).size <= SMALL_BATCH;

/** The properties that script shows until the browser is given them: oldest first, and some in each frame. */
export class Backlog {
  readonly #handOver: (showings: Showing[]) => void;
  readonly #waiting = new Set<Showing>();
  /** How many subjects fit in the budget, going by the last frame. */
  #size = SMALL_BATCH / 4;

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
    const subjects = new Set<Subject>();
    const due: Showing[] = [];
    if (this.#waiting.size) inNextFrame(this.#takeTurn);
    for (const showing of this.#waiting) {
      const { subject } = showing.state;
      // The properties of a subject go together, as they may share a native animation.
      if (!(subjects.size < this.#size || subjects.has(subject)) || !isCalm(showing.pace!, now)) continue;
      subjects.add(subject);
      showing.isWaiting = false;
      due.push(showing);
    }
    if (!due.length) return;
    this.#handOver(due);
    this.#size = clamp((subjects.size * BUDGET) / (performance.now() - now), 1, SMALL_BATCH);
  };
}
