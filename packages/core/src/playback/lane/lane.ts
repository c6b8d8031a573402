import type { Channel } from '../../clip/channel.js';
import { lengthOf, phaseAt, SLACK } from '../../clip/rhythm.js';
import type { Timing } from '../../clip/timing.js';
import type { BoundTrack } from '../../clip/track.js';
import type { Easing } from '../../easing/easing.js';
import { checkNumber } from '../../input/check.js';
import { report } from '../batch.js';
import type { Packed, Scheduler } from '../clock/scheduler.js';
import type { Conducted } from '../conductor.js';
import { CELL, HEAD, type Page, Pages, type Seat } from './pages.js';
import { type Fields, type Site, store } from './store.js';
import { writeTrack } from '../write.js';

/** A playback that has a row in a lane. */
export interface Rider extends Conducted, Seat {
  /** Its row has come to its end. */
  onLaneEnd(): void;
}

/** The clock time until a tween has something to write, after a move between two of its own times; else 0. */
function waitFor(timing: Timing, from: number, to: number, rate: number): number {
  const length = lengthOf(timing);
  if (from < -SLACK && to < -SLACK) return rate > 0 ? -to / rate : Infinity;
  if (from > length + SLACK && to > length + SLACK) return rate < 0 ? (length - to) / rate : Infinity;
  return 0;
}

function tellEnded({ numbers, objects }: Page, length: number): void {
  for (let row = 0; row < length; row += objects[row + 3] as number)
    if (numbers[row] === numbers[row + 2]) (objects[row] as Rider | undefined)?.onLaneEnd();
}

/** Fills the cell with this index in a rider's row. */
export function setCell(
  { page, row }: Seat,
  index: number,
  start: number,
  from: number,
  to: number,
  fields?: object,
  site?: Site,
  extra?: BoundTrack | Channel,
): void {
  const { numbers, objects } = page!;
  const cell = row + HEAD + CELL * index;
  numbers[cell] = start;
  numbers[cell + 1] = from;
  numbers[cell + 2] = to;
  objects[cell] = fields;
  objects[cell + 1] = site;
  objects[cell + 2] = extra;
}

/**
 * The hot loop: running tweens, packed. A frame reads two arrays from end to end, where following pointers
 * from playback to track to number would wait on memory at each step. A playback boards when it runs
 * steadily, and leaves whenever anything else happens to it.
 */
export class Lane extends Pages implements Packed {
  readonly clock: Scheduler;
  /** The clock time that the rows' times are for. */
  stamp: number;
  /** After a step: the clock time until a row has something to write. */
  rest = 0;
  #isRunning = false;
  /** The row that is being written, so that a step can go on after it throws. */
  #row = 0;

  constructor(clock: Scheduler) {
    super();
    this.clock = clock;
    this.stamp = clock.time;
  }

  get riders(): Rider[] {
    return this.seats() as Rider[];
  }

  /** Has a row that has had no step start at this clock time. */
  postpone({ page, row }: Rider, moment: number): void {
    page!.numbers[row] = Math.min(page!.numbers[row], this.stamp - moment);
  }

  /** Starts a row, whose cells `setCell` then fills. `end` is the time at which it is over, in its direction. */
  board(rider: Rider, cells: number, timing: Timing, time: number, rate: number, end: number): void {
    if (!this.#isRunning) this.pack();
    const { numbers, objects } = this.seat(rider, cells);
    const { row } = rider;
    numbers[row] = time;
    numbers[row + 1] = rate;
    numbers[row + 2] = end;
    numbers[row + 3] = timing.duration;
    objects[row + 1] = timing.ease;
    objects[row + 2] = timing;
  }

  /** Moves every row by the clock's last step, and writes it. */
  step(): void {
    const { pages, clock } = this;
    // Rows that are added on the way wait for the next step.
    const last = pages.length - 1;
    const lastLength = pages.at(-1)?.length;
    this.stamp = clock.time;
    // A step of no length, as a clock's first is, changes no value.
    this.rest = clock.delta || this.isEmpty ? Infinity : 0;
    this.#isRunning = true;
    let hasEndings = false;
    for (let i = 0; clock.delta && i <= last; i++) {
      const page = pages[i];
      const length = i < last ? page.length : lastLength!;
      let mayHaveEnded = false;
      for (this.#row = 0; this.#row < length;) {
        try {
          mayHaveEnded = this.#run(page, length, clock) > 0 || mayHaveEnded;
        } catch (error) {
          mayHaveEnded = true;
          report(error);
          (page.objects[this.#row] as Rider | undefined)?.conductor.stop();
        }
      }
      if (mayHaveEnded) tellEnded(page, length);
      hasEndings ||= mayHaveEnded;
    }
    this.#isRunning = false;
    // While rows end in numbers, more are likely to follow, and moving them first would be wasted.
    if (!hasEndings || this.isEmpty) this.pack();
  }

  /**
   * Writes a page's rows, and returns how many have ended. An ending takes no branch of its own: one that is first
   * taken after many frames would cost this loop its optimised code, just when the frame is fullest.
   */
  #run({ numbers, objects }: Page, length: number, { delta }: { readonly delta: number }): number {
    let row = this.#row;
    let endings = 0;
    for (let next: number; row < length; row = next) {
      next = row + (objects[row + 3] as number);
      // A test for truth would fetch the rider from memory, and this one does not.
      if (objects[row] === undefined) continue;
      this.#row = row;
      const before = numbers[row];
      const rate = numbers[row + 1];
      const end = numbers[row + 2];
      const duration = numbers[row + 3];
      const isAtEnd = (end - (before + delta * rate)) * (rate > 0 ? 1 : -1) <= SLACK;
      const time = (numbers[row] = isAtEnd ? end : before + delta * rate);

      let easedStart = NaN;
      let progress = 0;
      for (let cell = row + HEAD; cell < next; cell += CELL) {
        const start = numbers[cell];
        const fields = objects[cell] as Fields | undefined;
        const extra = objects[cell + 2];
        if (start !== easedStart) {
          const elapsed = time - start;
          const isLast = rate > 0 && Math.abs(elapsed - duration) <= SLACK && isAtEnd;
          let phase = isLast ? 1 : elapsed / duration;
          // Inside the first play that is the phase, and the timing need not be fetched.
          if (!(elapsed >= SLACK && (elapsed < duration - 2 * SLACK || isLast))) {
            const timing = objects[row + 2] as Timing | undefined;
            // A setter may have stopped this very playback.
            if (timing === undefined) break;
            const wait = waitFor(timing, before - start, elapsed, rate);
            if (wait > 0) {
              this.rest = Math.min(this.rest, wait, (end - time) / rate);
              continue;
            }
            phase = phaseAt(timing, elapsed);
          }
          this.rest = 0;
          if (fields !== undefined) {
            progress = phase < 0 ? 0 : (objects[row + 1] as Easing)(phase);
            if (progress - progress !== 0) checkNumber('the result of ease', progress);
            easedStart = start;
          }
        }
        if (fields !== undefined) {
          const from = numbers[cell + 1];
          const to = numbers[cell + 2];
          store(fields, objects[cell + 1] as Site, progress === 1 ? to : from + (to - from) * progress);
          if (extra !== undefined) (extra as Channel).changed!();
        } else if (extra !== undefined) writeTrack(extra as BoundTrack, time);
      }
      endings += isAtEnd ? 1 : 0;
    }
    this.#row = row;
    return endings;
  }
}

/** A clock's lane. It has none until a tween needs it, so that a page without such tweens never loads this. */
export function laneOf(clock: Scheduler): Lane {
  return (clock.lane ??= new Lane(clock)) as Lane;
}
