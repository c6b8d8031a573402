import { refuse } from '../../input/check.js';
import type { Clock } from '../types.js';
import { FrameClock } from './frame-clock.js';
import { Scheduler } from './scheduler.js';

let frameClock: FrameClock | undefined;
let defaultClock: Scheduler | undefined;

/** The clock that a `clock` option stands for. */
export function clockFor(clock: unknown): Scheduler {
  if (clock === undefined) return defaultClock ?? (frameClock ??= new FrameClock());
  return clock instanceof Scheduler ? clock : refuse('clock', clock, 'made by createClock()');
}

/** Sets the clock of playbacks that start from now on and name none. With no argument, the frame clock returns. */
export function setDefaultClock(clock?: Clock): void {
  defaultClock = clock === undefined ? clock : clockFor(clock);
}
