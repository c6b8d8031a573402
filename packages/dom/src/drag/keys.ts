import type { Styled } from '../page/subject.js';
import { type Axis, distance, type Point, pointOf, ZERO } from './point.js';
import { apply, inverseSpaceOf } from './space.js';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The step of length 1 in `x` and `y` that a key asks for. Keys of the controls within it are theirs. */
export function wayOf(event: KeyboardEvent, element: Styled, axis: Axis | undefined): Point | undefined {
  const arrow = ARROWS[event.key];
  const { target, currentTarget, defaultPrevented, altKey, ctrlKey, metaKey } = event;
  if (!arrow || target !== currentTarget || defaultPrevented || altKey || ctrlKey || metaKey)
    return undefined;
  const own = apply(inverseSpaceOf(element), arrow);
  const way = pointOf((each) => own[each] / distance(own, ZERO));
  if (!axis) return way;
  return Math.abs(way[axis]) > 0.7 ? { ...ZERO, [axis]: Math.sign(way[axis]) } : undefined;
}
