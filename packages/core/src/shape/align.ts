import { lerp } from '../interpolate/lerp.js';
import { type Contour, cut, reverse, SAMPLES } from './contour.js';
import { bestKnot, type Knot, type Node, nodesOf } from './knot.js';

/** Positions closer than this are one. */
const SAME = 1e-9;
/** A node this close is used rather than a new one made, or each interruption would add all the goal's nodes to a path. */
const NEAR = 0.005;

/** Of some ways to draw two contours, the one with the least travel, and the knot at which it starts. */
function bestStart(ways: Contour[][]): [Contour[], Knot] {
  let best: [Contour[], Knot];
  let least = Infinity;
  for (const way of ways) {
    const [a, b] = way;
    for (let shift = 0; shift < (b.isLoop ? SAMPLES : 1); shift++) {
      let travel = 0;
      for (let i = 0; i < 2 * SAMPLES; i++)
        travel += (a.samples[i] - b.samples[(i + 2 * shift) % (2 * SAMPLES)]) ** 2;
      if (travel < least) [least, best] = [travel, [way, [0, shift / SAMPLES]]];
    }
  }
  return best!;
}

/**
 * The knots after `from`, up to `to`. The two nodes that are most alike meet, and so on to either side of them.
 * A node that is like no other meets the point that is as far along the other contour.
 */
function tie(nodes: Node[][], from: Knot, to: Knot): Knot[] {
  const within = nodes.map((each, side) =>
    each.filter(({ position }) => position > from[side] + SAME && position < to[side] - SAME),
  );
  const longer = +(within[1].length > within[0].length);
  const middle = within[longer][within[longer].length >> 1];
  if (!middle) return [to];
  const share = (middle.position - from[longer]) / (to[longer] - from[longer]);
  const knot =
    bestKnot(within, from, to) ??
    from.map((start, side) => {
      const even = lerp(start, to[side], share);
      return within[side].find(({ position }) => Math.abs(position - even) < NEAR)?.position ?? even;
    });
  return [...tie(within, from, knot), ...tie(within, knot, to)];
}

/**
 * Cuts two contours into as many cubics each, so that mixing their points makes for little travel. `mayTurn`
 * says whether each may be drawn backwards.
 */
export function align(a: Contour, b: Contour, mayTurn: boolean[]): number[][] {
  // It is the second whose start is chosen. A loop that meets an open contour is cut open there.
  if (a.isLoop && !b.isLoop) return align(b, a, mayTurn.reverse()).reverse();
  const ways = [[a, b]];
  if (mayTurn.includes(true)) ways.push(mayTurn[1] ? [a, reverse(b)] : [reverse(a), b]);
  const [contours, rough] = bestStart(ways);
  const lapFrom = (knot: Knot): [Node[][], Knot, Knot] => [
    contours.map((contour, side) => nodesOf(contour, knot[side])),
    knot,
    knot.map((position) => position + 1),
  ];
  const start = (a.isLoop && bestKnot(...lapFrom(rough), true)) || rough;
  const knots = [start, ...tie(...lapFrom(start))];
  return contours.map((contour, side) =>
    cut(
      contour,
      knots.map((knot) => knot[side]),
    ),
  );
}
