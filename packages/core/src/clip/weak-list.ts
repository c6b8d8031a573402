/** A list that keeps nothing alive. */
export class WeakList<Item extends object> {
  #references: WeakRef<Item>[] = [];
  /** The length at which the dead are next swept out. */
  #limit = 8;

  add(reference: WeakRef<Item>): void {
    if (this.#references.push(reference) < this.#limit) return;
    this.#references = this.#references.filter((each) => each.deref());
    this.#limit = 8 + 2 * this.#references.length;
  }

  get items(): Item[] {
    return this.#references.flatMap((reference) => reference.deref() ?? []);
  }
}
