/** Left, top, right and bottom on screen. Axis 0 is x and axis 1 is y, so `box[axis + 2]` is where it ends. */
export type Box = number[];

export const toBox = ({ left, top, right, bottom }: DOMRect): Box => [left, top, right, bottom];

export const sizeOf = (box: Box, axis: number): number => box[axis + 2] - box[axis];

export const union = (a: Box, b: Box): Box => a.map((side, i) => (i < 2 ? Math.min : Math.max)(side, b[i]));

export const holdsCentre = (outer: Box, inner: Box): boolean =>
  [0, 1].every((axis) => Math.abs(offset(outer, inner, axis)) < sizeOf(outer, axis) / 2);

/** How far the centre of `b` is from that of `a`. */
export const offset = (a: Box, b: Box, axis: number): number =>
  (b[axis] + b[axis + 2] - a[axis] - a[axis + 2]) / 2;
