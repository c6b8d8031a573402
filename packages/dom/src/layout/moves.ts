import { type Styled, subjectOf } from '../page/subject.js';
import { AT_REST, type Corner, type Move, type Offsets, ROUNDING, WIDTH } from './move.js';
import { CORNERS, hasText, partsOf, radiiOf } from './sighting.js';
import {
  apply,
  type Box,
  containerOf,
  lengthsOf,
  type Pair,
  pair,
  type Ruler,
  stretchOf,
  unapply,
  ZERO,
} from '../page/space.js';

/** Pixels that nobody sees move. */
export const UNSEEN = 0.1;
/** A corner is left alone if scaling would change its radius by fewer pixels: holding it round repaints each frame. */
const UNSEEN_RADIUS = 1;

/** How an element looked just before a change. */
export interface Start {
  readonly box: Box;
  readonly radii: readonly string[] | undefined;
  readonly velocity?: Offsets;
}

/** What the moves of one change are worked out from. */
export interface Scene {
  /** Measures the page at rest after the change. */
  readonly ruler: Ruler;
  isTarget(element: Styled): boolean;
  startOf(element: Styled): Start | undefined;
  /** For a ghost: moves it to where it starts, and returns the box that it goes to, if it goes anywhere. */
  settle(element: Styled): ((by: Pair) => Box | undefined) | undefined;
}

/** A move, with the boxes on screen that the moves inside it are measured from. */
interface Frame {
  readonly move: Move;
  readonly start: Box;
  readonly rest: Box;
}

const significant = (pixels: number): number => (Math.abs(pixels) > UNSEEN ? pixels : 0);

/** A corner's radii as they are drawn: one that is too large for its box, as a pill's, shrinks to fit. */
function drawnRadii(text: string | undefined, size: Pair): Pair {
  const radii = lengthsOf(text ?? '', size, true);
  const fit = Math.min(1, size[0] / radii[0] / 2, size[1] / radii[1] / 2) || 0;
  return pair((i) => radii[i] * (radii[i] > Math.max(...size) ? fit : 1));
}

/** The corners that would look wrong if they scaled with their box. */
function cornersOf(element: Styled, start: Start, rest: Box, scale: Pair): Corner[] {
  const radii = radiiOf(element);
  if (!(radii ?? start.radii)) return [];
  const { ownSize } = start.box;
  return CORNERS.flatMap((name, corner) => {
    const before = drawnRadii(start.radii?.[corner], ownSize);
    const from = pair((i) => (before[i] * scale[i] * rest.ownSize[i]) / ownSize[i] || 0);
    const to = drawnRadii(radii?.[corner], rest.ownSize);
    return from.some((radius, i) => Math.abs(radius - to[i] * scale[i]) > UNSEEN_RADIUS)
      ? { name, from, to }
      : [];
  });
}

/** Works out the moves of a change, each after the one around it. */
export class Choreographer {
  readonly #scene: Scene;
  readonly #frames = new Map<Styled, Frame | undefined>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** The moves of a target and its parts. Targets around it must have had their turn. */
  movesOf(target: Styled): Move[] {
    const moves: Move[] = [];
    const visit = (element: Styled): void => {
      const frame = this.#frameOf(element, element === target);
      if (!frame) return;
      this.#frames.set(element, frame);
      moves.push(frame.move);
      if (frame.move.scales)
        for (const part of partsOf(element)) if (!this.#scene.isTarget(part)) visit(part);
    };
    visit(target);
    return moves;
  }

  /** Keeps the ghost of an earlier change where it was. */
  pin(element: Styled): void {
    const start = this.#scene.startOf(element);
    if (!start) return;
    const outer = this.#outerOf(element);
    const then = this.#placeOf(element, start.box, outer?.start);
    const now = this.#placeOf(element, this.#scene.ruler.box(element), outer?.rest);
    this.#scene.settle(element)!(pair((i) => then[i] - now[i]));
  }

  #outerOf(element: Styled): Frame | undefined {
    const container = containerOf(element);
    if (container && !this.#frames.has(container)) this.#frames.set(container, this.#outerOf(container));
    return container && this.#frames.get(container);
  }

  /** Where a box's middle is from the top left of another, in the pixels that `element` is positioned in. */
  #placeOf(element: Styled, box: Box, outer: Box | undefined): Pair {
    const around = this.#scene.ruler.around(element);
    const stretch = stretchOf(around);
    const way = unapply(
      around,
      pair((i) => box.centre[i] - (outer?.centre[i] ?? 0)),
    );
    return pair((i) => way[i] + ((outer && outer.size[i] / stretch[i] / 2) || 0));
  }

  /** Text is laid out for its new size, so it has that from the start, and keeps the side that it is aligned to. */
  #unstretched(element: Styled, start: Box, rest: Box): Box {
    const { textAlign, direction } = subjectOf(element).computed;
    const isRight = /right/.test(textAlign) || textAlign === (direction === 'rtl' ? 'start' : 'end');
    const sides = [/center/.test(textAlign) ? 0 : isRight ? 1 : -1, -1];
    const linear = this.#scene.ruler.within(element);
    const stretch = stretchOf(linear);
    const way = apply(
      linear,
      pair((i) => (sides[i] * (start.size[i] - rest.size[i])) / stretch[i] / 2 || 0),
    );
    return { ...rest, centre: pair((i) => start.centre[i] + way[i]) };
  }

  #frameOf(element: Styled, isTarget: boolean): Frame | undefined {
    const { ruler } = this.#scene;
    const outer = this.#outerOf(element);
    const seen = this.#scene.startOf(element);
    const settle = this.#scene.settle(element);
    let rest = ruler.box(element);
    let place = this.#placeOf(element, rest, outer?.rest);
    const isRigid = !isTarget && hasText(element);
    const start = seen && (isRigid ? this.#unstretched(element, seen.box, rest) : seen.box);
    const offsetsOf = (box: Box, around: Box | undefined): number[] => [
      ...this.#placeOf(element, box, around).map((pixels, i) => significant(pixels - place[i])),
      ...pair((i) => rest.size[i] && significant((box.size[i] / rest.size[i] - 1) * rest.ownSize[i])),
      0,
    ];
    const from = start ? offsetsOf(start, outer?.start) : [...AT_REST];
    let to = AT_REST;
    if (settle) {
      const by: Pair = [from[0], from[1]];
      const goal = settle(by);
      const way = apply(ruler.around(element), by);
      const { centre } = rest;
      const before = place;
      rest = { ...rest, centre: pair((i) => centre[i] + way[i]) };
      place = pair((i) => before[i] + by[i]);
      from[0] = from[1] = 0;
      if (goal) to = offsetsOf(goal, outer?.rest);
    }

    const velocity = (seen?.velocity ?? AT_REST).map((each, axis) =>
      axis === ROUNDING || (isRigid && axis >= WIDTH) ? 0 : each,
    );
    const isUsed = (axis: number): boolean => !!(from[axis] || to[axis] || velocity[axis]);
    const scales = isUsed(WIDTH) || isUsed(WIDTH + 1);
    const follows = outer?.move.scales;
    if (!(scales || follows || isUsed(0) || isUsed(1))) return undefined;

    const size = rest.ownSize;
    const scale = pair((i) => 1 + from[WIDTH + i] / size[i] || 1);
    const corners = scales && !settle ? cornersOf(element, seen!, rest, scale) : [];
    from[ROUNDING] = +corners.some((corner) =>
      corner.from.some((radius, i) => significant(radius - corner.to[i])),
    );
    const swing = scales || follows ? this.#swingOf(element) : undefined;
    const move: Move = {
      element,
      from,
      to,
      velocity,
      isLeaving: !!(settle ?? outer?.move.isLeaving),
      size,
      scales,
      swing,
      corners,
      outer: outer?.move,
      place,
      followers: [],
    };
    if (follows) outer.move.followers.push(move);
    // What is new stays where it is in the box around it.
    const [then, now] = start
      ? []
      : [outer!.start, outer!.rest].map((box) => this.#placeOf(element, rest, box));
    const way = start
      ? ZERO
      : apply(
          ruler.around(element),
          pair((i) => now[i] - then[i]),
        );
    return {
      move,
      rest: ruler.box(element),
      start: start ?? { ...rest, centre: pair((i) => rest.centre[i] + way[i]) },
    };
  }

  #swingOf(element: Styled): Move['swing'] {
    const { ruler } = this.#scene;
    const { turn } = ruler.own(element);
    const [x, y] = unapply(turn, ruler.arms(element)[1]);
    return x || y ? [turn[0] * x, turn[1] * x, turn[2] * y, turn[3] * y] : undefined;
  }
}
