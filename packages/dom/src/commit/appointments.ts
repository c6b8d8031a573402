import { inMicrotask } from '../script-run.js';

/** The longest delay that a timer takes. */
const LONGEST_TIMER = 2 ** 31;

/** Calls back for items after a while. Those that are due in the same microtask come in one call. */
export class Appointments<Item> {
  readonly #keep: (items: Item[]) => void;
  readonly #inMicrotask = new Set<Item>();

  constructor(keep: (items: Item[]) => void) {
    this.#keep = keep;
  }

  /** Returns a function that calls it off. */
  after(milliseconds: number, item: Item): (() => void) | undefined {
    if (!(milliseconds < LONGEST_TIMER)) return undefined;
    const timer = setTimeout(this.#keep, milliseconds, [item]);
    return () => clearTimeout(timer);
  }

  soon(item: Item): void {
    const due = this.#inMicrotask;
    if (!due.size) {
      inMicrotask(() => {
        const items = [...due];
        due.clear();
        this.#keep(items);
      });
    }
    due.add(item);
  }
}
