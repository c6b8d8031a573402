import { descending, type IntervalIndex } from './interval-index.js';
import type { SequencedTurn } from './sequence.js';

// A channel with `meet` may follow what the timeline does not move, so its end is not known beforehand. Nor are
// the starts of the later turns on its property. All these turns are live.

interface Live {
  /** The live turn that its start comes from. */
  readonly before: SequencedTurn | undefined;
  /** It is written until the next turn begins, or else while its target has live turns, so that none jumps. */
  until: number | undefined;
}

type LiveTurns = ReadonlyMap<SequencedTurn, Live>;

export function liveTurnsOf(turns: readonly SequencedTurn[]): LiveTurns {
  const live = new Map<SequencedTurn, Live>();
  const latest = new Map<object, SequencedTurn>();
  const ends = new Map<object, number>();
  for (const turn of turns) {
    const { track, sequence } = turn;
    const property = sequence.group ?? sequence;
    const before = latest.get(property);
    if (!before && !track.channel.meet) continue;
    if (before) live.get(before)!.until = turn.begin;
    live.set(turn, { before, until: undefined });
    latest.set(property, turn);
    ends.set(track.target, Math.max(track.end, ends.get(track.target) ?? 0));
  }
  for (const turn of latest.values()) live.get(turn)!.until = ends.get(turn.track.target);
  return live;
}

/** Fixes the starts of the live turns between two times, and of those between each and the last that meets. */
export function fixAnew(
  live: LiveTurns,
  index: IntervalIndex<SequencedTurn>,
  low: number,
  high: number,
): void {
  const due = new Set<SequencedTurn>();
  index.overlapping(
    low,
    high,
    descending((turn) => due.add(turn)),
  );
  for (const turn of due) {
    const { before } = live.get(turn)!;
    if (before && !before.track.channel.meet) due.add(before);
  }
  for (const turn of [...due].sort((a, b) => a.rank - b.rank)) turn.sequence.fix(turn);
}
