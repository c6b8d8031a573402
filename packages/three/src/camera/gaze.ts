import type { Binder } from '@ease/core/adapter';
import type { Object3D } from 'three';
import type { Refresh } from '../scene/refresh.js';
import { addTurn } from '../scene/rotation.js';
import { type Aim, aimOf, shortWay, turnFor } from './aim.js';
import { type Cargo, type Course, moveOf, type Outlook } from './move.js';
import { planRolls } from './roll.js';
import type { Spot } from './view.js';

// In each segment the object aims at the keyframe ahead, and is off by a dwindling share of the gap that there was
// at the segment's start. So one that starts on its spot stays there, however either of them moves.

/** The aims at a segment's two keyframes, as it starts. */
type Ends = readonly [from: Aim, to: Aim];

/** The pitch beyond which yaw cannot be told from roll. */
const POLE = 1.57;

/** The short way between the `planned` ends, and on from there by as much as each has moved. */
function gapOf([from, to]: Ends, planned: Ends): Aim {
  const [pitch, yaw, roll] = planned[0].map((first, axis) => {
    const last = planned[1][axis];
    return shortWay(first - last) + shortWay(from[axis] - first) - shortWay(to[axis] - last);
  });
  // As a yaw, it would take the aim off its spot once that has left the pole.
  const isAtPole = from[0] * to[0] > POLE ** 2;
  return isAtPole ? [pitch, 0, shortWay(roll - Math.sign(to[0]) * yaw)] : [pitch, yaw, roll];
}

/** Mixes pitch, yaw and roll apart, so that the horizon stays level. A keyframe is a spot or a quaternion. */
function planGaze(object: Object3D, outlook: Outlook, isOrbit: boolean): Course {
  const endsOf = ({ keyframes: { values, times }, start, viewAt }: Outlook, segment: number): Ends => {
    const view = !segment && Array.isArray(values[0]) ? start : viewAt(times[segment]);
    return [aimOf(object, values[segment], view), aimOf(object, values[segment + 1], view)];
  };
  const { values } = outlook.keyframes;
  const planned = values.slice(1).map((_, segment) => endsOf(outlook, segment));
  const foreseenAim = (segment: number, phase: number): Aim =>
    aimOf(object, values[segment + 1], outlook.viewAt(phase));
  // An orbit stops short of the poles, and keeps its azimuth there.
  const rollAt =
    outlook.foresees && !isOrbit
      ? planRolls(
          outlook.keyframes,
          planned.map((ends) => gapOf(ends, ends)),
          foreseenAim,
        )
      : undefined;
  let first = { gaze: values[0], ends: planned[0] };
  return (moment) => {
    const { keyframes, segment, progress, view } = moment;
    const gaze = keyframes.values[0];
    const isFromGaze = !segment && Array.isArray(gaze);
    // After another move, a timeline gives it a new start in each frame. An orbit keeps the one that it has.
    if (isFromGaze && gaze !== first.gaze && !isOrbit) first = { gaze, ends: endsOf(moment, 0) };
    const gap = gapOf(isFromGaze ? first.ends : endsOf(moment, segment), planned[segment]);
    const [pitchOff, yawOff, rollOff] = gap.map((angle) => (1 - progress) * angle);
    const aim = aimOf(object, keyframes.values[segment + 1], view);
    const [swing, undone] = rollAt?.(aim, moment) ?? [0, 0];
    const [pitch, yaw, roll] = aim;
    // The pitch is off about an axis that does not swing at a pole.
    const steady: Aim = [pitch, yaw + yawOff, swing];
    return turnFor(object, [steady, [pitchOff, 0, roll + rollOff - undone]], view).toArray();
  };
}

/** Turns an object to look at each spot in turn. */
export function addGaze(
  binder: Binder,
  object: Object3D,
  spots: (Spot | null)[],
  name: string,
  refresh: Refresh | undefined,
  cargo: Cargo,
  isOrbit = false,
): void {
  const { quaternion } = object;
  addTurn(binder, quaternion, spots, name, refresh, object, (channel) =>
    moveOf(channel, quaternion, (outlook) => planGaze(object, outlook, isOrbit), cargo),
  );
}
