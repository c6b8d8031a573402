import { lastAtMost } from '../easing/last-at-most.js';
import { addSegment, type Subpath } from '../easing/svg-path.js';
import { lerp } from '../interpolate/lerp.js';

/** How many evenly spaced points stand for a contour when it is compared with another. */
export const SAMPLES = 32;

/** A subpath, measured. A _position_ on it is a share of its length, and wraps round past 0 and 1. */
export interface Contour extends Subpath {
  /** Whether it ends where it starts, with Z or without, so that it could start anywhere. */
  readonly isLoop: boolean;
  /** The position at which each cubic starts, and then 1. */
  readonly marks: number[];
  /** The x and y of the middle of each of `SAMPLES` equal stretches. */
  readonly samples: number[];
  /** The x and y of the corners of a polygon that is close to it. */
  readonly polygon: number[];
  /** Positive if it runs clockwise on screen. */
  readonly area: number;
  /**
   * Its bounding box: the x and y of the centre, and half the width and the height. Then how far it slants
   * within that, which tells apart such as the two strokes of a cross.
   */
  readonly box: number[];
}

/**
 * The blossom of one axis of the cubic at `points[at]`. With u = v = w it is a point of the curve, and its
 * values at (u, u, v) and (u, v, v) are the handles of the part from u to v.
 */
function blossom(points: number[], at: number, u: number, v = u, w = u): number {
  const middle = lerp(points[at + 2], points[at + 4], u);
  return lerp(
    lerp(lerp(points[at], points[at + 2], u), middle, v),
    lerp(middle, lerp(points[at + 4], points[at + 6], u), v),
    w,
  );
}

export function measure({ points, isClosed }: Subpath): Contour {
  const gap = Math.hypot(points.at(-2)! - points[0], points.at(-1)! - points[1]);
  if (isClosed && (gap || points.length < 3)) addSegment(points, points.slice(0, 2));

  const polygon = points.slice(0, 2);
  const lengths = [0];
  let [x, y] = points;
  let [left, top, right, bottom] = [x, y, x, y];
  let [length, area, slant] = [0, 0, 0];
  for (let at = 0; at < points.length - 2; at += 6) {
    for (let t = 0.25; t <= 1; t += 0.25) {
      const dx = blossom(points, at, t) - x;
      const dy = blossom(points, at + 1, t) - y;
      // Even a segment of no length has some, and so a position of its own.
      const step = Math.sqrt(dx * dx + dy * dy) || 1e-30;
      length += step;
      slant += (dx * dy) / step;
      area += (x - points[0]) * dy - (y - points[1]) * dx;
      polygon.push((x += dx), (y += dy));
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    lengths.push(length);
  }
  const marks = lengths.map((each) => each / length);

  const samples: number[] = [];
  for (let position = 0.5 / SAMPLES; position < 1; position += 1 / SAMPLES) {
    const cubic = lastAtMost(marks, position, marks.length - 2);
    const t = (position - marks[cubic]) / (marks[cubic + 1] - marks[cubic]);
    samples.push(blossom(points, 6 * cubic, t), blossom(points, 6 * cubic + 1, t));
  }
  return {
    points,
    isClosed,
    isLoop: isClosed || gap < length * 1e-9,
    marks,
    samples,
    polygon,
    // What rounding leaves of a straight line's area is no direction.
    area: Math.abs(area) > length * length * 1e-6 ? area : 0,
    box: [left + right, top + bottom, right - left, bottom - top, slant / 4].map((each) => each / 2),
  };
}

/** The same contour, drawn from its other end. */
export const reverse = ({ points, isClosed }: Subpath): Contour =>
  measure({ points: points.map((_, i) => points[points.length - 1 - (i ^ 1)]), isClosed });

/** The points of the same curve, cut into one cubic between each two positions. No node may lie between two. */
export function cut({ points, marks }: Contour, positions: number[]): number[] {
  const pieces: number[] = [];
  for (let i = 1; i < positions.length; i++) {
    const middle = (positions[i - 1] + positions[i]) / 2;
    const laps = Math.floor(middle);
    const cubic = lastAtMost(marks, middle - laps, marks.length - 2);
    const [u, v] = [i - 1, i].map(
      (j) => (positions[j] - laps - marks[cubic]) / (marks[cubic + 1] - marks[cubic]),
    );
    // Each piece but the first starts where the last has ended.
    for (let j = i > 1 ? 2 : 0; j < 8; j++)
      pieces.push(blossom(points, 6 * cubic + (j % 2), j > 5 ? v : u, j > 3 ? v : u, j > 1 ? v : u));
  }
  return pieces;
}
