import { refuse } from '@ease/core/adapter';
import type { Matrix4, Object3D, Vector3 } from 'three';
import { copyNumbers, is } from '../values/numbers.js';

/** A point in the world, or an object that stands for its own place. */
export type Spot = Vector3 | Object3D;

/** The scene at one moment. Each answer is the caller's to change. */
export interface View {
  vector(vector: Vector3): Vector3;
  /** From the space of an object's parent to the world. */
  space(object: Object3D): Matrix4;
}

/** What a scale of 0 counts as, since a space that has collapsed has no directions and no way back. */
const LEAST_SCALE = 1e-6;

/** The matrix that an object would have with these parts. */
export function matrixWith(
  object: Object3D,
  parts: Pick<Object3D, 'position' | 'quaternion' | 'scale'>,
): Matrix4 {
  const { position, quaternion } = parts;
  const sizes = parts.scale.toArray().map((size) => (Math.abs(size) < Number.EPSILON ? LEAST_SCALE : size));
  const scale = parts.scale.clone().fromArray(sizes);
  const matrix = object.matrix.clone();
  // three's own method, on a likeness, takes in a pivot too.
  object.updateMatrix.call(Object.assign({}, object, { matrix, position, quaternion, scale }));
  return matrix;
}

/** The scene as it is now. */
export const PRESENT: View = {
  vector: (vector) => vector.clone(),
  space({ parent, matrix }) {
    if (!parent) return matrix.clone().identity();
    parent.updateWorldMatrix(true, false);
    return parent.matrixWorld.determinant()
      ? parent.matrixWorld.clone()
      : PRESENT.space(parent).multiply(matrixWith(parent, parent));
  },
};

/** The scene as it will be when asked, but with these vectors as they are now. */
export function viewKeeping(vectors: readonly Vector3[]): View {
  const kept = vectors.map((vector) => vector.clone());
  return { ...PRESENT, vector: (vector) => (kept[vectors.indexOf(vector)] ?? vector).clone() };
}

/** Where an object's position is in the world. */
export const standOf = (object: Object3D, view: View): Vector3 =>
  view.vector(object.position).applyMatrix4(view.space(object));

/** Where a spot is in the world. */
export function placeOf(spot: Spot, view: View): Vector3 {
  if (!('isObject3D' in spot)) return view.vector(spot);
  if (spot.matrixAutoUpdate) return standOf(spot, view);
  return spot.position.clone().setFromMatrixPosition(spot.matrix).applyMatrix4(view.space(spot));
}

/** An Object3D as it is, or a point as a new vector like `object`'s position. */
export function readSpot(object: Object3D, value: unknown, name: string): Spot {
  if (is(value, 'Object3D')) return value as Object3D;
  const { x, y, z } = (value ?? {}) as Vector3;
  const point = x === undefined ? value : [x, y, z];
  const numbers = copyNumbers(name, point, 3) ?? refuse(name, point, 'an Object3D, a Vector3 or [x, y, z]');
  return object.position.clone().fromArray(numbers);
}
