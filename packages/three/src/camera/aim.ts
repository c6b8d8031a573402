import type { Matrix4, Object3D, Quaternion, Vector3 } from 'three';
import { placeOf, type Spot, standOf, type View } from './view.js';

/** A rotation in the world, in radians. The yaw is round the object's `up`, so a level horizon has no roll. */
export type Aim = [pitch: number, yaw: number, roll: number];

/** The same angle, within half a turn of 0. The margin keeps half a turn on one side, whatever the rounding. */
export const shortWay = (angle: number): number =>
  angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI) - 1e-9);

/** The rotation that takes the y axis to an object's `up`. */
export const tiltOf = ({ quaternion, up }: Object3D, view: View): Quaternion =>
  quaternion.clone().setFromUnitVectors(up.clone().set(0, 1, 0), view.vector(up).normalize());

/** The rotation in a matrix that may also scale. */
export const turnIn = (object: Object3D, matrix: Matrix4): Quaternion =>
  object.quaternion.clone().setFromRotationMatrix(matrix.extractRotation(matrix));

/** The rotation by which an object faces in a direction, as its `lookAt` has it. */
export function facing(object: Object3D, direction: Vector3, up: Vector3): Quaternion {
  const origin = up.clone().setScalar(0);
  // Cameras and lights look down their −z, and everything else down its +z.
  const ahead = 'isCamera' in object || 'isLight' in object ? direction.clone().negate() : direction;
  const matrix = object.matrix.clone().identity().lookAt(ahead, origin, up);
  return object.quaternion.clone().setFromRotationMatrix(matrix).normalize();
}

/** The aim of a keyframe, which is a spot to look at or the object's own quaternion. */
export function aimOf(object: Object3D, keyframe: unknown, view: View): Aim {
  const turn = Array.isArray(keyframe)
    ? turnIn(object, view.space(object)).multiply(object.quaternion.clone().fromArray(keyframe))
    : facing(object, placeOf(keyframe as Spot, view).sub(standOf(object, view)), view.vector(object.up));
  turn.premultiply(tiltOf(object, view).invert());
  const { x, y, z } = object.rotation.clone().setFromQuaternion(turn, 'YXZ');
  return [x, y, z];
}

/** The object's own quaternion for some aims, each of which turns it on from the one before. */
export function turnFor(object: Object3D, aims: readonly Aim[], view: View): Quaternion {
  const euler = object.rotation.clone();
  const turn = turnIn(object, view.space(object)).invert().multiply(tiltOf(object, view));
  for (const aim of aims) turn.multiply(turn.clone().setFromEuler(euler.set(...aim, 'YXZ')));
  return turn;
}
