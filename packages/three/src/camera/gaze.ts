import type { Binder } from '@ease/core/adapter';
import type { Matrix4, Object3D, Quaternion, Vector3 } from 'three';
import type { Goal } from '../scene/axes.js';
import type { Refresh } from '../scene/refresh.js';
import { addTurn } from '../scene/rotation.js';
import { type Course, moveOf } from './move.js';
import { planRoll, shortWay } from './roll.js';
import { placeOf, type Spot, standOf, type View } from './view.js';

/** The rotation that takes the y axis to an object's `up`. */
export const tiltOf = ({ quaternion, up }: Object3D): Quaternion =>
  quaternion.clone().setFromUnitVectors(up.clone().set(0, 1, 0), up.clone().normalize());

/** The rotation in a matrix that may also scale. */
export const turnIn = (object: Object3D, matrix: Matrix4): Quaternion =>
  object.quaternion.clone().setFromRotationMatrix(matrix.extractRotation(matrix));

/** The rotation by which an object faces in a direction, as its `lookAt` has it. */
export function facing(object: Object3D, direction: Vector3, up: Vector3): Quaternion {
  const origin = up.clone().setScalar(0);
  // Cameras and lights look down their −z, and everything else down its +z.
  const ahead = 'isCamera' in object || 'isLight' in object ? direction.clone().negate() : direction;
  return turnIn(object, object.matrix.clone().identity().lookAt(ahead, origin, up));
}

/** Mixes pitch, yaw and roll apart, so that the horizon stays level. A keyframe is a spot or a quaternion. */
function planGaze(object: Object3D, keyframes: readonly unknown[], start: View, goal?: Goal): Course {
  const tilt = tiltOf(object);
  const euler = object.rotation.clone();
  const anglesOf = (keyframe: unknown, view: View): number[] => {
    const turn = Array.isArray(keyframe)
      ? turnIn(object, view.space(object)).multiply(tilt.clone().fromArray(keyframe))
      : facing(object, placeOf(keyframe as Spot, view).sub(standOf(object, view)), object.up);
    const { x, y, z } = euler.setFromQuaternion(turn.premultiply(tilt.clone().invert()), 'YXZ');
    return [x, y, z];
  };
  const gapOf = (segment: number, view: View): number[] => {
    const to = anglesOf(keyframes[segment + 1], view);
    return anglesOf(keyframes[segment], view).map((angle, axis) => shortWay(angle - to[axis]));
  };
  // From the present gaze, the aim is off by what it was at first: so one that starts on its spot stays there.
  const firstGap = Array.isArray(keyframes[0]) && gapOf(0, start);
  const rollAt =
    goal &&
    firstGap &&
    keyframes.length === 2 &&
    planRoll(object.position, goal, start, (view) => anglesOf(keyframes[1], view));
  return (segment, progress, view) => {
    const gap = (!segment && firstGap) || gapOf(segment, view);
    const aim = anglesOf(keyframes[segment + 1], view);
    if (rollAt) aim[2] += rollAt(aim[1], progress, view);
    const [x, y, z] = aim.map((angle, axis) => angle + (1 - progress) * gap[axis]);
    const turn = tilt
      .clone()
      .setFromEuler(euler.set(x, y, z))
      .premultiply(tilt);
    return turn.premultiply(turnIn(object, view.space(object)).invert()).toArray();
  };
}

/** Turns an object to look at each spot in turn. `isCarried` tells that the same tween moves it. */
export function addGaze(
  binder: Binder,
  object: Object3D,
  spots: (Spot | null)[],
  name: string,
  refresh: Refresh | undefined,
  isCarried: boolean,
  goal?: Goal,
): void {
  const { quaternion, position } = object;
  addTurn(binder, quaternion, spots, name, refresh, object, (channel) =>
    moveOf(
      channel,
      quaternion,
      (...given) => planGaze(object, ...given, goal),
      isCarried ? position : undefined,
    ),
  );
}
