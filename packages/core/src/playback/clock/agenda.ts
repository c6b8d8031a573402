interface Entry<Item> {
  readonly item: Item;
  readonly moment: number;
  /** Decides between equal moments: the lower comes first. */
  readonly order: number;
  /** Its place in the heap. */
  index: number;
}

const precedes = (a: Entry<unknown>, b: Entry<unknown>): boolean =>
  a.moment < b.moment || (a.moment === b.moment && a.order < b.order);

/** Things that fall due at clock times. It is a binary heap, so those that are not due cost a step nothing. */
export class Agenda<Item> {
  readonly #heap: Entry<Item>[] = [];
  readonly #entries = new Map<Item, Entry<Item>>();

  /** What falls due first. */
  get first(): Item | undefined {
    return this.#heap[0]?.item;
  }

  /** When that is, or `Infinity`. */
  get next(): number {
    return this.#heap[0]?.moment ?? Infinity;
  }

  get entries(): readonly { readonly item: Item; readonly moment: number }[] {
    return this.#heap;
  }

  /** Adds an item, or moves it. */
  set(item: Item, moment: number, order: number): void {
    this.delete(item);
    const entry = { item, moment, order, index: this.#heap.length };
    this.#entries.set(item, entry);
    this.#heap.push(entry);
    this.#settle(entry);
  }

  delete(item: Item): void {
    const entry = this.#heap.length && this.#entries.get(item);
    if (!entry) return;
    this.#entries.delete(item);
    const last = this.#heap.pop()!;
    if (last === entry) return;
    this.#heap[(last.index = entry.index)] = last;
    this.#settle(last);
  }

  /** Moves an entry up or down to where it belongs. */
  #settle(entry: Entry<Item>): void {
    const heap = this.#heap;
    for (;;) {
      const { index } = entry;
      const parent = index ? heap[(index - 1) >> 1] : entry;
      const [left, right] = [heap[2 * index + 1], heap[2 * index + 2]];
      const child = right && precedes(right, left) ? right : left;
      const other = precedes(entry, parent) ? parent : child && precedes(child, entry) && child;
      if (!other) return;
      heap[(entry.index = other.index)] = entry;
      heap[(other.index = index)] = other;
    }
  }
}
