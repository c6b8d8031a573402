import { type Styled, subjectOf } from '../page/subject.js';
import type { Box, Ruler } from '../page/space.js';

export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map(
  (corner) => `border-${corner}-radius`,
);

/** How many levels inside a target are measured. Below that, each element keeps its content as it is. */
const DEPTH = 3;

/** An element as it was seen before a change: a target, or a part of one. */
export interface Sighting {
  readonly element: Styled;
  readonly box: Box;
  readonly id: string | null;
  /** Whether it was a ghost already. */
  readonly isLeaving: boolean;
  /** The computed radius of each corner, if it has any. */
  readonly radii: readonly string[] | undefined;
  /** For a target: what it takes to show it again once it has gone. */
  readonly home?: Home;
}

export interface Home {
  readonly parent: ParentNode;
  readonly next: Element | null;
  readonly display: string;
  readonly isFixed: boolean;
}

export type Sightings = Map<Styled, Sighting>;

export const idOf = (element: Element): string | null => element.getAttribute('data-ease-id');

export const isShown = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;

/** Whether an element lays out text of its own, which scaling it would stretch. */
export function hasText(element: Element): boolean {
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const isText =
      node.nodeType === 3
        ? /\S/.test(node.nodeValue!)
        : node.nodeType === 1 && isInline(node as Styled) && /\S/.test(node.textContent!);
    if (isText) return true;
  }
  return element.matches('input, textarea, select');
}

const isInline = (element: Styled): boolean => subjectOf(element).computed.display === 'inline';

/** The children that are drawn in an element's box. Those of an SVG picture scale with it. */
export function partsOf(element: Styled): Styled[] {
  if (!('offsetWidth' in element)) return [];
  return ([...(element.shadowRoot ?? element).children] as Styled[]).flatMap((child) =>
    child.style && isShown(child)
      ? child
      : subjectOf(child).computed.display === 'contents'
        ? (((child as Styled & HTMLSlotElement).assignedElements?.() as Styled[] | undefined) ??
          partsOf(child))
        : [],
  );
}

export function radiiOf(element: Styled): string[] | undefined {
  const { computed } = subjectOf(element);
  return computed.borderRadius === '0px' ? undefined : CORNERS.map((name) => computed.getPropertyValue(name));
}

function homeOf(element: Styled): Home {
  const { display, position } = subjectOf(element).computed;
  return {
    parent: element.parentNode!,
    next: element.nextElementSibling,
    display,
    isFixed: position === 'fixed',
  };
}

/** Measures the targets that are shown, and the parts inside them that a change of size would have to hold still. */
export function sight(
  targets: readonly Styled[],
  ruler: Ruler,
  isLeaving: (element: Styled) => boolean,
): Sightings {
  const sightings: Sightings = new Map();
  const add = (element: Styled, home?: Home): void =>
    void sightings.set(element, {
      element,
      home,
      box: ruler.box(element),
      id: idOf(element),
      isLeaving: isLeaving(element),
      radii: radiiOf(element),
    });
  const addParts = (element: Styled, depth: number): void => {
    for (const part of partsOf(element)) {
      if (sightings.has(part)) continue;
      add(part);
      if (depth < DEPTH && !hasText(part)) addParts(part, depth + 1);
    }
  };
  const shown = targets.filter(isShown);
  for (const target of shown) add(target, homeOf(target));
  for (const target of shown) addParts(target, 1);
  return sightings;
}
