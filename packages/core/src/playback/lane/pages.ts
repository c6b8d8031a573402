// A row is a head and some cells, at the same indices of a page's two arrays:
//
//            head                                    each cell
// numbers    time    rate  end     duration          start   from  to
// objects    rider   ease  timing  length of row     fields  site  extra
//
// A plain number has `fields`, and as its `extra` its channel, if that has a `changed` to call. Anything else has
// only its track, as its `extra`.
export const HEAD = 4;
export const CELL = 3;

const PAGE_SIZE = 2048;

export interface Page {
  readonly numbers: Float64Array;
  readonly objects: unknown[];
  /** Where the last row ends. */
  length: number;
}

/** Where a row is kept. */
export interface Seat {
  /** Undefined while it has no row. */
  page: Page | undefined;
  /** Where its row starts in that page. */
  row: number;
}

/** The lane's rows, in pages of a fixed size: one growing array spent a third of a start on copying itself. */
export class Pages {
  readonly pages: Page[] = [];
  #used = 0;
  #unused = 0;

  protected get isEmpty(): boolean {
    return !this.#used;
  }

  /** Makes room for a row of this many cells at the end, and returns its page. */
  protected seat(seat: Seat, cells: number): Page {
    const length = HEAD + CELL * cells;
    let page = this.pages.at(-1);
    if (!page || page.length + length > page.numbers.length) {
      const size = Math.max(length, PAGE_SIZE);
      // oxlint-disable-next-line unicorn/no-new-array -- filling it one by one is what pages avoid
      this.pages.push((page = { numbers: new Float64Array(size), objects: new Array(size), length: 0 }));
    }
    seat.page = page;
    page.objects[(seat.row = page.length)] = seat;
    page.objects[seat.row + 3] = length;
    page.length += length;
    this.#used += length;
    return page;
  }

  /** Gives a row to another. */
  handOver(seat: Seat, heir: Seat): void {
    heir.page = seat.page;
    heir.page!.objects[(heir.row = seat.row)] = heir;
    seat.page = undefined;
  }

  /** Empties a row, which leaves a gap. */
  leave(seat: Seat): void {
    const { objects } = seat.page!;
    const { row } = seat;
    const length = objects[row + 3] as number;
    for (let i = row; i < row + length; i++) objects[i] = undefined;
    objects[row + 3] = length;
    this.#used -= length;
    this.#unused += length;
    seat.page = undefined;
  }

  /** Everything that has a row. */
  seats(): Seat[] {
    const seats: Seat[] = [];
    for (const { objects, length } of this.pages) {
      for (let row = 0; row < length; row += objects[row + 3] as number)
        if (objects[row]) seats.push(objects[row] as Seat);
    }
    return seats;
  }

  /** Closes the gaps once they outweigh the rows, and drops the pages that this empties. */
  protected pack(): void {
    if (this.#unused <= this.#used) return;
    const { pages } = this;
    let last = 0;
    if (this.isEmpty) {
      pages.length = 1;
      pages[0].length = 0;
    }
    for (const page of pages) {
      const { numbers, objects, length } = page;
      page.length = 0;
      for (let row = 0, end: number; row < length; row = end) {
        const seat = objects[row] as Seat | undefined;
        end = row + (objects[row + 3] as number);
        if (!seat) continue;
        while (pages[last].length + end - row > pages[last].numbers.length) last++;
        const to = (seat.page = pages[last]);
        for (seat.row = to.length; row < end; row++, to.length++) {
          const object = objects[row];
          objects[row] = undefined;
          to.objects[to.length] = object;
          to.numbers[to.length] = numbers[row];
        }
      }
    }
    // One empty page of the usual size is kept for the next tween.
    pages.length = this.#used || pages[0].numbers.length === PAGE_SIZE ? last + 1 : 0;
    this.#unused = 0;
  }
}
