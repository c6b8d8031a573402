import { writeInline } from '../page/inline.js';
import { rivalsOf } from '../page/rivals.js';
import type { PropertyState } from '../state/property-state.js';

/** What to do, for each longhand, when one of the page's animations ends. */
const checks = /* @__PURE__ */ new WeakMap<Animation, Map<string, () => void>>();

/**
 * Deals with the page's own animations of a property that is about to be written inline. A transition ends, as
 * it would for any change of style. The rest play on, and are returned: they would mask an ordinary declaration.
 */
export function settleRivals({ subject, property }: PropertyState): Animation[] {
  return rivalsOf(subject, property).filter(
    (rival) => !(rival as CSSTransition).transitionProperty || rival.cancel(),
  );
}

/** Takes the priority off the declaration as it is now, once the animations that made it needed have gone. */
export function yieldAfter(rivals: readonly Animation[], { subject, name }: PropertyState): void {
  const { style } = subject;
  const text = style.getPropertyValue(name);
  const isGone = ({ playState, effect, replaceState }: Animation): boolean =>
    playState === 'idle' ||
    replaceState === 'removed' ||
    (playState === 'finished' && effect!.getComputedTiming().progress === null);
  const check = (): void => {
    if (rivals.every(isGone) && style.getPropertyValue(name) === text) writeInline(subject, name, text);
  };
  for (const rival of rivals) {
    // An endless animation would gather a listener for each tween.
    const own = checks.get(rival) ?? checks.set(rival, new Map()).get(rival)!;
    if (!own.size)
      for (const type of ['finish', 'cancel', 'remove'])
        rival.addEventListener(type, () => own.forEach((each) => each()));
    own.set(name, check);
  }
}
