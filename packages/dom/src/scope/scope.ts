import type { Scope as CoreScope } from '@ease/core';
import { checkParameters, clearScope, openScope, refuse, runSetup } from '@ease/core/adapter';
import { listElements } from '../targets.js';
import { readMedia, watchMedia } from './media.js';

export interface ScopeOptions<Name extends string = never> {
  /** Selectors are looked up within this. Default: the root of the scope around it, else the document. */
  root?: string | Element | Document | DocumentFragment;
  /** Media queries by name. When the answer to one changes, all is reverted and `setup` runs again. */
  media?: Readonly<Record<Name, string>>;
}

/** Core's scope, with the answers to its media queries. */
export interface Scope<Name extends string = never> extends CoreScope {
  readonly matches: Readonly<Record<Name, boolean>>;
}

function readRoot(given: ScopeOptions['root']): ParentNode | undefined {
  const root = typeof given === 'string' ? listElements(given)[0] : given;
  // To fall back on the document would animate the whole page.
  if (given !== undefined && !root?.querySelectorAll)
    refuse('root', given, 'an element, or a selector of one');
  return root;
}

/**
 * Calls `setup`, and collects what starts in it: tweens of any package, links to scroll, drags and splits. A
 * function that it returns is called when the scope ends.
 */
export function scope<Name extends string = never>(
  setup: (scope: Scope<Name>) => unknown,
  options: ScopeOptions<Name> = {},
): Scope<Name> {
  checkParameters('scope', options, ['root', 'media']);
  const root = readRoot(options.root);
  const queries = readMedia(options.media);
  const matches = {} as Record<Name, boolean>;
  const whole = { ...openScope({ root }), matches };
  if (!options.media) return runSetup(whole, setup);

  // Each setup has a signal of its own, which a change aborts.
  const setUp = (): unknown =>
    whole.run(() => runSetup({ ...openScope({}), matches, stop: whole.stop, revert: whole.revert }, setup));
  watchMedia(queries, matches, whole.signal, () => {
    clearScope(whole);
    setUp();
  });
  setUp();
  return whole;
}
