import { inMicrotask } from '../script-run.js';

/** The longest delay that a timer takes. */
const LONGEST_TIMER = 2 ** 31;

/** Calls back for items after a while. Those that are due in the same frame or microtask come in one call. */
export class Appointments<Item> {
  readonly #keep: (items: Item[]) => void;
  readonly #inFrame = new Set<Item>();
  readonly #inMicrotask = new Set<Item>();

  constructor(keep: (items: Item[]) => void) {
    this.#keep = keep;
  }

  /** Each of these returns a function that calls it off. */
  after(milliseconds: number, item: Item): (() => void) | undefined {
    if (!(milliseconds < LONGEST_TIMER)) return undefined;
    const timer = setTimeout(this.#keep, milliseconds, [item]);
    return () => clearTimeout(timer);
  }

  nextFrame(item: Item): () => void {
    return this.#join(this.#inFrame, item, requestAnimationFrame);
  }

  soon(item: Item): () => void {
    return this.#join(this.#inMicrotask, item, inMicrotask);
  }

  #join(due: Set<Item>, item: Item, schedule: (task: () => void) => unknown): () => void {
    if (!due.size) {
      schedule(() => {
        const items = [...due];
        due.clear();
        this.#keep(items);
      });
    }
    due.add(item);
    return () => due.delete(item);
  }
}
