import { lerp } from '@ease/core';
import { sumOf } from '../css/sum.js';
import type { Value } from '../css/value.js';
import type { StyleTrack } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import { type Move, OUTER_WIDTH, ROUNDING, scaleOf, WIDTH, X } from './move.js';
import { Overlay, round, times } from './overlay.js';
import { apply, pair, ZERO } from '../page/space.js';

const plus = (value: Value, pixels: number): Value =>
  typeof value === 'number' ? round(value + pixels, 1e3) : sumOf(value, 1, pixels, 1, 'px');

/** What layout adds to one element's `translate`, `scale` or corner. The user's own axes stay the user's. */
export class Shift extends Overlay {
  move: Move;

  constructor(state: PropertyState, move: Move) {
    super(state, [0, 0, 0, 0, 0, 0, 0]);
    this.move = move;
  }

  isStraight(tracks: readonly (StyleTrack | undefined)[]): boolean {
    if (tracks[OUTER_WIDTH] ?? tracks[OUTER_WIDTH + 1]) return false;
    if (!(tracks[WIDTH] ?? tracks[WIDTH + 1])) return true;
    // Two scales multiply, and a radius is divided by one.
    const { property, tracks: own } = this.state;
    return property.name === 'translate' || (property.name === 'scale' && !(own[0] ?? own[1]));
  }

  adjust(own: readonly Value[], given: readonly Value[]): readonly Value[] {
    const values = given as readonly number[];
    if (this.values.every((_, axis) => !values[axis])) return own;
    const { move } = this;
    const { name } = this.state.property;
    const net = [scaleOf(move, 0, values[WIDTH]), scaleOf(move, 1, values[WIDTH + 1])];
    const outer = (i: number): number => (move.outer ? scaleOf(move.outer, i, values[OUTER_WIDTH + i]) : 1);
    if (name === 'scale') return [times(own[0], net[0] / outer(0)), times(own[1], net[1] / outer(1)), own[2]];
    if (name === 'translate') {
      const { swing, place } = move;
      const swung = swing ? apply(swing, [net[0] / outer(0) - 1, net[1] / outer(1) - 1]) : ZERO;
      const offset = (i: number): number => (place[i] + values[X + i]) / outer(i) - place[i] - swung[i];
      return [plus(own[0], offset(0)), plus(own[1], offset(1)), own[2]];
    }
    const corner = move.corners.find((each) => each.name === name);
    if (!corner) return own;
    const radii = pair((i) => Math.max(0, lerp(corner.to[i], corner.from[i], values[ROUNDING])) / net[i]);
    return [`${round(radii[0], 1e3)}px ${round(radii[1], 1e3)}px`];
  }
}

const shifts = /* @__PURE__ */ new WeakMap<PropertyState, Shift>();

export const findShift = (state: PropertyState): Shift | undefined => shifts.get(state);

/** A property's shift, now in the service of this move. */
export function shiftFor(state: PropertyState, move: Move): Shift {
  const shift = shifts.get(state) ?? shifts.set(state, new Shift(state, move)).get(state)!;
  shift.move = move;
  return shift;
}
