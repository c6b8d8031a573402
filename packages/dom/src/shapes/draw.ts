import { refuse } from '@ease/core/adapter';
import { remember } from '../script-run.js';
import { SHAPE } from './kinds.js';
import { strokeLength } from './stroke-length.js';

/** How much of a stroke shows, in shares of its length from 0 to 1: up to a point, or from one to another. */
export type Stretch = number | readonly [start: number, end: number];

/** The props that `draw` gives, to pass to `animate` or `tween` or to spread among others. */
export type DrawProps = Record<
  'strokeDasharray' | 'strokeDashoffset',
  (index: number, count: number, shape: Element) => (string | number | null)[]
>;

/** A gap is this many times the part that is hidden: none when all shows, and else room for the shape to grow. */
const GAP = 9;
/** How far past an end of the stroke an empty dash lies, as its round or square caps would still be drawn. */
const CLEAR = 1e-3;

function readStretch(frame: Stretch | null): number[] | null {
  if (frame === null) return frame;
  const ends: number[] = Array.isArray(frame) ? [...frame] : [0, frame];
  if (ends.length !== 2 || !ends.every((end) => typeof end === 'number' && end >= 0 && end <= 1))
    refuse('a keyframe of draw', frame, 'a number from 0 to 1, or a pair of them');
  return ends.sort((a, b) => a - b);
}

/**
 * Props that draw the stroke of any SVG shape. A number is a stretch to go to. A list is keyframes, in which
 * `null` stands for what shows now.
 */
export function draw(keyframes: number | readonly (Stretch | null)[]): DrawProps {
  const stretches = [keyframes].flat().map(readStretch);
  if (stretches.length === 1) stretches.unshift(null);

  const prop =
    (
      valueOf: (start: number, end: number, length: number) => string | number,
    ): DrawProps['strokeDasharray'] =>
    (_index, _count, shape) => {
      if (!SHAPE.test(shape.localName))
        refuse('a target of draw', shape.localName, 'an SVG shape, such as path');
      const style = shape.ownerDocument.defaultView!.getComputedStyle(shape);
      // The shape itself may be another module's question.
      // Both props of a tween ask, so a third use in one run of script is by another tween.
      const state = remember(shape.attributes, () => ({
        length: strokeLength(shape as SVGGeometryElement, style),
        uses: 0,
      }));
      // No browser mixes `none` with dashes. A later tween of a timeline starts from the one before it.
      const current = state.uses++ < 2 && style.strokeDasharray === 'none' ? [0, 1] : null;
      return stretches.map(
        (stretch) => (stretch ??= current) && valueOf(stretch[0], stretch[1], state.length),
      );
    };
  return {
    strokeDasharray: prop(
      (start, end, length) => `${(end - start) * length}px ${GAP * (1 - end + start) * length}px`,
    ),
    strokeDashoffset: prop(
      (start, end, length) => length * (!end ? CLEAR : start === 1 ? -1 - CLEAR : -start),
    ),
  };
}
