import { clamp, lerp } from '@ease/core';
import type { Binder, Mix, Track } from '@ease/core/adapter';
import { stage } from '../commit/commit.js';
import { propertyOf } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import type { Undo } from '../page/inline.js';
import { type Subject, subjectOf } from '../page/subject.js';
import { type Motion, type StyleTrack, valueShown } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import { followJumper, type Jumper, jumperFor } from '../state/reduced-motion.js';
import { holdAnchors } from './anchoring.js';
import { bend } from './bend.js';
import { hasEnded, holderOf, movesOn } from './flight.js';
import { type Move, OUTER_WIDTH, ROUNDING, scaleOf, WIDTH } from './move.js';
import { findShift, shiftFor } from './shift.js';

/** One axis of one property's shift. */
type Seat = readonly [move: Move, property: string, axis: number];

/** How many pixels a sampled curve may stray, and the most steps that are spent on that. */
const TOLERANCE = 0.1;
const MAX_STEPS = 240;

/** All that one axis of a move bears on. */
function seatsOf(move: Move, axis: number): Seat[] {
  if (axis < WIDTH) return [[move, 'translate', axis]];
  const seats = move.corners.map(({ name }): Seat => [move, name, axis]);
  if (axis === ROUNDING) return seats;
  seats.push([move, 'scale', axis]);
  if (move.swing) seats.push([move, 'translate', axis]);
  for (const follower of move.followers)
    for (const name of ['translate', 'scale']) seats.push([follower, name, axis - WIDTH + OUTER_WIDTH]);
  return seats;
}

function eachSeat(
  seats: readonly Seat[],
  visit: (state: PropertyState, axis: number, move: Move) => void,
): void {
  for (const [move, name, axis] of seats)
    if (!hasEnded(move)) visit(stage(subjectOf(move.element), propertyOf(name)), axis, move);
}

function leaveSeats(seats: readonly Seat[], value: Value): void {
  eachSeat(seats, (state, axis, move) => {
    const shift = findShift(state);
    if (shift?.move === move) shift.leave(axis, move.isLeaving ? 0 : value);
  });
}

/** A chord of 1/s over a step of h strays by (h/2s)² of the length that it scales, most where s is least. */
function stepsFor(move: Move): number {
  const steps = [0, 1].map((i) => {
    const [from, to] = [move.from, move.to].map((offsets) => scaleOf(move, i, offsets[WIDTH + i]));
    return (Math.abs(to - from) / Math.min(from, to) / 2) * Math.sqrt(move.size[i] / TOLERANCE);
  });
  return clamp(Math.ceil(Math.max(...steps)), 2, MAX_STEPS);
}

/** Joins one track to every shift that an axis of a move bears on. */
class MoveChannel implements Motion {
  readonly property = propertyOf('translate');
  readonly name = 'translate';
  readonly autonomous = true;
  readonly isUrgent = true;
  readonly bend = bend;
  readonly goal = undefined;
  readonly course = undefined;
  readonly options: TweenOptions = {};
  readonly jumper: Jumper | undefined;
  readonly steps: number;
  readonly #move: Move;
  readonly #axis: number;
  readonly #seats: readonly Seat[];
  #freeAnchors: Undo | undefined;

  constructor(move: Move, axis: number, options: TweenOptions) {
    this.jumper = jumperFor(this.property, options);
    this.steps = stepsFor(move);
    this.#move = move;
    this.#axis = axis;
    this.#seats = seatsOf(move, axis);
  }

  read(): Value {
    return 0;
  }

  mix(from: Value, to: Value): Mix<Value> {
    return (progress) => lerp(from as number, to as number, progress);
  }

  follow(track: Track<Subject, Value>): void {
    followJumper(this.jumper, track);
    this.#freeAnchors ??= holdAnchors(this.#move);
    eachSeat(this.#seats, (state, axis, move) => shiftFor(state, move).follow(axis, track as StyleTrack));
  }

  release(track: Track<Subject, Value>, time: number): void {
    let value: Value = 0;
    this.#freeAnchors?.();
    this.#freeAnchors = undefined;
    try {
      value = valueShown(track as StyleTrack, time);
    } finally {
      leaveSeats(this.#seats, value);
    }
  }

  /** A scope keeps only the first track of an axis, so this undoes whichever move has the element by now. */
  restore(): void {
    for (const move of movesOn(this.#move.element)) leaveSeats(seatsOf(move, this.#axis), 0);
  }
}

/** Adds a track for each axis of a move that is ever off its rest. `nameFor` gives the name that has a velocity. */
export function bindMove(
  binder: Binder<TweenOptions>,
  move: Move,
  nameFor: (velocity: number) => string,
): void {
  move.from.forEach((from, axis) => {
    const [to, velocity] = [move.to[axis], move.velocity[axis]];
    if (!(from || to || velocity)) return;
    const channel = new MoveChannel(move, axis, binder.options);
    binder.add(holderOf(move.element) as Subject, `${axis}`, [from, to], nameFor(velocity), channel);
  });
}
