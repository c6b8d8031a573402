import { matrixOf } from '../css/matrix.js';
import { computedStyleOf, parentOf, type Styled } from '../page/subject.js';
import { minus, type Point, pointOf } from './point.js';
import { sizeOf, translationOf } from './position.js';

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

/** What takes a step in an element's `x` and `y` to a step on screen. */
function spaceOf(element: Element): DOMMatrix {
  let space = new DOMMatrix().scale(element.currentCSSZoom ?? 1);
  // The top layer is beyond the reach of its ancestors' transforms.
  for (let child = element; !(child.matches(':modal') || (child as HTMLElement).popover);) {
    const parent = child.assignedSlot ?? parentOf(child);
    if (!parent) break;
    const screen = (parent as SVGGraphicsElement).getScreenCTM?.();
    if (screen) return DOMMatrix.fromMatrix(screen);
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

function centreOf({ x, y, width, height }: DOMRect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where the corner of an element would be with no transform of its own, in the directions and units of `x` and `y`. */
export function homeOf(element: Styled, inverse: Linear): Point {
  const screen = (element.parentNode as SVGGraphicsElement).getScreenCTM?.();
  if (screen) return apply(inverse, { x: screen.e, y: screen.f });
  const [x, y] = computedStyleOf(element).transformOrigin.split(' ').map(parseFloat);
  const origin = { x, y };
  const size = sizeOf(element);
  const arm = transformOf(element).transformPoint(pointOf((axis) => size[axis] / 2 - origin[axis]));
  const corner = minus(apply(inverse, centreOf(element.getBoundingClientRect())), translationOf(element));
  return minus(minus(corner, origin), arm);
}

/** The corners of the upright box that holds an element as it is drawn, in the space that `inverse` leads to. */
export function boxOf(element: Element, inverse: Linear): [low: Point, high: Point] {
  const rectangle = element.getBoundingClientRect();
  let size: Point = { x: rectangle.width, y: rectangle.height };
  let { a, b, c, d } = inverse;
  // Where the space is slanted, the box on screen is larger than the element.
  if (Math.abs(a * b) > 1e-6 && 'offsetWidth' in element) {
    size = sizeOf(element as HTMLElement);
    ({ a, b, c, d } = new DOMMatrix([a, b, c, d, 0, 0])
      .multiply(spaceOf(element))
      .multiply(transformOf(element)));
  }
  const centre = apply(inverse, centreOf(rectangle));
  const extent = apply({ a: Math.abs(a), b: Math.abs(b), c: Math.abs(c), d: Math.abs(d) }, size);
  const corner = (side: number): Point => pointOf((axis) => centre[axis] + (side * extent[axis]) / 2);
  return [corner(-1), corner(1)];
}
