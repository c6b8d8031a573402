import { parentOf } from '../page/subject.js';
import { styleOf } from './runs.js';

/** These elements, and all that they are shown in. */
export function withAncestors(elements: Element[]): Set<Element> {
  const all = new Set(elements);
  for (const each of all) all.add(parentOf(each) ?? each);
  return all;
}

/**
 * Reads the page with the transforms of the targets and their ancestors lifted, since a box on screen is
 * otherwise scaled and turned. Those `inner` elements that are on the move, as under `animateLayout`, are put at
 * rest too. Animations do that without a trace, and set off no CSS transition.
 */
export function upright<Result>(targets: Element[], inner: Element[], read: () => Result): Result {
  const turned = [...withAncestors(targets)].filter((each) => {
    const { transform, scale, rotate } = styleOf(each);
    return /\d/.test(transform + scale + rotate);
  });
  const moving = inner.filter((each) => {
    const { scale, translate } = styleOf(each);
    return /\d/.test(scale) || (/\d/.test(translate) && each.getAnimations?.()[0]);
  });
  // With `none`, they would no longer hold their positioned descendants.
  const rest = { transform: 'scale(1)', scale: '1', rotate: '0deg', translate: '0px' };
  const holds = [...turned, ...moving].map((each) => each.animate?.([rest, rest], 1));
  const result = read();
  for (const hold of holds) hold?.cancel();
  return result;
}
