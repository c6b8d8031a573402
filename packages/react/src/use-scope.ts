import type { Clock, Scope } from '@ease/core';
import { openScope, setUpScope } from '@ease/core/adapter';
import { type DependencyList, useEffect, useInsertionEffect, useLayoutEffect, useState } from 'react';

/** What `useEase` returns. Both members are the same at each render. */
export interface Eased<Target> {
  /** For the `ref` of the component's root. */
  readonly ref: { current: Target | null };
  /** Returns a handler whose tweens belong to the component. */
  readonly wrap: Scope['wrap'];
}

/** It may return a clean-up. With any type but `void`, a `setup` that uses the `ref` would be circular. */
export type Setup = (scope: Scope) => void;

/** What a component gives to all that starts in it. */
export interface Surroundings {
  readonly root?: unknown;
  readonly clock?: Clock;
}

/** One component's scope. Strict Mode and Suspense hide a component and show it again, and it then has a new one. */
function createMount(surroundings: Surroundings) {
  let scope: Scope | undefined;
  let isGone = false;

  /** It opens when it is first needed, as the effects of children come first and may call a handler. */
  function present(): Scope {
    // It stands apart, as React may commit within another scope's handler.
    scope ??= openScope(surroundings, true);
    if (isGone) scope.revert();
    return scope;
  }

  function hide(): void {
    scope?.revert();
    scope = undefined;
  }

  function insert(): () => void {
    isGone = false;
    return () => {
      isGone = true;
      hide();
    };
  }

  const wrap: Scope['wrap'] = (handler) =>
    function (...given) {
      return present().run(() => handler.apply(this, given));
    };
  return [wrap, present, hide, insert] as const;
}

/** Keeps a scope while the component is mounted, and runs `setup` in it before paint and when `deps` change. */
export function useScope(setup: Setup, deps: DependencyList, surroundings: Surroundings): Scope['wrap'] {
  const [[wrap, present, hide, insert]] = useState(() => createMount(surroundings));
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useBeforePaint(() => hide, []);
  useBeforePaint(() => setUpScope(present(), setup), deps);
  // The one kind of effect that only a true unmount cleans up.
  useInsertionEffect(insert, []);
  return wrap;
}
