import type { Playback } from '../clip/playback.js';
import type { Conducted } from './conductor.js';

/** Has a playback that has just begun to run wait where it is, for this many milliseconds of its clock. */
export function postpone(playback: Playback, milliseconds: number): void {
  const { conductor } = playback as unknown as Conducted;
  conductor.postpone(conductor.cursor.clock.now() + milliseconds);
  conductor.reschedule();
}
