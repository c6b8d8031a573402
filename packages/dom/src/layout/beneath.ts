import { isOwnAnimation } from '../page/hold.js';
import { readPresent } from '../page/present.js';
import { forgetRivals } from '../page/rivals.js';
import { hasTransition, withoutTransitions } from '../page/transitions.js';
import type { Origin, PropertyState } from '../state/property-state.js';
import { settleRivals } from '../still/masking.js';

/** The effects by which Ease animates these elements. Each tree is asked once. */
function ownEffectsOn(elements: ReadonlySet<Element>): KeyframeEffect[] {
  const roots = new Set(Array.from(elements, (element) => element.getRootNode() as Document));
  return [...roots]
    .flatMap((root) => root.getAnimations().filter(isOwnAnimation))
    .map(({ effect }) => effect as KeyframeEffect)
    .filter(({ target }) => elements.has(target!));
}

/** Whether one of the page's animations has yet to end, so that what it shows now will not last. */
const passes = (effect: KeyframeEffect): boolean => {
  const { localTime, endTime } = effect.getComputedTiming();
  return +localTime! < +endTime!;
};

/** Reads what the page gives properties, beneath all animations that pass. It leaves their inline styles at their origins. */
export function readBeneath(all: readonly (readonly [PropertyState, Origin])[]): string[] {
  const subjects = [...new Set(all.map(([{ subject }]) => subject))];
  forgetRivals();
  const rivals = all.flatMap(([state]) => settleRivals(state)).map(({ effect }) => effect as KeyframeEffect);
  const effects = [
    ...ownEffectsOn(new Set(subjects.map(({ element }) => element))),
    ...rivals.filter(passes),
  ];
  const targets = effects.map(({ target }) => target);
  return withoutTransitions(subjects.filter(hasTransition), () => {
    for (const [, origin] of all) origin.restore();
    for (const effect of effects) effect.target = null;
    const texts = all.map(([{ subject, property }]) => readPresent(subject, property));
    effects.forEach((effect, i) => (effect.target = targets[i]));
    return texts;
  });
}
