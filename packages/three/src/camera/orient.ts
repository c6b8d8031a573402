import { clamp } from '@ease/core';
import type { Object3D, Quaternion, Vector3 } from 'three';
import type { Course } from '../values/curve.js';
import { facing, turnIn } from './aim.js';
import { PRESENT } from './view.js';

/** The steps in which the up vector is carried along a path. */
const STEPS = 512;

/** The quaternion that faces along a path at each share of its length. The path lies in the parent's space. */
export function alongPath(object: Object3D, path: Course, isSmooth: boolean): (u: number) => number[] {
  const up = object.up.clone().applyQuaternion(turnIn(object, PRESENT.space(object)).invert());
  const tangentAt = (u: number): Vector3 => {
    const [x, y, z = 0] = path.tangent(u);
    return up.clone().set(x, y, z).normalize();
  };
  const upright = (u: number): Quaternion => facing(object, tangentAt(u), up);
  if (!isSmooth) return (u) => upright(u).toArray();

  // Each step turns by the least that keeps the object on its tangent (parallel transport).
  const turns = [upright(0)];
  const carry = (step: number, u: number): Quaternion =>
    turns[0]
      .clone()
      .setFromUnitVectors(tangentAt(step / STEPS), tangentAt(u))
      .multiply(turns[step])
      .normalize();
  for (let step = 1; step <= STEPS; step++) turns.push(carry(step - 1, step / STEPS));

  // Round a loop that leaves it rolled, which is undone evenly on the way so that laps join.
  const end = path.along(1);
  const isLoop = path.along(0).every((each, axis) => Math.abs(each - end[axis]) < 1e-6);
  const { z, w } = carry(STEPS, 0).invert().multiply(turns[0]);
  const roll = isLoop ? 2 * Math.atan(z / w) : 0;
  return (u) => {
    const share = isLoop && u !== 1 ? u - Math.floor(u) : clamp(u, 0, 1);
    const unroll = turns[0].clone().setFromAxisAngle(up.set(0, 0, 1), roll * share);
    return carry(Math.floor(share * STEPS), share)
      .multiply(unroll)
      .toArray();
  };
}
