import { checkFunction } from '../../clip/options.js';
import { refuse } from '../../input/check.js';
import { notify } from '../batch.js';
import { Collection, type Surroundings } from './collection.js';
import { runOf, scopesBySignal, type Signal, within } from './run.js';

/** Collects what starts in it, from any package, so that all can be ended at once. No method needs `this`. */
export interface Scope {
  /** Aborted when it ends. A call that is given it belongs to the scope, as after an `await`. */
  readonly signal: Signal;
  /** Calls `task` now. What that starts belongs to the scope. */
  run<Result>(this: void, task: () => Result): Result;
  /** Returns a handler that does the same at each call. */
  wrap<This, Given extends unknown[], Result>(
    this: void,
    handler: (this: This, ...given: Given) => Result,
  ): (this: This, ...given: Given) => Result;
  /** Ends all for good, and leaves the values as they are. */
  stop(this: void): void;
  /** Ends all for good, and puts back what each property held before the scope first changed it. */
  revert(this: void): void;
}

export function scopeOf(collection: Collection): Scope {
  const wrap: Scope['wrap'] = (handler) => {
    checkFunction('the handler', handler ?? null);
    return function (...given) {
      return within(collection, () => handler.apply(this, given));
    };
  };
  return {
    signal: collection.signal,
    run: (task) => wrap(task)(),
    wrap,
    stop: () => collection.stop(),
    revert: () => collection.revert(),
  };
}

export const collectionOf = ({ signal }: Scope): Collection => scopesBySignal.get(signal) as Collection;

/** Runs a scope's setup, and keeps the clean-up that it returns. One that throws leaves nothing behind. */
export function runSetup<Given extends Scope>(given: Given, setup: (scope: Given) => unknown): Given {
  const collection = collectionOf(given);
  let cleanUp: unknown;
  try {
    checkFunction('setup', setup ?? null);
    cleanUp = given.wrap(setup)(given);
  } catch (error) {
    given.revert();
    throw error;
  }
  if (typeof cleanUp !== 'function') return given;
  const stop = (): void => {
    if (collection.residents.delete(resident))
      notify(cleanUp as () => void, undefined, { scope: collection });
  };
  const resident = { stop, revert: stop };
  collection.addResident(resident);
  if (given.signal.aborted) stop();
  return given;
}

/** A scope that holds nothing as yet. It is part of the present scope, unless it is to stand apart. */
export function openScope(surroundings: Surroundings, standsApart = false): Scope {
  const parent = standsApart ? undefined : (runOf()?.scope as Collection | undefined);
  return scopeOf(new Collection(parent, surroundings));
}

/** Calls `setup`, and collects what starts in it. A function that it returns is called when the scope ends. */
export function scope(setup: (scope: Scope) => unknown): Scope;
export function scope(setup: (scope: Scope) => unknown, options?: unknown): Scope {
  if (options !== undefined)
    refuse('the options of scope()', options, `left out, unless scope is imported from '@ease/dom'`);
  return runSetup(openScope({}), setup);
}
