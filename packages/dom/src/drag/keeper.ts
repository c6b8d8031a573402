import { containerOf } from '../page/space.js';
import { computedStyleOf, type Styled } from '../page/subject.js';
import { confine, type Limits } from './limits.js';
import { type Axis, minus, type Point, ZERO } from './point.js';

/** How far a container, and the scrollers within it, have scrolled an element. */
function scrollOf(element: Styled, container: Styled | undefined): Point {
  const isCarried = container && element !== container && computedStyleOf(element).position !== 'fixed';
  const parent = isCarried && containerOf(element);
  if (!parent) return ZERO;
  const { x, y } = scrollOf(parent, container);
  return { x: x + parent.scrollLeft, y: y + parent.scrollTop };
}

/** Tells an element that a change of size has put out of bounds from one that scrolling or the page has. */
export class Keeper {
  readonly #element: Styled;
  readonly #container: Styled | undefined;
  #limits: Limits | undefined;
  #scroll = ZERO;

  constructor(element: Styled, container: Styled | undefined) {
    this.#element = element;
    this.#container = container;
  }

  /** Remembers the limits that the element is being placed by. */
  note(limits: Limits): Limits {
    this.#limits = limits;
    this.#scroll = scrollOf(this.#element, this.#container);
    return limits;
  }

  /**
   * The limits for an element at rest, which allow for the scrolling since the last were noted. An axis is free if
   * the element was outside those, or is where layout has it and was not `isPlaced` there by the drag.
   */
  limitsAt(place: Point, now: Limits, isPlaced: boolean): Limits {
    const outside = this.#limits && minus(place, confine(place, this.#limits));
    const before = this.#scroll;
    this.note(now);
    const scrolled = minus(this.#scroll, before);
    const along = (axis: Axis): Limits[Axis] =>
      outside && Math.abs(outside[axis]) < 0.5 && (isPlaced || place[axis])
        ? [now[axis][0] - Math.max(scrolled[axis], 0), now[axis][1] - Math.min(scrolled[axis], 0)]
        : [-Infinity, Infinity];
    return { x: along('x'), y: along('y') };
  }
}
