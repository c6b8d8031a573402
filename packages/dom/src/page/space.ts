import type { Styled, Subject } from './subject.js';
import { parentOf, subjectOf } from './subject.js';

/** An x and a y, or a width and a height. */
export type Pair = readonly [number, number];

/** How a transform stretches and turns a vector: the first four numbers of its `matrix()`. */
export type Linear = readonly [a: number, b: number, c: number, d: number];

export const IDENTITY: Linear = [1, 0, 0, 1];
export const ZERO: Pair = [0, 0];

export const pair = (each: (axis: number) => number): Pair => [each(0), each(1)];

export const apply = ([a, b, c, d]: Linear, [x, y]: Pair): Pair => [a * x + c * y, b * x + d * y];

/** The vector that `apply` would turn into this one. Nothing moves in a space that is scaled to nothing. */
export function unapply([a, b, c, d]: Linear, [x, y]: Pair): Pair {
  const area = a * d - b * c;
  return area ? [(d * x - c * y) / area, (a * y - b * x) / area] : ZERO;
}

export const multiply = (outer: Linear, [a, b, c, d]: Linear): Linear => [
  ...apply(outer, [a, b]),
  ...apply(outer, [c, d]),
];

/** How much longer each axis gets. */
export const stretchOf = ([a, b, c, d]: Linear): Pair => [Math.hypot(a, b), Math.hypot(c, d)];

/** The pixels of a computed length, percentage or sum of the two. */
function pixelsOf(text: string, whole: number): number {
  if (/^[\d.]+px$/.test(text)) return parseFloat(text);
  let sum = 0;
  for (const [, sign, amount, unit] of text.matchAll(/(- )?(-?[\d.]+(?:e[-+]?\d+)?)(px|%)/g))
    sum += (sign ? -1 : 1) * +amount * (unit === '%' ? whole / 100 : 1);
  return sum;
}

/** The pixels of a computed pair of lengths in a box. `isRepeated` has a lone one stand for both. */
export function lengthsOf(text: string, size: Pair, isRepeated?: boolean): Pair {
  const [x, y = isRepeated ? x : ''] = text.split(/ (?![^(]*\))/);
  return [pixelsOf(x, size[0]), pixelsOf(y, size[1])];
}

/** The element whose box, and so whose transform, an element is drawn in. The top layer is in none. */
export function containerOf(element: Element): Styled | undefined {
  const mayBeOnTop = element.localName === 'dialog' || (element as HTMLElement).popover;
  if (mayBeOnTop && element.matches(':modal, :popover-open')) return undefined;
  return element.assignedSlot ?? parentOf(element);
}

/** An element's own `rotate`, `scale` and `transform`. */
export interface OwnTransform {
  readonly linear: Linear;
  /** That of `rotate` alone. */
  readonly turn: Linear;
  /** How far they move the point at the `transform-origin`. */
  readonly offset: Pair;
}

const NONE: OwnTransform = { linear: IDENTITY, turn: IDENTITY, offset: ZERO };

export function ownTransformOf({ computed: { rotate, scale, transform } }: Subject): OwnTransform {
  if (/^(none)*$/.test(rotate + scale + transform)) return NONE;
  const angle = (parseFloat(/^\S+deg$/.exec(rotate)?.[0] ?? '0') * Math.PI) / 180;
  const turn: Linear = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle)];
  const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
  const outer = multiply(turn, [x, 0, 0, y]);
  if (transform === 'none') return { linear: outer, turn, offset: ZERO };
  const { a, b, c, d, e, f } = new DOMMatrix(transform);
  return { linear: multiply(outer, [a, b, c, d]), turn, offset: apply(outer, [e, f]) };
}

/** Where an element is on screen. */
export interface Box {
  readonly centre: Pair;
  /** Along its own axes, however it is turned. */
  readonly size: Pair;
  /** As it is laid out, with no transform. */
  readonly ownSize: Pair;
}

/** Gives an answer once for each element. */
export function memoised<Answer>(ask: (element: Styled) => Answer): (element: Styled) => Answer {
  const known = new Map<Styled, Answer>();
  return (element) => (known.has(element) ? known : known.set(element, ask(element))).get(element)!;
}

/** WebKit's bounds leave out how far its compositor has played an animation, until that is touched. */
function catchUp(root: Node): void {
  if (!navigator.vendor.startsWith('Apple')) return;
  for (const { effect } of (root as Document).getAnimations?.() ?? []) effect?.updateTiming({});
}

/** Measures the page as it is at one moment. A write calls for a new one. */
export class Ruler {
  #hasCaughtUp = false;

  readonly own = memoised((element) => ownTransformOf(subjectOf(element)));

  /** From the pixels that an element is positioned in to those of the screen. */
  readonly around = (element: Styled): Linear => {
    const container = containerOf(element);
    return container ? this.within(container) : IDENTITY;
  };

  /** From an element's own pixels to those of the screen. */
  readonly within: (element: Styled) => Linear = memoised((element) =>
    multiply(this.around(element), this.own(element).linear),
  );

  readonly box = memoised((element): Box => {
    if (!this.#hasCaughtUp) catchUp(element.getRootNode());
    this.#hasCaughtUp = true;
    const { x, y, width, height } = element.getBoundingClientRect();
    const { offsetWidth = width, offsetHeight = height } = element as Partial<HTMLElement>;
    const centre: Pair = [x + width / 2, y + height / 2];
    const bounds: Pair = [width, height];
    if (Math.abs(width - offsetWidth) < 0.6 && Math.abs(height - offsetHeight) < 0.6)
      return { centre, size: bounds, ownSize: bounds };
    // Offsets are rounded, so they serve only where the bounds cannot: for a box that is turned, or has no extent.
    const linear = this.within(element);
    const stretch = stretchOf(linear);
    const rounded = [offsetWidth, offsetHeight];
    const ownSize = pair((i) => (!(linear[1] || linear[2]) && bounds[i] / stretch[i]) || rounded[i]);
    return { centre, size: pair((i) => ownSize[i] * stretch[i]), ownSize };
  });

  /** The way from an element's `transform-origin` to its middle, without and with its own transforms. */
  arms(element: Styled): [plain: Pair, transformed: Pair] {
    const { ownSize } = this.box(element);
    const { linear, offset } = this.own(element);
    const origin = lengthsOf(subjectOf(element).computed.transformOrigin, ownSize);
    // A computed origin is rounded, and a middle that is a hair off would cost a second curve.
    const plain = pair((i) => Math.round((ownSize[i] / 2 - origin[i]) * 8) / 8);
    const turned = apply(linear, plain);
    return [plain, pair((i) => turned[i] + offset[i])];
  }
}
