import { override, undoAll } from '../page/inline.js';
import { computedStyleOf, parentOf, type Styled, subjectOf } from '../page/subject.js';
import { hasTransition, withoutTransitions } from '../page/transitions.js';

/** Reads the page while some of an element's styles are set otherwise. */
export function readWith<Result>(element: Styled, styles: string[][], read: () => Result): Result {
  const subject = subjectOf(element);
  return withoutTransitions([subject].filter(hasTransition), () => {
    const undos = styles.map(([name, text]) => override(subject, name, text));
    const result = read();
    undoAll(undos);
    return result;
  });
}

const UNMOVED = ['transform', 'translate', 'rotate', 'scale'];

/** SVG has no offsets, so it is measured on screen, against the nearest element that has. */
function drawnBoxOf(element: Styled, isVertical: boolean): [number, number] {
  let around = element;
  while (!('offsetTop' in around) && parentOf(around)) around = parentOf(around)!;
  const [start, size] = 'offsetTop' in around ? boxOf(around, isVertical) : [0, 0];
  // A `transform` attribute is how SVG lays things out, and would go with the property.
  const styles = UNMOVED.slice(+element.hasAttribute('transform')).map((name) => [name, 'none']);
  const [own, outer] = readWith(element, styles, () =>
    [element, around].map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return isVertical ? [y, height] : [x, width];
    }),
  );
  const scale = size / outer[1] || 1;
  // The page's own box moves as it scrolls, and any other's stays.
  const scrolled = around.contains(around.ownerDocument.body)
    ? 0
    : isVertical
      ? around.scrollTop
      : around.scrollLeft;
  return [start + (own[0] - outer[0]) * scale + scrolled, own[1] * scale];
}

/** Where layout put an element's border box along one axis, and its size: with no transforms, and nothing scrolled. */
export function boxOf(element: Styled, isVertical: boolean): [start: number, size: number] {
  if (!('offsetTop' in element)) return drawnBoxOf(element, isVertical);
  let box = element as HTMLElement;
  const size = isVertical ? box.offsetHeight : box.offsetWidth;
  const { body, defaultView } = box.ownerDocument;
  let start = 0;
  for (;;) {
    if (box === body) {
      const { x, y } = body.getBoundingClientRect();
      return [start + (isVertical ? y + defaultView!.scrollY : x + defaultView!.scrollX), size];
    }
    start += isVertical ? box.offsetTop : box.offsetLeft;
    box = box.offsetParent as HTMLElement;
    // Offsets from a body that is not positioned are from the corner of the page.
    if (!box || (box === body && computedStyleOf(body).position === 'static')) return [start, size];
    // Only Firefox counts them from inside the border of one that is.
    if (box !== body || 'mozInnerScreenX' in defaultView!)
      start += isVertical ? box.clientTop : box.clientLeft;
  }
}
