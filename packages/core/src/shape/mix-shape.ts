import { readSvgPath } from '../easing/svg-path.js';
import { checkNumber, refuse } from '../input/check.js';
import { clamp } from '../interpolate/lerp.js';
import { align } from './align.js';
import { type Contour, measure } from './contour.js';
import { nest, type Region } from './nest.js';
import { pair } from './pair.js';
import { type Morph, writer } from './write.js';

const LIMITS = 'text of at most 2,000,000 characters and 20,000 segments within 1e9';

/** The contours of a path, and its largest coordinate. */
function read(text: string, name: string): [contours: Contour[], reach: number] {
  if (typeof text !== 'string' || text.length > 2e6) refuse(name, text, LIMITS);
  // A move alone draws nothing.
  const subpaths = readSvgPath(text, name).filter(({ points, isClosed }) => isClosed || points.length > 2);
  let [segments, reach] = [0, 1e-9];
  for (const { points } of subpaths) {
    segments += (points.length + 4) / 6;
    for (const value of points) reach = Math.max(reach, Math.abs(value));
  }
  if (!(segments <= 2e4 && reach <= 1e9)) refuse(name, text, LIMITS);
  return [subpaths.map(measure), reach];
}

/** The morphs of a region that shrinks to a point or grows from it, with all it holds. */
function lone(
  { contour: { points, isClosed, box }, inner }: Region,
  point: number[],
  isGrowing: boolean,
): Morph[] {
  const ends = [points, points.map((_, i) => point[i % 2])];
  const sizes = [box[2] + box[3] || 1e9, 0];
  if (isGrowing) for (const each of [ends, sizes]) each.reverse();
  return [{ ends, isClosed, sizes }, ...inner.flatMap((region) => lone(region, point, isGrowing))];
}

/** The morphs of two lists of regions, which lie within the two boxes `around` unless they are outlines. */
function morphsOf(from: Region[], to: Region[], around: number[][]): Morph[] {
  return pair(from, to).flatMap(([a, b]) => {
    if (a && b) {
      const contours = [a.contour, b.contour];
      const isLoop = contours.every((each) => each.isLoop);
      // Two loops that run the same way never turn inside out.
      const isSettled = isLoop && a.contour.area * b.contour.area > 0;
      const ends = align(
        a.contour,
        b.contour,
        [a, b].map(({ overlaps }) => !isSettled && !overlaps),
      );
      return [
        { ends, isClosed: isLoop && contours.some((each) => each.isClosed) },
        ...morphsOf(
          a.inner,
          b.inner,
          contours.map(({ box }) => box),
        ),
      ];
    }
    const region = (a ?? b)!;
    const { box } = region.contour;
    // A hole keeps its place within an outline that moves.
    const [own = box, other = box] = a ? around : around.toReversed();
    const point = [0, 1].map((i) => other[i] + ((box[i] - own[i]) * other[i + 2]) / (own[i + 2] || 1));
    return lone(region, point, !a);
  });
}

function mixPaths(from: string, to: string): (t: number) => string {
  const [a, reachOfA] = read(from, 'the first path');
  const [b, reachOfB] = read(to, 'the second path');
  // Seven digits are all that a browser keeps.
  const unit = 10 ** Math.max(6 - Math.floor(Math.log10(Math.max(reachOfA, reachOfB))), 0);
  const write = writer(morphsOf(nest(a), nest(b), []), unit);
  return (t) => (checkNumber('t', t) === 0 ? from : t === 1 ? to : write(clamp(t, -1e6, 1e6)));
}

/** Whether a prop holds a path: by its name, or by how one of its keyframes begins. */
const takes = (name: string, values: readonly unknown[]): boolean =>
  /(^|\.)d$/.test(name) ||
  values.some((value) => typeof value === 'string' && /^\s*(m\s*[-+.\d]|$)/i.test(value));

/**
 * Mixes any two SVG paths. The result gives path text for each `t`: `from` at 0, `to` at 1, and an overshoot
 * beyond. Curves stay curves, holes stay holes and open paths stay open. As the option `interpolate`, it leaves
 * the props that are no paths to be mixed as usual.
 */
export const mixShape: (from: string, to: string) => (t: number) => string = /* @__PURE__ */ Object.assign(
  mixPaths,
  { takes },
);
