import { styleOf } from './runs.js';

/**
 * Reads the page with the transforms of these elements and their ancestors lifted, since a box on screen is
 * otherwise scaled and turned. Animations do that without a trace, and set off no CSS transition.
 */
export function upright<Result>(elements: Element[], read: () => Result): Result {
  const turned = new Set<Element>();
  for (let each of elements as (Element | undefined)[]) {
    for (
      ;
      each;
      each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host
    ) {
      const { transform, scale, rotate } = styleOf(each);
      if (/\d/.test(transform + scale + rotate)) turned.add(each);
    }
  }
  // With `none`, they would no longer hold their positioned descendants.
  const rest = { transform: 'scale(1)', scale: '1', rotate: '0deg' };
  const holds = [...turned].map((each) => each.animate?.([rest, rest], 1));
  const result = read();
  for (const hold of holds) hold?.cancel();
  return result;
}
