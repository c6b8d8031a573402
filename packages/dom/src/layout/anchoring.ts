import { hold } from '../page/hold.js';
import type { Undo } from '../page/inline.js';
import { parentOf, type Styled, subjectOf } from '../page/subject.js';
import type { Move } from './move.js';

const holds = /* @__PURE__ */ new WeakMap<Styled, { readonly animation: Animation; count: number }>();

/** Keeps a moving element from being a scroll anchor: Firefox would scroll to cancel its motion. */
export function holdAnchors({ element, outer }: Move): Undo | undefined {
  const parent = outer ? undefined : parentOf(element);
  if (!parent) return undefined;
  const held = holds.get(parent) ?? {
    animation: hold(subjectOf(parent), { overflowAnchor: ['none', 'none'] }),
    count: 0,
  };
  holds.set(parent, held);
  held.count++;
  return () => {
    if (--held.count) return;
    held.animation.cancel();
    holds.delete(parent);
  };
}
