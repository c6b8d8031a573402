import { isBlend } from '../css/value.js';
import type { Questions } from '../state/measure.js';
import type { PropertyState } from '../state/property-state.js';
import type { Showing } from './showing.js';

/** What the phases of one commit share. */
export class Work {
  readonly now = performance.now();
  /** The properties whose new movements need sampling. */
  readonly costly: Showing[] = [];
  readonly questions: Questions = new Map();
  /** Whether styles may be read between writes. */
  mayRead = true;
  /** The transforms whose declarations were removed, and which may need `none`. */
  readonly resting: PropertyState[] = [];
  /** What is shown for now, and must be settled by a commit that may read. */
  readonly unsettled = new Set<Showing>();
  readonly failed = new Set<Showing>();
  readonly errors: unknown[] = [];

  /** Takes properties through a phase. One that fails is not written, and the others go on. */
  each(showings: readonly Showing[], phase: (showing: Showing, work: Work) => void): void {
    for (const showing of showings) {
      try {
        phase(showing, this);
      } catch (error) {
        this.errors.push(error);
        this.failed.add(showing);
        showing.values = undefined;
      }
    }
  }

  /** Whether a blend is shown by a paused animation. Only a moment that is to last is worth measuring. */
  holds({ state, plan, values }: Showing): boolean {
    return isBlend(values![0]) && !plan && !state.isCompound && !(state.isIdle && this.mayRead);
  }
}
