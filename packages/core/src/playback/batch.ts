import { forgetProgress } from '../clip/eased.js';
import { forgetLocation } from '../clip/track.js';
import { enter, type Run } from './scope/run.js';

// Work that many playbacks share is gathered here: reads before they start, and flushes after they write.

const flushes: ((() => void) | undefined)[] = [];
let flushCount = 0;
let depth = 0;
let starts: (() => void)[] = [];
let started = 0;

/** Reports an error as an uncaught one is reported, and goes on. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/**
 * Runs `task` once, however often it is asked for, when the writes now under way are done: before any
 * callback, and before the frame or control that made them returns. Pass the same function each time.
 */
export function afterWrites(task: () => void): void {
  if (!flushes.includes(task)) flushes[flushCount++] = task;
}

/** Runs the waiting flushes, unless a batch is open. */
export function flush(): void {
  if (depth) return;
  depth++;
  for (let i = 0; i < flushCount; i++) {
    const task = flushes[i];
    flushes[i] = undefined;
    try {
      // A task that calls a user's function comes back here, and finds the earlier ones struck off.
      task?.();
    } catch (error) {
      report(error);
    }
  }
  flushCount = 0;
  depth--;
  forgetProgress();
  forgetLocation();
}

export function openBatch(): void {
  depth++;
}

export function closeBatch(): void {
  depth--;
  flush();
}

/** Calls a user's function with every write in place, as part of a scope's run or of none. What it throws harms nothing else. */
export function notify<Argument>(
  callback: ((argument: Argument) => void) | undefined,
  argument: Argument,
  run?: Run,
): void {
  if (!callback) return;
  const outer = depth;
  depth = 0;
  flush();
  const outerRun = enter(run);
  try {
    callback(argument);
  } catch (error) {
    report(error);
  }
  enter(outerRun);
  depth = outer;
}

/** Runs `task` in a microtask. Some fake timers take over `queueMicrotask`, and may never run it. */
export function afterScript(task: () => void): void {
  void Promise.resolve().then(task);
}

/** Puts off a start until a microtask, so that all starts of one task read their values together. */
export function deferStart(start: () => void): void {
  if (starts.push(start) === 1) afterScript(runStarts);
}

/** Runs the starts that were put off, in order. */
export function runStarts(): void {
  if (!starts.length) return;
  openBatch();
  // A callback may come back here before the list is through, so each start is struck off as it runs.
  while (started < starts.length) starts[started++]();
  starts = [];
  started = 0;
  closeBatch();
}
