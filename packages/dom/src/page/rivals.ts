import { longhandsOf } from '../css/declaration.js';
import { hasWebAnimations } from '../css/engine.js';
import { hyphenate, type Property } from '../css/property.js';
import { remember } from '../script-run.js';
import { isOwnAnimation } from './hold.js';
import type { Subject } from './subject.js';

type Census = Map<Element | null, Animation[]>;

const noCensuses = (): Map<Node, Census> => new Map();
const censuses = (): Map<Node, Census> => remember(noCensuses, noCensuses);

/** Asking one element costs as much as asking its whole tree, so the tree is asked, once. */
function takeCensus(root: Node): Census {
  const census: Census = new Map();
  for (const animation of (root as Document).getAnimations?.() ?? []) {
    if (isOwnAnimation(animation)) continue;
    const { target } = animation.effect as KeyframeEffect;
    census.set(target, [...(census.get(target) ?? []), animation]);
  }
  return census;
}

/** Has the next question look at the page again. Otherwise an answer stands for the run of script. */
export function forgetRivals(): void {
  censuses().clear();
}

/** The page's own animations and transitions that set a property, or are about to. */
export function rivalsOf({ element, pseudoElement }: Subject, { name }: Property): Animation[] {
  if (!hasWebAnimations()) return [];
  const root = element.getRootNode();
  const known = censuses();
  const census = known.get(root) ?? known.set(root, takeCensus(root)).get(root)!;
  const animations = census.get(element);
  if (!animations) return [];
  // A keyframe may name a shorthand, and has an `offset` of its own.
  const sets = (key: string): boolean =>
    key === name || (key !== 'offset' && longhandsOf(hyphenate(key)).includes(name));
  return animations.filter((animation) => {
    const effect = animation.effect as KeyframeEffect;
    if ((effect.pseudoElement ?? undefined) !== pseudoElement) return false;
    const { transitionProperty } = animation as CSSTransition;
    return transitionProperty
      ? sets(transitionProperty)
      : effect.getKeyframes().some((frame) => Object.keys(frame).some(sets));
  });
}
