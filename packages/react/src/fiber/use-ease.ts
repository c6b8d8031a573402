import type { Scope } from '@ease/core';
import { type DependencyList, useRef } from 'react';
import type { Mesh } from 'three';
import { type Eased, type Setup, useScope } from '../use-scope.js';
import { useClock } from './clock.js';
import { warnIfUndriven } from './hints/undriven.js';

/** `useEase` for a component inside a Canvas. Its playbacks run on that Canvas's clock. */
export function useEase<Target = Mesh>(setup: Setup = () => {}, deps: DependencyList = []): Eased<Target> {
  const clock = useClock();
  const ref = useRef<Target>(null);
  const setUp = (scope: Scope): unknown => {
    warnIfUndriven(clock);
    return setup(scope);
  };
  return { ref, wrap: useScope(setUp, deps, { clock }) };
}
