import { notify } from '../batch.js';
import { checkSignal } from '../status.js';
import type { PlayOptions } from '../types.js';
import { type Resident, runOf, within } from './run.js';

/** The span of something that lives on, from its making to its end. */
export interface Lifetime {
  /** Whether it has been stopped or reverted, or began with an aborted signal or in a scope that had ended. */
  readonly isOver: boolean;
  /** Calls `task` in the scope where it began: selectors are looked up there, and tweens belong to it. */
  run<Result>(this: void, task: () => Result): Result;
  stop(this: void): void;
  revert(this: void): void;
}

/**
 * Has `resident` stopped by `signal`, and ended with its scope. Each of its methods is called once at most, and
 * `stop` before `revert`. Neither is called if it is over from the start.
 */
export function lifetime(resident: Resident, signal?: PlayOptions['signal']): Lifetime {
  checkSignal(signal);
  const scope = runOf(signal)?.scope;
  let state: 'live' | 'stopped' | 'reverted' = signal?.aborted || scope?.signal.aborted ? 'reverted' : 'live';
  let leave: (() => void) | undefined;

  function stop(): void {
    if (state !== 'live') return;
    state = 'stopped';
    signal?.removeEventListener('abort', stop);
    resident.stop();
  }

  function revert(): void {
    stop();
    if (state === 'reverted') return;
    state = 'reverted';
    leave?.();
    resident.revert();
  }

  if (state === 'live') {
    signal?.addEventListener('abort', stop);
    // A scope ends many at once. Each is told with the writes before it in place, and cannot fail the rest.
    leave = scope?.addResident({
      stop: () => notify(stop, undefined),
      revert: () => notify(revert, undefined),
      keepsValues: resident.keepsValues,
    });
  }
  return {
    get isOver() {
      return state !== 'live';
    },
    run: (task) => within(scope, task),
    stop,
    revert,
  };
}
