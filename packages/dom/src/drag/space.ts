import { matrixOf } from '../css/matrix.js';
import { computedStyleOf, parentOf, type Styled } from '../page/subject.js';
import { minus, type Point, pointOf } from './point.js';
import { sizeOf, translationOf, whileStill } from './position.js';

/** How a transform stretches and turns the plane. */
export type Linear = Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd'>;

const IDENTITY: Linear = { a: 1, b: 0, c: 0, d: 1 };

/** Whether an element is laid out. None is in a test DOM. */
export function hasBox(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width + height > 0;
}

export const apply = ({ a, b, c, d }: Linear, { x, y }: Point): Point => ({
  x: a * x + c * y,
  y: b * x + d * y,
});

/** An element's own `rotate`, `scale` and `transform`. A turn about an axis in the plane is left out. */
function transformOf(element: Element): DOMMatrix {
  const { rotate, scale, transform } = computedStyleOf(element);
  const matrixFor = (list: string): DOMMatrix => matrixOf(list) ?? new DOMMatrix();
  return matrixFor(`rotate(${rotate})`)
    .multiply(matrixFor(`scale(${scale.split(' ', 2).join()})`))
    .multiply(matrixFor(transform));
}

/** What takes the units within an SVG element to the pixels of its outermost `<svg>`, and that `<svg>`. */
function drawingOf(element: SVGGraphicsElement): [DOMMatrix, SVGSVGElement] {
  let root = element as SVGSVGElement;
  while (root.ownerSVGElement) root = root.ownerSVGElement;
  // Engines disagree on which CSS transforms these hold, but those cancel out.
  const inner = DOMMatrix.fromMatrix(root.getScreenCTM()!.inverse().multiply(element.getScreenCTM()!));
  const { width, height } = root.viewBox.baseVal ?? {};
  const { align, meetOrSlice } = root.preserveAspectRatio.baseVal;
  const stretch = width ? [root.clientWidth / width, root.clientHeight / height] : [1];
  const isStretched = align === SVGPreserveAspectRatio.SVG_PRESERVEASPECTRATIO_NONE;
  const isSliced = meetOrSlice === SVGPreserveAspectRatio.SVG_MEETORSLICE_SLICE;
  const fit = isStretched ? stretch : [(isSliced ? Math.max : Math.min)(...stretch)];
  return [new DOMMatrix().scale(...fit).multiply(inner), root];
}

function zoomOf(element: Element | undefined): number {
  return element ? (+computedStyleOf(element).zoom || 1) * zoomOf(parentOf(element)) : 1;
}

/** What takes a step in an element's `x` and `y` to a step on screen. */
function spaceOf(element: Element): DOMMatrix {
  let space = new DOMMatrix().scale(element.currentCSSZoom ?? zoomOf(element));
  // The top layer is beyond the reach of its ancestors' transforms.
  for (let child = element; !(child.matches(':modal') || (child as HTMLElement).popover);) {
    let parent: Element | undefined = child.assignedSlot ?? parentOf(child);
    if (!parent) break;
    if ('getScreenCTM' in parent) {
      const [drawing, root] = drawingOf(parent as SVGGraphicsElement);
      space = drawing.multiply(space);
      parent = root;
    }
    space = transformOf(parent).multiply(space);
    child = parent;
  }
  return space;
}

/** What takes a step on screen to a step in `x` and `y`. */
export function inverseSpaceOf(element: Element): Linear {
  if (!hasBox(element)) return IDENTITY;
  const { a, b, c, d } = spaceOf(element);
  const area = a * d - b * c;
  return area ? { a: d / area, b: -b / area, c: -c / area, d: a / area } : IDENTITY;
}

/** The middle and the size of an element on screen. */
function measure(element: Styled): [centre: Point, size: Point] {
  const { x, y, width, height } = element.getBoundingClientRect();
  // An engine with no `currentCSSZoom` measures in the element's own pixels.
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return [
    { x: (x + width / 2) * zoom, y: (y + height / 2) * zoom },
    { x: width * zoom, y: height * zoom },
  ];
}

/** Where the corner of an element would be with no transform of its own, in the directions and units of `x` and `y`. */
export function homeOf(element: Styled, inverse: Linear): Point {
  const screen = (element.parentNode as SVGGraphicsElement).getScreenCTM?.();
  if (screen) return apply(inverse, { x: screen.e, y: screen.f });
  const [x, y] = computedStyleOf(element).transformOrigin.split(' ').map(parseFloat);
  const origin = { x, y };
  const size = sizeOf(element);
  const arm = transformOf(element).transformPoint(pointOf((axis) => size[axis] / 2 - origin[axis]));
  const corner = whileStill(element, () =>
    minus(apply(inverse, measure(element)[0]), translationOf(element)),
  );
  return minus(minus(corner, origin), arm);
}

/** The corners of the upright box that holds an element as it is drawn, in the space that `inverse` leads to. */
export function boxOf(element: Styled, inverse: Linear): [low: Point, high: Point] {
  const [middle, onScreen] = measure(element);
  let size = onScreen;
  let { a, b, c, d } = inverse;
  // Where the space is slanted, the box on screen is larger than the element.
  if (Math.abs(a * b) > 1e-6 && 'offsetWidth' in element) {
    size = sizeOf(element as HTMLElement);
    ({ a, b, c, d } = new DOMMatrix([a, b, c, d, 0, 0])
      .multiply(spaceOf(element))
      .multiply(transformOf(element)));
  }
  const centre = apply(inverse, middle);
  const extent = apply({ a: Math.abs(a), b: Math.abs(b), c: Math.abs(c), d: Math.abs(d) }, size);
  const corner = (side: number): Point => pointOf((axis) => centre[axis] + (side * extent[axis]) / 2);
  return [corner(-1), corner(1)];
}
