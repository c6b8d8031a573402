import { containerOf, IDENTITY, type Linear, multiply, ownTransformOf, unapply } from '../page/space.js';
import { computedStyleOf, parentOf, type Styled, subjectOf } from '../page/subject.js';
import { minus, type Point, pointOf } from './point.js';
import { positionOf, sizeOf, whileStill } from './position.js';

/** Whether an element is laid out. None is in a test DOM. */
export function hasBox(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width + height > 0;
}

export const apply = ([a, b, c, d]: readonly number[], { x, y }: Point): Point => ({
  x: a * x + c * y,
  y: b * x + d * y,
});

const scaling = (x = 1, y = x): Linear => [x, 0, 0, y];

const transformOf = (element: Styled): Linear => ownTransformOf(subjectOf(element)).linear;

/** How much an `<svg>` of this size enlarges its view box. */
function fitOf(svg: SVGSVGElement, size: readonly number[]): Linear {
  const { width, height } = svg.viewBox.baseVal ?? {};
  const stretch = width ? [size[0] / width, size[1] / height] : [1];
  const ratio = svg.getAttribute('preserveAspectRatio') ?? '';
  const fit = ratio === 'none' ? stretch : [(ratio.includes('slice') ? Math.max : Math.min)(...stretch)];
  return scaling(...fit);
}

/** An element's `getScreenCTM`. That of an `<svg>` within another leaves out its own view box in Firefox. */
function screenMatrixOf(element: SVGGraphicsElement): DOMMatrix {
  const matrix = DOMMatrix.fromMatrix(element.getScreenCTM()!);
  const svg = element as SVGSVGElement;
  if (svg.localName !== 'svg' || !svg.ownerSVGElement) return matrix;
  const { a, b, c, d } = screenMatrixOf(svg.parentNode as SVGGraphicsElement)
    .inverse()
    .multiply(matrix);
  const own = transformOf(svg);
  if ([a, b, c, d].some((each, i) => Math.abs(each - own[i]) > 1e-3)) return matrix;
  const [x, , , y] = fitOf(svg, [svg.width.baseVal.value, svg.height.baseVal.value]);
  return matrix.scale(x, y);
}

/** What takes the units within an SVG element to the pixels of its outermost `<svg>`, and that `<svg>`. */
function drawingOf(element: SVGGraphicsElement): [Linear, SVGSVGElement] {
  let root = element as SVGSVGElement;
  while (root.ownerSVGElement) root = root.ownerSVGElement;
  // Engines disagree on which CSS transforms these hold, but those cancel out.
  const { a, b, c, d } = screenMatrixOf(root).inverse().multiply(screenMatrixOf(element));
  return [multiply(fitOf(root, [root.clientWidth, root.clientHeight]), [a, b, c, d]), root];
}

function zoomOf(element: Element | undefined): number {
  return element ? (+computedStyleOf(element).zoom || 1) * zoomOf(parentOf(element)) : 1;
}

/** What takes a step in an element's `x` and `y` to a step on screen. */
function spaceOf(element: Styled): Linear {
  let space = scaling(element.currentCSSZoom ?? zoomOf(element));
  for (let parent = containerOf(element); parent; parent = containerOf(parent)) {
    if ('getScreenCTM' in parent) {
      const [drawing, root] = drawingOf(parent as SVGGraphicsElement);
      space = multiply(drawing, space);
      parent = root;
    }
    space = multiply(transformOf(parent), space);
  }
  return space;
}

/** What takes a step on screen to a step in `x` and `y`. */
export function inverseSpaceOf(element: Styled): Linear {
  const space = hasBox(element) ? spaceOf(element) : IDENTITY;
  return [...unapply(space, [1, 0]), ...unapply(space, [0, 1])];
}

/** The middle and the size of an element on screen. */
function measure(element: Styled): [centre: Point, size: Point] {
  const { x, y, width, height } = element.getBoundingClientRect();
  // An engine with no `currentCSSZoom` measures in the element's own pixels.
  const zoom = scaling(element.currentCSSZoom ? 1 : zoomOf(element));
  return [apply(zoom, { x: x + width / 2, y: y + height / 2 }), apply(zoom, { x: width, y: height })];
}

/** Where an element's corner would be with no `x`, `y`, turn or scale, in the directions and units of `x` and `y`. */
export function homeOf(element: Styled, inverse: Linear): Point {
  const screen = (element.parentNode as SVGGraphicsElement).getScreenCTM?.();
  if (screen) return apply(inverse, { x: screen.e, y: screen.f });
  const [x, y] = computedStyleOf(element).transformOrigin.split(' ').map(parseFloat);
  const size = sizeOf(element);
  const arm = apply(transformOf(element), { x: size.x / 2 - x, y: size.y / 2 - y });
  const middle = whileStill(element, () => minus(apply(inverse, measure(element)[0]), positionOf(element)));
  return minus(middle, { x: x + arm.x, y: y + arm.y });
}

/** The corners of the upright box that holds an element as it is drawn, in the space that `inverse` leads to. */
export function boxOf(element: Styled, inverse: Linear): [low: Point, high: Point] {
  const [middle, onScreen] = measure(element);
  // Where the space is slanted, the box on screen is larger than the element.
  const isSlanted = Math.abs(inverse[0] * inverse[1]) > 1e-6 && 'offsetWidth' in element;
  const linear = isSlanted ? multiply(inverse, multiply(spaceOf(element), transformOf(element))) : inverse;
  const extent = apply(linear.map(Math.abs), isSlanted ? sizeOf(element as HTMLElement) : onScreen);
  const centre = apply(inverse, middle);
  const corner = (side: number): Point => pointOf((axis) => centre[axis] + (side * extent[axis]) / 2);
  return [corner(-1), corner(1)];
}
