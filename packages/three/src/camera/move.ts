import { type Channel, type Keyframes, phaseAt, type Timing, type Track } from '@ease/core/adapter';
import type { Quaternion, Vector3 } from 'three';
import { commitAngles } from '../scene/angles.js';
import { Refresh } from '../scene/refresh.js';
import { type Carried, takenAt, viewAlong } from './carried.js';
import { PRESENT, type View, viewKeeping } from './view.js';

/** What is known of a move when its turn comes. */
export interface Outlook {
  readonly keyframes: Keyframes;
  /** The scene that it starts from. */
  readonly start: View;
  /** Whether it knows of any tracks that change the scene. */
  readonly foresees: boolean;
  /** The scene at a phase of its first play, as far as that can be foreseen. */
  readonly viewAt: (phase: number) => View;
}

/** One moment of a move. Here `viewAt` is for the present play, and all is as live as `view`. */
export interface Moment extends Outlook {
  /** -1 before the start. */
  readonly phase: number;
  readonly segment: number;
  /** The eased progress through the segment. */
  readonly progress: number;
  readonly view: View;
  /** If another tween has taken its cargo: at what phase, and how much of the rest of that play has passed. */
  readonly loss: { phase: number; share: number } | undefined;
}

export type Course = (moment: Moment) => number[];

/** The channel of a value that depends on where other things are. */
export interface Move extends Channel<object, number[]> {
  /** The scene as the whole clip has it, `elapsed` milliseconds after the track's start. Only clips set it. */
  viewAt?: (track: Track<object, number[]>, elapsed: number) => View;
}

/** What else the same tween moves: the vectors, and those of their tracks that are known. */
export interface Cargo {
  readonly vectors: readonly Vector3[];
  readonly tracks?: Carried;
}

/** Milliseconds that keep the end of a play apart from the start of the next. */
const MARGIN = 1e-5;
/** Within this many milliseconds of the next play, core is in it. */
const SLACK = 2e-7;

/** The milliseconds after its start at which a tween is at `phase`, in the play that it is in after `elapsed`. */
function timeOf({ duration, repeat, repeatDelay, yoyo }: Timing, elapsed: number, phase: number): number {
  const period = duration + repeatDelay;
  const play = Math.min(Math.floor((Math.max(0, elapsed) + SLACK) / period), repeat) || 0;
  const within = duration * (yoyo && play % 2 ? 1 - phase : phase);
  return play * period + (play < repeat && !yoyo ? Math.min(within, period - MARGIN) : within);
}

function lossOf(timing: Timing, taken: number, elapsed: number): Moment['loss'] {
  if (taken > elapsed) return undefined;
  const end = Math.max(timeOf(timing, taken, 0), timeOf(timing, taken, 1));
  return {
    phase: Math.max(0, phaseAt(timing, taken)),
    share: elapsed < end ? (elapsed - taken) / (end - taken) : 1,
  };
}

/** Makes `channel`, which writes `target`, follow a course. `plan` makes that when the tween's turn comes. */
export function moveOf(
  channel: Channel<object, number[]>,
  target: Vector3 | Quaternion,
  plan: (outlook: Outlook) => Course,
  { vectors, tracks = new Map() }: Cargo,
): Move {
  const write = channel.write!.bind(channel);
  let kept = PRESENT;
  let course: Course | undefined;
  /** Until it has been shown under way, its course is a draft, made for a later tween to start from. */
  let hasBegun = false;
  let last: { value: number[]; phase: number; again: () => number[] } | undefined;

  function valueAt(track: Track<object, number[]>, elapsed: number, inClip: Move['viewAt']): number[] {
    const { timing } = track;
    const keyframes = track.keyframes!;
    const viewAfter = (time: number, since?: number): View =>
      inClip?.(track, time) ?? viewAlong(tracks, track.start + time, since);
    const start = inClip?.(track, 0) ?? kept;
    const outlook: Outlook = {
      keyframes,
      start,
      foresees: !!inClip || tracks.size > 0,
      viewAt: (phase) => viewAfter(timeOf(timing, 0, phase)),
    };
    const phase = phaseAt(timing, elapsed);
    const segment = keyframes.segmentAt(Math.max(0, phase));
    return (phase < 0 ? plan(outlook) : (course ??= plan(outlook)))({
      ...outlook,
      phase,
      segment,
      progress: keyframes.progressAt(phase, segment),
      view: inClip?.(track, elapsed) ?? PRESENT,
      loss: inClip
        ? undefined
        : lossOf(timing, takenAt(tracks, track.start + elapsed) - track.start, elapsed),
      viewAt: (other) => viewAfter(timeOf(timing, elapsed, other), track.start + elapsed),
    });
  }

  const move: Move = Object.assign(channel, {
    // Core calls this whenever it fixes the start. `evaluate` does the mixing.
    mix(from: number[]) {
      if (!hasBegun) [kept, course] = [viewKeeping(vectors), undefined];
      return () => from;
    },
    evaluate(track: Track<object, number[]>, elapsed: number): number[] {
      const again = (): number[] => {
        const { viewAt } = move;
        // A move that depends on itself, as by looking at its own child, then sees the scene as it is.
        move.viewAt = undefined;
        try {
          return valueAt(track, elapsed, viewAt);
        } finally {
          move.viewAt = viewAt;
        }
      };
      return (last = { value: again(), phase: phaseAt(track.timing, elapsed), again }).value;
    },
    write(track: Track<object, number[]>, value: number[]): void {
      write(track, value);
      if (value !== last?.value) return;
      const { again, phase } = last;
      hasBegun ||= phase >= 0;
      // What it depends on may be written later in this frame. So may the target itself, which then stays.
      new Refresh(() => {
        commitAngles();
        if (target.toArray().every((each, i) => each === value[i])) write(track, again());
      }).changed();
    },
  });
  return move;
}
