import { lengthOf, playAt, SLACK } from '../rhythm.js';
import { fold, groupByLoop, type Loop, type Placed } from './layout.js';
import { SortedTimes } from './sorted-times.js';

/** An item, or a loop with its own index, and the time it takes. */
export interface Interval<Item extends Placed> {
  readonly begin: number;
  readonly end: number;
  readonly item?: Item;
  readonly loop?: Loop;
  readonly inner?: IntervalIndex<Item>;
}

/** Finds what a stretch of time touches, at a cost that grows with what it finds, not with what is held. */
export class IntervalIndex<Item extends Placed> {
  readonly #intervals: Interval<Item>[] = [];
  readonly #begins: SortedTimes;
  /** The latest end among the intervals up to each one. */
  readonly #reach: number[] = [];
  /** For each interval, the nearest one before it that ends later. */
  readonly #longer: number[] = [];

  constructor(items: readonly Item[], endOf: (item: Item) => number, depth = 0) {
    const intervals = this.#intervals;
    const groups = groupByLoop(items, depth);
    for (const item of items) {
      const loop = item.loops[depth];
      if (!loop) intervals.push({ begin: item.begin, end: Math.max(item.begin, endOf(item)), item });
      else if (groups.get(loop)![0] === item) {
        const end = Math.max(loop.begin, loop.start + lengthOf(loop.timing));
        intervals.push({
          begin: loop.begin,
          end,
          loop,
          inner: new IntervalIndex(groups.get(loop)!, endOf, depth + 1),
        });
      }
    }
    intervals.sort((a, b) => a.begin - b.begin);
    this.#begins = new SortedTimes(intervals.map(({ begin }) => begin));
    intervals.forEach(({ end }, i) => {
      let longer = i - 1;
      while (longer >= 0 && intervals[longer].end <= end) longer = this.#longer[longer];
      this.#longer.push(longer);
      this.#reach.push(i ? Math.max(end, this.#reach[i - 1]) : end);
    });
  }

  /** Visits the intervals at this level that touch `low` to `high`, latest first. */
  overlapping(
    low: number,
    high: number,
    visitor: (interval: Interval<Item>, low: number, high: number) => void,
  ): void {
    let i = this.#begins.indexAt(high + SLACK);
    while (i >= 0 && this.#reach[i] >= low - SLACK) {
      if (this.#intervals[i].end < low - SLACK) i = this.#longer[i];
      else visitor(this.#intervals[i--], low, high);
    }
  }

  /** The nearest time, from `time` on in this direction, that lies in an interval. */
  next(time: number, direction: number): number {
    const i = this.#begins.indexAt(time);
    const reach = i < 0 ? -Infinity : this.#reach[i];
    return direction < 0
      ? Math.min(time, reach)
      : reach > time
        ? time
        : (this.#begins.times[i + 1] ?? Infinity);
  }
}

/** A visitor for `overlapping` that goes into loops, and gives `visit` each item that may have changed. */
export function descending<Item extends Placed>(
  visit: (item: Item, low: number, high: number) => void,
): (interval: Interval<Item>, low: number, high: number) => void {
  return function visitor({ item, loop, inner }, low, high) {
    if (!loop) return visit(item!, low, high);
    const { timing, start } = loop;
    if (low < loop.begin + SLACK || playAt(timing, low - start) !== playAt(timing, high - start)) {
      // Entering the loop, or starting it again, may change anything in it.
      return inner!.overlapping(-Infinity, Infinity, visitor);
    }
    const from = fold(loop, low);
    const to = fold(loop, high);
    inner!.overlapping(Math.min(from, to), Math.max(from, to), visitor);
  };
}
