import { stopTweens } from '@ease/core';
import { stage } from '../commit/commit.js';
import { type Styled, subjectOf } from '../page/subject.js';
import type { StyleTrack } from '../state/motion.js';
import { type PropertyState, statesOf } from '../state/property-state.js';
import { AT_REST, type Move, type Offsets, OUTER_WIDTH } from './move.js';
import { findShift, type Shift } from './shift.js';

/** Milliseconds over which a velocity is measured. */
const STEP = 0.01;

/** How far off its rest an element is, and how fast it is going, per second. */
export interface Flight {
  readonly offsets: Offsets;
  readonly velocity: Offsets;
}

const holders = /* @__PURE__ */ new WeakMap<Styled, object>();
const ended = /* @__PURE__ */ new WeakSet<Move>();

/** What an element's layout tracks belong to, so that they can be stopped and the user's own go on. */
export const holderOf = (element: Styled): object =>
  holders.get(element) ?? holders.set(element, {}).get(element)!;

/** Whether a later change has taken over from a move, which then has no say even if its clip is played again. */
export const hasEnded = (move: Move): boolean => ended.has(move);

function shiftsOn(element: Styled): [PropertyState, Shift][] {
  const found: [PropertyState, Shift][] = [];
  for (const state of statesOf(subjectOf(element))) {
    const shift = findShift(state);
    if (shift && !ended.has(shift.move)) found.push([state, shift]);
  }
  return found;
}

/** The moves that have an element now, or have left it off its rest. */
export const movesOn = (element: Styled): Set<Move> => new Set(shiftsOn(element).map(([, { move }]) => move));

export const isShifted = (element: Styled): boolean => shiftsOn(element).length > 0;

/** Whether a playback has left an element off its rest, with nothing to bring it there. */
export const isStranded = (element: Styled): boolean =>
  shiftsOn(element).some(([state, { first, values }]) =>
    values.some((_, axis) => !state.tracks[first + axis] && state.valueNow(first + axis)),
  );

function velocityOf(track: StyleTrack | undefined): number {
  if (track?.playhead!.state !== 'running' || track.channel.jumper?.direction) return 0;
  const { time, rate } = track.playhead;
  return (((track.valueAt(time + STEP * rate) as number) - (track.valueAt(time) as number)) / STEP) * 1000;
}

/** Ends the moves of these elements and puts them at rest, so that they can be measured. Tells how each was going. */
export function land(elements: Iterable<Styled>): Map<Styled, Flight> {
  const flights = new Map<Styled, Flight>();
  const queue = new Set(elements);
  for (const element of queue) {
    const shifts = shiftsOn(element);
    if (!shifts.length) continue;
    const [offsets, velocity] = [[...AT_REST], [...AT_REST]];
    for (const [state, shift] of shifts) {
      const { first, values, move } = shift;
      stage(state.subject, state.property);
      values.forEach((_, axis) => {
        if (axis < OUTER_WIDTH) {
          offsets[axis] ||= state.valueNow(first + axis) as number;
          velocity[axis] ||= velocityOf(state.tracks[first + axis]);
        }
        shift.leave(axis, 0);
      });
      ended.add(move);
      for (const follower of move.followers) if (!ended.has(follower)) queue.add(follower.element);
    }
    flights.set(element, { offsets, velocity });
  }
  if (flights.size) stopTweens(Array.from(flights.keys(), holderOf));
  return flights;
}
