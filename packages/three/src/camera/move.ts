import { type Channel, phaseAt, type Track } from '@ease/core/adapter';
import type { Quaternion, Vector3 } from 'three';
import { commitAngles } from '../scene/angles.js';
import { Refresh } from '../scene/refresh.js';
import { PRESENT, type View, viewFrom } from './view.js';

/** The value at an eased progress through a segment, with the scene as `view` has it. */
export type Course = (segment: number, progress: number, view: View) => number[];

/** The channel of a value that depends on where other things are. */
export interface Move extends Channel<object, number[]> {
  /** The scene as the whole clip has it, `elapsed` milliseconds after the track's start. Only clips set it. */
  viewAt?: (track: Track<object, number[]>, elapsed: number) => View;
}

/**
 * Makes `channel`, which writes `target`, follow a course. `plan` makes that when the tween's turn comes, from
 * its keyframes and the scene then. `carried` is a position that the same tween moves.
 */
export function moveOf(
  channel: Channel<object, number[]>,
  target: Vector3 | Quaternion,
  plan: (keyframes: readonly unknown[], start: View) => Course,
  carried?: Vector3,
): Move {
  const write = channel.write!.bind(channel);
  let start = PRESENT;
  let course: Course | undefined;
  let last: { value: number[]; again: () => number[] } | undefined;
  const move: Move = Object.assign(channel, {
    // Core calls this whenever it fixes the start. `evaluate` does the mixing.
    mix(from: number[]) {
      start = viewFrom(PRESENT, carried, carried?.clone());
      course = undefined;
      return () => from;
    },
    evaluate(track: Track<object, number[]>, elapsed: number): number[] {
      const keyframes = track.keyframes!;
      const phase = phaseAt(track.timing, elapsed);
      const segment = keyframes.segmentAt(Math.max(0, phase));
      const again = (): number[] => {
        const { viewAt } = move;
        // A move that depends on itself, as by looking at its own child, then sees the scene as it is.
        move.viewAt = undefined;
        try {
          const now = course ?? plan(keyframes.values, viewAt?.(track, 0) ?? start);
          if (phase >= 0) course = now;
          return now(segment, keyframes.progressAt(phase, segment), viewAt?.(track, elapsed) ?? PRESENT);
        } finally {
          move.viewAt = viewAt;
        }
      };
      return (last = { value: again(), again }).value;
    },
    write(track: Track<object, number[]>, value: number[]): void {
      write(track, value);
      if (value !== last?.value) return;
      const { again } = last;
      // What it depends on may be written later in this frame. So may the target itself, which then stays.
      new Refresh(() => {
        commitAngles();
        if (target.toArray().every((each, i) => each === value[i])) write(track, again());
      }).changed();
    },
  });
  return move;
}
