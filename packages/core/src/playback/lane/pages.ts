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

/** An ended playback that its user keeps holds on to the numbers of one page, so a page is small. */
const PAGE_SIZE = 1024;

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

/**
 * The lane's rows, in pages of a fixed size: one growing array spent a third of a start on copying itself. The
 * numbers of a row are never overwritten by another's, so a playback can read them after it has left.
 */
export class Pages {
  protected pages: Page[] = [];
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

  /** Once the gaps outweigh the rows, and a page, moves the rows to new pages. */
  protected pack(): void {
    if (this.#unused <= Math.max(this.#used, PAGE_SIZE)) return;
    const seats = this.isEmpty ? [] : this.seats();
    this.pages = [];
    this.#used = this.#unused = 0;
    for (const seat of seats) {
      const { row } = seat;
      const from = seat.page!;
      const length = from.objects[row + 3] as number;
      const to = this.seat(seat, (length - HEAD) / CELL);
      for (let i = 0; i < length; i++) {
        to.objects[seat.row + i] = from.objects[row + i];
        to.numbers[seat.row + i] = from.numbers[row + i];
      }
    }
  }
}
