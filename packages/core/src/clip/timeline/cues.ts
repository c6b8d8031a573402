import { type Cue, MAX_REPEATS } from '../clip.js';
import { SLACK } from '../rhythm.js';
import type { IntervalIndex } from './interval-index.js';
import { type Loop, marksOfPlay, type PlacedCall, playsBetween } from './layout.js';

/** The first plays that a move touches may be touched only in part, and so have no call. The next is whole. */
const EDGE_PLAYS = 3;

/**
 * The calls met on the way between two clip times, in order. One at `from` counts only if `inclusive`. `whole`
 * is the outermost timeline.
 */
export function cuesBetween(
  calls: IntervalIndex<PlacedCall>,
  whole: Loop,
  from: number,
  to: number,
  direction: number,
  inclusive: boolean,
): Cue[] {
  let allowance = MAX_REPEATS;

  /** Once the allowance is spent, a loop gives the calls of one play, and its further plays are passed over. */
  function inLoop(loop: Loop, inner: IntervalIndex<PlacedCall>, low: number, high: number): Cue[] {
    const [first, last] = playsBetween(loop, Math.max(low, loop.begin), high);
    const plays: Cue[][] = [];
    for (let i = 0; i <= last - first && (allowance > 0 || (!plays.length && i < EDGE_PLAYS)); i++) {
      const play = direction < 0 ? last - i : first + i;
      const before = allowance;
      const cues = marksOfPlay(loop, play, low, high, (a, b) => find(inner, a, b)).filter(
        ({ time }) => time >= loop.begin - SLACK,
      );
      // Loops inside this one have counted some of these already.
      if (plays.length || i >= EDGE_PLAYS) allowance = Math.min(allowance, before - (cues.length || 1));
      if (cues.length) plays.push(loop === whole ? cues : cues.map((cue) => ({ ...cue, play: 0 })));
    }
    return (direction < 0 ? plays.reverse() : plays).flat();
  }

  function find(index: IntervalIndex<PlacedCall>, low: number, high: number): Cue[] {
    const found: Cue[][] = [];
    index.overlapping(low, high, ({ item, loop, inner, begin }) => {
      found.push(loop ? inLoop(loop, inner!, low, high) : [{ time: begin, play: 0, call: item!.call }]);
    });
    return found
      .reverse()
      .flat()
      .sort((a, b) => a.time - b.time);
  }

  const cues = find(calls, Math.min(from, to), Math.max(from, to)).filter(
    ({ time }) =>
      direction * (time - from) > (inclusive ? -SLACK : SLACK) && direction * (to - time) >= -SLACK,
  );
  return direction < 0 ? cues.reverse() : cues;
}
