import { lerp } from '../interpolate/lerp.js';
import { type Contour, SAMPLES } from './contour.js';

/** A position on each of two contours, of which one becomes the other. */
export type Knot = number[];

/** Where two cubics of a contour meet. */
export interface Node {
  readonly position: number;
  readonly x: number;
  readonly y: number;
  /** Its x and y within the contour's box, from about -1 to 1. */
  readonly u: number;
  readonly v: number;
  /** The size of that box. */
  readonly size: number;
  /** The directions, in radians, in which the contour lies before it and after it. */
  readonly back: number;
  readonly on: number;
}

/** How many nodes of the shorter list are tried, each against all of the longer. */
const TRIES = 12;
/** How unlike two smooth nodes may be and still meet, and how much more for two right angles. */
const SMOOTH = 0.03;
const CORNER = 0.3;

/** The nodes of a contour, for one lap from the position `start`. */
export function nodesOf({ points, marks, box }: Contour, start: number): Node[] {
  const size = box[2] + box[3] || 1;
  const nodes = marks.slice(0, -1).map((mark, i) => {
    const x = points[6 * i];
    const y = points[6 * i + 1];
    // A handle may lie on its node, so the next one has a small say.
    const heading = (at: number, step: number): number =>
      Math.atan2(
        lerp(points[at + step + 1], points[at + 2 * step + 1], 1e-3) - y,
        lerp(points[at + step], points[at + 2 * step], 1e-3) - x,
      );
    return {
      position: mark + Math.ceil(start - mark),
      x,
      y,
      u: (x - box[0]) / (box[2] + size / 20),
      v: (y - box[1]) / (box[3] + size / 20),
      size,
      back: heading(6 * i || points.length - 2, -2),
      on: heading(6 * i, 2),
    };
  });
  return nodes.sort((a, b) => a.position - b.position);
}

/** 0 where a contour is smooth, and 1 at a right angle. */
const sharpness = ({ back, on }: Node): number => 1 + Math.cos(back - on);

/**
 * The two nodes between two knots that are most alike in place, in direction and in how far along they are.
 * Corners are worth a detour to keep as corners. Smooth nodes are not, as a curve that slides along itself
 * shrinks on the way. Undefined if no two are alike enough.
 */
export function bestKnot(sides: Node[][], from: Knot, to: Knot, isLap?: boolean): Knot | undefined {
  const shorter = +(sides[1].length < sides[0].length);
  const step = Math.ceil(sides[shorter].length / TRIES);
  const [a, b] = sides.with(
    shorter,
    sides[shorter].filter((_, i) => i % step === step >> 1),
  );
  const [spanA, spanB] = to.map((end, side) => end - from[side]);
  let best: Knot | undefined;
  let least = 1;
  for (const p of a) {
    for (const q of b) {
      // Either a part that both share stands still, or the whole moves and grows.
      const distance = Math.min(
        ((p.x - q.x) ** 2 + (p.y - q.y) ** 2) / (p.size * q.size),
        ((p.u - q.u) ** 2 + (p.v - q.v) ** 2) / 4,
      );
      if (distance > least * (SMOOTH + CORNER)) continue;
      const lead = (p.position - from[0]) / spanA - (q.position - from[1]) / spanB;
      // The start was only found to the nearest sample.
      const slide = Math.max(
        Math.abs(isLap ? lead - Math.round(lead) : lead) * (spanA + spanB) - 2 / SAMPLES,
        0,
      );
      const turn = 2 - Math.cos(p.back - q.back) - Math.cos(p.on - q.on);
      const cost =
        (distance + slide ** 2 / 2 + turn) / (SMOOTH + CORNER * Math.min(sharpness(p), sharpness(q), 1));
      if (cost < least) [least, best] = [cost, [p.position, q.position]];
    }
  }
  return best;
}
