import { type DependencyList, useState } from 'react';
import { type Eased, type Setup, useScope } from './use-scope.js';

/** A ref, and the root of selectors that it stands for. */
function createRoot<Target>() {
  const ref: Eased<Target>['ref'] = { current: null };
  let isTaken = false;
  return {
    takeRef: () => ((isTaken = true), ref),
    /** While its element is not rendered, a component must not reach those of others. */
    get root(): unknown {
      return ref.current ?? (isTaken ? new DocumentFragment() : undefined);
    },
  };
}

/**
 * Runs `setup` in a scope before the first paint, and again when `deps` change, which by default they never do.
 * New tweens then go on from the present values. Selectors are looked up within `ref`. Unmounting reverts all.
 */
export function useEase<Target extends Element = HTMLDivElement>(
  setup: Setup = () => {},
  deps: DependencyList = [],
): Eased<Target> {
  const [surroundings] = useState(createRoot<Target>);
  return {
    wrap: useScope(setup, deps, surroundings),
    get ref() {
      return surroundings.takeRef();
    },
  };
}
