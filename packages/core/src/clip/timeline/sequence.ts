import { lastAtMost } from '../../easing/last-at-most.js';
import { SLACK } from '../rhythm.js';
import { type BoundTrack, type Location, STEP, type Succession } from '../track.js';
import { beginAt, fold, groupByLoop, type Loop, type PlacedTween } from './layout.js';
import { SortedTimes } from './sorted-times.js';

/** A tween on one property, with its place among all that start in the timeline. */
export interface Turn extends PlacedTween {
  readonly rank: number;
}

export interface SequencedTurn extends Turn {
  sequence: Sequence;
}

/** The turns on one property that lie within the same loops, in the order in which they begin. */
export class Turns {
  readonly turns: readonly Turn[];
  readonly depth: number;
  readonly begins: SortedTimes;
  /** Those of them that lie in each further loop. */
  readonly inner: ReadonlyMap<Loop, Turns> | undefined;
  #ranks: number[] | undefined;

  constructor(turns: readonly Turn[], depth: number) {
    this.turns = turns;
    this.depth = depth;
    this.begins = new SortedTimes(turns.map((turn) => beginAt(turn, depth)));
    if (turns.some((turn) => turn.loops[depth])) {
      this.inner = new Map(
        [...groupByLoop(turns, depth)].map(([loop, group]) => [loop, new Turns(group, depth + 1)]),
      );
    }
  }

  /**
   * The turn that began last decides. If it lies in a loop, the loop's own time decides among the turns there.
   * With `before`, only earlier turns count, at the moment when that one first begins.
   */
  locate(time: number, out: Location, before?: Turn): Turn {
    const { turns, depth } = this;
    let index = this.begins.indexAt(time + SLACK);
    if (before) {
      this.#ranks ??= turns.map(({ rank }) => rank);
      index = Math.min(index, lastAtMost(this.#ranks, before.rank - 1, turns.length - 1));
    }
    const turn = turns[Math.max(0, index)];
    const loop = turn.loops[depth];
    if (loop && index >= 0) {
      const inner = before?.loops[depth] === loop ? beginAt(before, depth + 1) : fold(loop, time);
      return this.inner!.get(loop)!.locate(inner, out, before);
    }
    out.track = turn.track;
    out.elapsed = index < 0 ? -Infinity : time - turn.track.start;
    return turn;
  }
}

/** All the tweens of a timeline on one property. Each takes over from the one before it. */
export class Sequence extends Turns implements Succession {
  readonly head: BoundTrack;
  readonly begin: number;
  /** This sequence and those on rival properties, where there are any. */
  group: readonly Sequence[] | undefined;
  /** The last visit that found it. */
  visit = 0;
  original: unknown;
  #isFixed = false;

  constructor(turns: readonly Turn[]) {
    super(turns, 0);
    this.head = turns[0].track;
    this.begin = this.begins.times[0];
    this.head.succession = this;
  }

  fixRest(original: unknown): void {
    this.original = original;
    this.#isFixed = true;
    const { group } = this;
    if (!group) {
      for (let i = 1; i < this.turns.length; i++) this.fix(this.turns[i]);
    } else if (group.every((sequence) => sequence.#isFixed)) {
      const turns = group.flatMap((sequence) => sequence.turns.map((turn) => [sequence, turn] as const));
      for (const [sequence, turn] of turns.sort((a, b) => a[1].rank - b[1].rank)) sequence.fix(turn);
    }
  }

  /** What decides just as `turn` begins, if anything here precedes it. */
  #before(turn: Turn): (Location & { rank: number }) | undefined {
    if (this.turns[0].rank >= turn.rank) return undefined;
    const location = { track: this.head, elapsed: 0, rank: 0 };
    location.rank = this.locate(beginAt(turn, 0), location, turn).rank;
    return location;
  }

  /** Fixes the start of one of its turns, from what precedes it. */
  fix(turn: Turn): void {
    const { track } = turn;
    const own = this.#before(turn);
    const earlier = this.group
      ?.flatMap((sequence) => sequence.#before(turn) ?? [])
      .sort((a, b) => a.rank - b.rank);
    if (earlier?.some((location) => location.track.key !== track.key) && track.channel.read) {
      const writes = earlier.map((each) => [each.track, each.track.valueAfter(each.elapsed)] as const);
      track.fixAlone(track.channel.read(track, writes));
    } else if (own) {
      const velocity = track.timing.inherits ? own.track.velocityAfter(own.elapsed, 1) : undefined;
      track.fixAlone(own.track.valueAfter(own.elapsed), velocity && this.#directionAt(turn, own) * velocity);
    } else if (track.channel.meet) track.fixAlone(this.original);
  }

  /** Whether the turn before runs forwards (1), backwards in a yoyo (-1) or rests in a loop's pause (0). */
  #directionAt(turn: Turn, own: Location): number {
    const later = { track: this.head, elapsed: 0 };
    this.locate(beginAt(turn, 0) + STEP, later, { ...turn, begin: turn.begin + STEP });
    return later.track === own.track ? Math.sign(later.elapsed - own.elapsed) : 0;
  }

  /** Where it comes in its group's order of writes: those yet to begin, latest first, then the rest. */
  orderAt(time: number, scratch: Location): number {
    const turn = this.locate(time, scratch);
    return scratch.elapsed === -Infinity && turn === this.turns[0] ? -1 - turn.rank : turn.rank;
  }
}
