import { computedStyleOf, type Styled } from '../page/subject.js';
import { boxOf } from './box.js';
import type { Stretch } from './geometry.js';
import type { Port } from './port.js';

/** The nodes that are laid out within an element, through shadow roots and slots. */
function contentOf(element: Element): Node[] {
  const assigned = (element as HTMLSlotElement).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Text has no offsets, so it is measured on screen, against its parent. */
function stretchOfText(text: Node, parent: Styled, isVertical: boolean): Stretch | undefined {
  const range = new Range();
  range.selectNode(text);
  const [own, outer] = [range, parent].map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return isVertical ? [y, height] : [x, width];
  });
  if (!own[1] || !outer[1]) return undefined;
  const [corner, size] = boxOf(parent, isVertical);
  const scale = size / outer[1];
  const start = corner + (own[0] - outer[0]) * scale + (isVertical ? parent.scrollTop : parent.scrollLeft);
  // Letters reach out of a tight line.
  const slack = parseFloat(computedStyleOf(parent).fontSize) / 2;
  return [start + slack, start + own[1] * scale - slack];
}

/**
 * Whether layout gives a scroller somewhere to go. Transforms add to its travel too, so a wrapper that fits its
 * content has some for as long as a clip holds that content out of place.
 */
export function isOverfull({ scroller, isVertical, isReversed, size, sides }: Port): boolean {
  const lengthOf = (element: Styled, name: string): number =>
    parseFloat(computedStyleOf(element).getPropertyValue(`${name}-${sides[isReversed ? 0 : 1]}`)) || 0;
  const corner = boxOf(scroller, isVertical)[0] + (isVertical ? scroller.clientTop : scroller.clientLeft);
  /** Offsets are rounded, so two pixels do not count. `room` is what must follow the stretch. */
  const isBeyond = ([start, end]: Stretch, room = 0): boolean =>
    (isReversed ? corner - start : end - corner - size) + room > 2;

  function spills(node: Node, parent: Styled): boolean {
    if (node.nodeType === 3) {
      const stretch = stretchOfText(node, parent, isVertical);
      return !!stretch && isBeyond(stretch);
    }
    if (node.nodeType !== 1) return false;
    const element = node as Styled;
    const { display, overflow, position } = computedStyleOf(element);
    if (display === 'none' || position === 'fixed') return false;
    const [start, length] = boxOf(element, isVertical);
    const isPadded = parent === scroller && position !== 'absolute';
    const room = isPadded ? lengthOf(element, 'margin') + lengthOf(scroller, 'padding') : 0;
    const inner = isVertical ? element.clientHeight : element.clientWidth;
    // One that is inline has no inner size, and goes by what it holds.
    if (inner && isBeyond([start, start + length], room)) return true;
    const content = isVertical ? element.scrollHeight : element.scrollWidth;
    return overflow === 'visible' && (!inner || content > inner) && holdsSpill(element);
  }
  // The last is the likeliest.
  const holdsSpill = (parent: Styled): boolean =>
    !!contentOf(parent).findLast((node) => spills(node, parent));
  return holdsSpill(scroller);
}
