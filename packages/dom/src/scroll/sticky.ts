import { computedStyleOf, type Styled } from '../page/subject.js';
import { boxOf, readWith } from './box.js';
import type { Stop } from './geometry.js';
import { pixelsOf } from './length.js';
import type { Port } from './port.js';

/** How a sticky element moves in its port, towards the bottom or the right. */
export interface Sticking {
  /** Where layout put it, and how far it is from there now. */
  readonly start: number;
  readonly shift: number;
  readonly stops: readonly Stop[];
}

/** Finds how far it can go by having the browser push it there, as that depends on any kind of layout. */
export function stickingOf(element: Styled, port: Port): Sticking {
  const { sides, isVertical } = port;
  const startWith = (pushed?: string): number =>
    readWith(
      element,
      sides.map((side) => [side, side === pushed ? '4000000px' : 'auto']),
      () => boxOf(element, isVertical)[0],
    );
  const [present, size] = boxOf(element, isVertical);
  const start = startWith();
  const paddings = sides.map((side) =>
    port.target === port.scroller
      ? parseFloat(computedStyleOf(port.scroller).getPropertyValue(`padding-${side}`))
      : 0,
  );
  const stops = sides.flatMap((side, i) => {
    const length = computedStyleOf(element).getPropertyValue(side);
    const inset = paddings[i] + pixelsOf(length, port.size - paddings[0] - paddings[1], element);
    return length === 'auto'
      ? []
      : { position: i ? port.size - inset - size : inset, reach: startWith(side) - start };
  });
  // Where there is no room for both insets, the first holds.
  if (stops[1]) stops[1].position = Math.max(stops[0].position, stops[1].position);
  return { start, shift: present - start, stops };
}
