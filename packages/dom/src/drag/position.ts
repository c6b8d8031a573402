import { splitAxes } from '../css/axes.js';
import { matrixOf } from '../css/matrix.js';
import { propertyOf } from '../css/property.js';
import { hold } from '../page/hold.js';
import { readComputed, type Styled, subjectOf } from '../page/subject.js';
import { findState } from '../state/property-state.js';
import { type Point, pointOf } from './point.js';

/** The size of an element before any transform. An SVG shape has none. */
export const sizeOf = (element: Partial<HTMLElement>): Point => ({
  x: element.offsetWidth ?? 0,
  y: element.offsetHeight ?? 0,
});

/** The `translate` that is on screen, in pixels. */
function translationOf(element: Styled): Point {
  const [x, y] = splitAxes(propertyOf('x'), readComputed(subjectOf(element), 'translate'));
  return pointOf((axis) => {
    const length = { x, y }[axis];
    if (typeof length === 'number') return length;
    const inPixels = (length as string).replace(
      /[\d.]+(e-?\d+)?%/g,
      (share) => `${(parseFloat(share) / 100) * sizeOf(element)[axis]}px`,
    );
    return matrixOf(`translate(${inPixels})`)?.e ?? 0;
  });
}

/** The element's `x` and `y`: its `translate`, less what Ease adds to that for a pivot or a change of layout. */
export function positionOf(element: Styled): Point {
  const shown = translationOf(element);
  const state = findState(subjectOf(element), 'translate');
  const hasTerms = state && state.tracks.length > state.property.axes.length;
  return pointOf((axis) => {
    const own = hasTerms && state.valueNow(+(axis === 'y'));
    return typeof own === 'number' ? own : shown[axis];
  });
}

/** Whether any tween has the element's `x` or `y`. */
export const isTweened = (element: Styled): boolean =>
  !!findState(subjectOf(element), 'translate')?.tracks.slice(0, 2).some(Boolean);

/** Measures an element at one place. WebKit's rectangles lag behind its compositor, and its styles run on. */
export function whileStill<Result>(element: Styled, measure: () => Result): Result {
  const subject = subjectOf(element);
  const { translate } = subject.computed;
  const pin = isTweened(element) ? hold(subject, { translate: [translate, translate] }) : undefined;
  const result = measure();
  pin?.cancel();
  return result;
}
