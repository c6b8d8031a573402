import { foldTime, isBackwards, periodOf, playAt, SLACK, type Timed } from '../rhythm.js';
import type { BoundTrack } from '../track.js';
import type { Watch } from '../watch.js';

// A timeline is laid out flat: every time is a clip time in the first play of each timeline around it.
// Only timelines that repeat or start part-way leave a trace, as loops.

/** A timeline that repeats or starts part-way. */
export interface Loop extends Timed {
  /** When it appears. With a negative delay, that is after its start. */
  readonly begin: number;
}

export interface Placed {
  readonly begin: number;
  /** The loops that it lies in, outermost first. */
  readonly loops: readonly Loop[];
}

export interface PlacedTween extends Placed {
  readonly track: BoundTrack;
}

export interface PlacedCall extends Placed {
  readonly call: () => void;
}

export interface PlacedWatch extends Placed, Watch {}

export interface Layout {
  readonly tweens: PlacedTween[];
  readonly calls: PlacedCall[];
  readonly watches: PlacedWatch[];
}

/** When something first appears, as seen from inside `depth` of its loops. */
export function beginAt({ begin, loops }: Placed, depth: number): number {
  for (let i = depth; i < loops.length; i++) begin = Math.max(begin, loops[i].begin);
  return begin;
}

/** The time in a loop's first play that shows the same as `time`. */
export function fold({ timing, start }: Timed, time: number): number {
  return start + foldTime(timing, time - start);
}

/** The items that lie in each loop at this depth, in their order. */
export function groupByLoop<Item extends Placed>(items: readonly Item[], depth: number): Map<Loop, Item[]> {
  const groups = new Map<Loop, Item[]>();
  for (const item of items) {
    const loop = item.loops[depth];
    if (loop) (groups.get(loop) ?? groups.set(loop, []).get(loop)!).push(item);
  }
  return groups;
}

type Find<Mark> = (low: number, high: number) => Mark[];

/** The first and last play that may touch `low` to `high`. */
export function playsBetween({ timing, start }: Timed, low: number, high: number): [number, number] {
  return [Math.max(0, playAt(timing, low - start) - 1), playAt(timing, high - start)];
}

/**
 * Where some marks of the first play recur in another, from `low` to `high`, in order. `find` gives the marks
 * between two times of the first play. A few may fall just outside the range.
 */
export function marksOfPlay<Mark extends { readonly time: number }>(
  { timing, start }: Timed,
  play: number,
  low: number,
  high: number,
  find: Find<Mark>,
): (Mark & { play: number })[] {
  const { duration } = timing;
  const shift = play && play * periodOf(timing);
  const from = Math.max(0, low - start - shift) - SLACK;
  const to = Math.min(duration, high - start - shift) + SLACK;
  if (from > to) return [];
  const backwards = isBackwards(timing, play);
  const found = backwards
    ? find(start + duration - to, start + duration - from).reverse()
    : find(start + from, start + to);
  return found.flatMap((mark) => {
    const within = backwards ? duration - (mark.time - start) : mark.time - start;
    // A yoyo passes its turning point once.
    return timing.yoyo && play && within < SLACK ? [] : { ...mark, time: start + shift + within, play };
  });
}

/** The same for each play that touches `low` to `high`. */
export function unroll<Mark extends { readonly time: number }>(
  timed: Timed,
  low: number,
  high: number,
  find: Find<Mark>,
): (Mark & { play: number })[] {
  const [first, last] = playsBetween(timed, low, high);
  return Array.from({ length: last - first + 1 }, (_, i) =>
    marksOfPlay(timed, first + i, low, high, find),
  ).flat();
}
