import { clamp } from '@ease/core';
import { computedStyleOf, pageOf, type Styled } from '../page/subject.js';
import type { Axis } from './place.js';

/** The scrollers that are known to be in use: pages, and those that have been seen away from their start. */
export const scrolled = /* @__PURE__ */ new WeakSet<Element>();

/** A scroller along one of its axes, as it was when it was last read. */
export class Port {
  readonly scroller: Styled;
  /** What its scroll events come from. */
  readonly target: EventTarget;
  readonly isVertical: boolean;
  /** Whether scrolling starts at the right or the bottom. */
  readonly isReversed: boolean;
  size = 0;
  /** How far it can scroll, and how far it has. */
  travel = 0;
  offset = 0;

  /** The page's scroller is its `scrollingElement`. */
  constructor(scroller: Styled, axis: Axis) {
    const page = pageOf(scroller);
    const isPage = scroller === pageScrollerOf(scroller);
    // The page has the writing mode of its body.
    const style = computedStyleOf((isPage && page.body) || scroller);
    const { writingMode, flexDirection } = style;
    const isUpright = !/-(rl|lr)/.test(writingMode);
    if (isPage) scrolled.add(scroller);
    this.scroller = scroller;
    this.target = isPage ? page : scroller;
    this.isVertical = axis === 'y' || (axis !== 'x' && (axis === 'block') === isUpright);
    const isInline = this.isVertical !== isUpright;
    const isWrittenBack = isInline
      ? (style.direction === 'rtl') !== (writingMode === 'sideways-lr')
      : /-rl/.test(writingMode);
    const flow = /row/.test(flexDirection) === isInline ? flexDirection : style.flexWrap;
    this.isReversed = isWrittenBack !== (!isPage && /flex/.test(style.display) && /reverse/.test(flow));
    this.read();
  }

  /** The names of its physical sides: the top or left, and then the other. */
  get sides(): string[] {
    return this.isVertical ? ['top', 'bottom'] : ['left', 'right'];
  }

  /** Reads it again, and tells whether it has another size or travel, or has been scrolled for the first time. */
  read(): boolean {
    const { scroller, isVertical, size, travel } = this;
    const viewport = (this.target as Document).defaultView?.visualViewport;
    // A phone's page grows as its toolbars go, which `clientHeight` does not tell.
    const shown = viewport ? Math.round(viewport.height * viewport.scale) : 0;
    this.size = isVertical ? Math.max(scroller.clientHeight, shown) : scroller.clientWidth;
    this.travel = Math.max(0, (isVertical ? scroller.scrollHeight : scroller.scrollWidth) - this.size);
    const offset = (isVertical ? scroller.scrollTop : scroller.scrollLeft) * (this.isReversed ? -1 : 1);
    // Sizes are rounded and offsets are not, so the end may lie a fraction short.
    this.offset = offset > this.travel - 1 ? this.travel : clamp(offset, 0, this.travel);
    const isFirst = !!offset && !scrolled.has(scroller) && !!scrolled.add(scroller);
    return isFirst || this.size !== size || this.travel !== travel;
  }
}

export function pageScrollerOf(element: Element): Styled {
  const page = pageOf(element);
  return (page.scrollingElement ?? page.documentElement) as Styled;
}
