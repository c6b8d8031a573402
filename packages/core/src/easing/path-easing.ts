import { refuse } from '../input/check.js';
import { checkText } from '../input/parameters.js';
import type { Easing } from './easing.js';
import { lastAtMost } from './last-at-most.js';
import { solveBezier } from './solve-bezier.js';
import { readSvgPath } from './svg-path.js';

/** Rounding in relative commands may step back by this share of the width. */
const SLACK = 1e-9;

/**
 * An easing drawn as SVG path data, with x as time. The first point becomes (0, 0) and the last (1, 1), so
 * any size will do, with y up or down.
 */
export function pathEasing(path: string): Easing {
  checkText('the path', path);
  const [stroke, another] = readSvgPath(path, 'the path');
  if (another) refuse('the path', path, 'one stroke, with a single M');
  if (stroke?.isClosed) refuse('a command of the path', 'Z', 'one that leaves it open');
  if (!(stroke?.points.length > 2)) refuse('the path', path, 'at least one line or curve');
  const { points } = stroke;
  const [left, bottom] = points;
  const [right, top] = points.slice(-2);
  if (!(right > left) || top === bottom)
    refuse('the path', path, 'one that ends right of its start, and at another height');

  const starts: number[] = [];
  const pieces: Easing[] = [];
  for (let at = 0; at < points.length - 2; at += 6) {
    const xs = [0, 2, 4, 6].map((i) => (points[at + i] - left) / (right - left));
    const ys = [1, 3, 5, 7].map((i) => (points[at + i] - bottom) / (top - bottom));
    if (![...xs, ...ys].every((value) => Math.abs(value) < 1e100))
      refuse('the path', path, 'drawn with smaller numbers');
    // x′ is a quadratic with these Bernstein coefficients, and this is when it is never negative.
    const [a, b, c] = [xs[1] - xs[0], xs[2] - xs[1], xs[3] - xs[2]];
    if (Math.min(a, c, b + Math.sqrt(Math.max(a * c, 0))) < -SLACK) {
      refuse('the path', path, `one that never doubles back in x, as it does after x = ${points[at]}`);
    }
    // A vertical line takes no time: it is a jump.
    if (xs[3] > xs[0]) {
      starts.push(xs[0]);
      pieces.push(piece(xs, ys));
    }
  }
  return (t) => (t <= 0 ? 0 : t >= 1 ? 1 : pieces[lastAtMost(starts, t, starts.length - 1)](t));
}

function piece([x0, x1, x2, x3]: number[], [y0, y1, y2, y3]: number[]): Easing {
  const width = x3 - x0;
  const c = (3 * (x1 - x0)) / width;
  const b = (3 * (x2 - x1)) / width - c;
  return (t) => {
    const x = Math.min(Math.max((t - x0) / width, 0), 1);
    const s = solveBezier(1 - b - c, b, c, x, x);
    const r = 1 - s;
    return r * r * (r * y0 + 3 * s * y1) + s * s * (3 * r * y2 + s * y3);
  };
}
