import { clamp } from '@ease/core';
import { computedStyleOf, type Styled } from '../page/subject.js';
import type { DragBounds } from './options.js';
import { type Axis, type Point, pointOf } from './point.js';
import { positionOf, whileStill } from './position.js';
import { boxOf, hasBox, inverseSpaceOf } from './space.js';

/** The least and the most that each axis may be. */
export type Limits = Record<Axis, readonly [least: number, most: number]>;

export function limitsOfSides(sides: DragBounds): Limits {
  const { left = -Infinity, right = Infinity, top = -Infinity, bottom = Infinity } = sides;
  return { x: [left, right], y: [top, bottom] };
}

/** How far an element's content shows past its far side, as a share of its size. It is negative for the near side. */
function spillOf(element: Styled, axis: Axis): number {
  const { overflowX, overflowY, direction } = computedStyleOf(element);
  const { scrollWidth, scrollHeight, clientWidth, clientHeight, offsetWidth, offsetHeight } =
    element as HTMLElement;
  if ((axis === 'x' ? overflowX : overflowY) !== 'visible' || !offsetWidth || !offsetHeight) return 0;
  if (axis === 'y') return (scrollHeight - clientHeight) / offsetHeight;
  return ((direction === 'rtl' ? -1 : 1) * (scrollWidth - clientWidth)) / offsetWidth;
}

/** The limits that keep an element inside the borders of a container, or covering one that is smaller. */
export function limitsWithin(element: Styled, container: Styled): Limits {
  if (!hasBox(element) || !hasBox(container)) return limitsOfSides({});
  const inverse = inverseSpaceOf(element);
  const [position, low, high] = whileStill(element, () => [positionOf(element), ...boxOf(element, inverse)]);
  const [outerLow, outerHigh] = boxOf(container, inverse);
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } =
    container as HTMLElement;
  // The root stands for the window: its client size is the window's, but its corner scrolls away.
  const view = container.parentNode === container.ownerDocument ? container.ownerDocument.defaultView : null;
  const scrolled = { x: view?.scrollX ?? 0, y: view?.scrollY ?? 0 };
  const along = (axis: Axis, border: number, inner: number, outer = inner): Limits[Axis] => {
    // Slides that overflow their track make it a strip. A badge that sticks out of a card does not.
    const size = high[axis] - low[axis];
    const spill = size * spillOf(element, axis);
    const extra = size + Math.abs(spill) > outerHigh[axis] - outerLow[axis] ? spill : 0;
    const rooms = [
      outerLow[axis] + border - low[axis] - Math.min(extra, 0),
      outerHigh[axis] - (inner && outer - inner - border) - high[axis] - Math.max(extra, 0),
    ].map((room) => Math.round((position[axis] + scrolled[axis] + room) * 20) / 20 + 0);
    return [Math.min(...rooms), Math.max(...rooms)];
  };
  return {
    x: along('x', clientLeft, clientWidth, offsetWidth),
    y: along('y', clientTop, clientHeight, offsetHeight),
  };
}

/** A point that keeps only a share of how far it is past the limits. */
export function confine(point: Point, limits: Limits, share = 0): Point {
  return pointOf((axis) => {
    const inside = clamp(point[axis], ...limits[axis]);
    return inside + (point[axis] - inside) * share;
  });
}
