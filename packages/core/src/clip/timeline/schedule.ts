import type { Schedule, Score } from '../clip.js';
import { SLACK, type Timed } from '../rhythm.js';
import type { BoundTrack } from '../track.js';
import { cuesBetween } from './cues.js';
import { descending, IntervalIndex } from './interval-index.js';
import { beginAt, type Layout, type Loop } from './layout.js';
import { fixAnew, liveTurnsOf } from './live.js';
import { introduce } from './meet.js';
import { Sequence, type SequencedTurn } from './sequence.js';
import { indexWatches } from './watches.js';

const INSTANT = { duration: 0, repeat: 0, repeatDelay: 0, yoyo: false };
/** How far ahead, in milliseconds, a sleeping clock looks for the next call. */
const HORIZON = 2 ** 30;

/** Gathers the turns on each property into a sequence, and rival sequences into groups. */
function sequencesOf(turns: readonly SequencedTurn[]): Sequence[] {
  const holders = new Map<object, Map<string, SequencedTurn[]>>();
  for (const turn of turns) {
    const { holder, key } = turn.track;
    const keys = holders.get(holder) ?? holders.set(holder, new Map()).get(holder)!;
    (keys.get(key) ?? keys.set(key, []).get(key)!).push(turn);
  }
  return [...holders.values()].flatMap((keys) => {
    const sequences = [...keys.values()].map((own) => {
      // A copy has no spare capacity, which counts when there are many properties.
      const sequence = new Sequence(own.slice());
      for (const turn of own) turn.sequence = sequence;
      return sequence;
    });
    const group = sequences.filter(({ head }) => head.channel.rivals?.some((key) => keys.has(key)));
    for (const sequence of group) sequence.group = group;
    return sequences;
  });
}

/** Binds a laid-out timeline. `whole` is the outermost timeline. */
export function scoreOf(
  layout: Layout,
  whole: Loop,
  labels: ReadonlyMap<string, number>,
  duration: number,
): Score {
  const turns = layout.tweens
    .sort((a, b) => beginAt(a, 0) - beginAt(b, 0) || a.begin - b.begin)
    .map(({ track, begin, loops }, rank) => ({
      track,
      begin,
      loops,
      rank,
      sequence: undefined! as Sequence,
    }));
  const sequences = sequencesOf(turns);
  introduce(turns, sequences);
  const live = liveTurnsOf(turns);
  const indexOf = (chosen: SequencedTurn[]): IntervalIndex<SequencedTurn> =>
    new IntervalIndex(chosen, (turn) => Math.max(turn.track.end, live.get(turn)?.until ?? -Infinity));
  const all = indexOf(turns);
  const liveIndex = live.size ? indexOf([...live.keys()]) : undefined;
  const scripted = turns.filter(({ sequence }) => !sequence.head.channel.autonomous);
  const scriptedIndex = scripted.length < turns.length ? indexOf(scripted) : all;
  const calls = new IntervalIndex(layout.calls, ({ begin }) => begin);

  let visits = 0;
  let visitTrack: (track: BoundTrack, time: number) => void;
  let visitTime = 0;
  let groups: Set<readonly Sequence[]> | undefined;
  const visitInterval = descending<SequencedTurn>(({ sequence }) => {
    if (sequence.visit === visits) return;
    sequence.visit = visits;
    if (sequence.group) (groups ??= new Set()).add(sequence.group);
    else visitTrack(sequence.head, visitTime);
  });

  const schedule: Schedule = {
    labels,
    get parts(): Timed[] {
      const placed = [...turns, ...layout.calls];
      const callParts = layout.calls.map(({ begin }) => ({ timing: INSTANT, start: begin }));
      return [
        ...turns.map(({ track }) => track),
        ...callParts,
        ...new Set(placed.flatMap(({ loops }) => loops)),
        whole,
      ];
    },

    visit(from, to, realTime, visitor) {
      visits++;
      visitTrack = visitor;
      visitTime = to;
      const low = Number.isNaN(from) ? -Infinity : Math.min(from, to);
      const high = Number.isNaN(from) ? Infinity : Math.max(from, to);
      if (liveIndex) fixAnew(live, liveIndex, low, high);
      (realTime ? scriptedIndex : all).overlapping(low, high, visitInterval);
      if (!groups) return;
      for (const group of groups) {
        const scratch = { track: group[0].head, elapsed: 0 };
        for (const { head } of group.toSorted((a, b) => a.orderAt(to, scratch) - b.orderAt(to, scratch)))
          visitor(head, to);
      }
      groups = undefined;
    },

    mayCall: (from, to) => calls.next(Math.min(from, to) - 2 * SLACK, 1) <= Math.max(from, to) + SLACK,

    cues: (from, to, direction, inclusive) => cuesBetween(calls, whole, from, to, direction, inclusive),

    next(time, direction, realTime) {
      const next = (realTime ? scriptedIndex : all).next(time, direction);
      const limit = Math.min(Math.abs(next - time), direction < 0 ? time : duration - time, HORIZON);
      // Calls in loops have no list of times, so the search widens until it meets one.
      for (let reach = 16; layout.calls.length && reach < 2 * limit + 32; reach *= 2) {
        const cue = schedule.cues(time, time + direction * Math.min(reach, limit), direction, false)[0];
        if (cue) return cue.time;
      }
      return limit < HORIZON || !layout.calls.length ? next : time + direction * HORIZON;
    },
  };
  return {
    tracks: sequences.map(({ head }) => head),
    duration,
    timing: whole.timing,
    start: whole.start,
    schedule,
    watches: layout.watches.length
      ? indexWatches(layout.watches, new Map(turns.map(({ track, sequence }) => [track, sequence.head])))
      : undefined,
  };
}
