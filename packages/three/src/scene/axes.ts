import { type Binder, bindField, bindFields, type Channel, refuse } from '@ease/core/adapter';
import type { Curve, Euler, Vector3 } from 'three';
import { fromCurve } from '../values/curve.js';
import { type Fields, is, isNested, isObject, isRecord } from '../values/numbers.js';
import { stageOf } from './angles.js';
import { partChannel } from './parts.js';
import type { Refresh } from './refresh.js';

export const isVector = (value: Fields): unknown => value.isVector3 ?? value.isVector2 ?? value.isVector4;

/** One value for a vector or an Euler, in a form that core spreads over the axes. */
function axesFor(holder: Fields, value: unknown, name: string): unknown {
  if (typeof value === 'number' || typeof value === 'string') {
    return (holder as unknown as Vector3)
      .toArray()
      .flatMap((axis) => (typeof axis === 'number' ? value : []));
  }
  if (!isObject(value)) return value;
  if (isVector(value)) return (value as unknown as Vector3).toArray();
  if (value.isQuaternion) refuse(name, value, 'a vector or angles (a Quaternion goes in quaternion)');
  if (!value.isEuler) return fromCurve(value);
  const euler = value as unknown as Euler;
  // Reordering loses whole turns, so it is done only where it must be.
  const { x, y, z } =
    (holder.order ?? euler.order) === euler.order
      ? euler
      : euler.clone().reorder(holder.order as Euler['order']);
  return [x, y, z];
}

const isFlatCurve = (value: unknown): boolean =>
  isObject(value) &&
  !!value.getUtoTmapping &&
  is((value as unknown as Curve<Vector3>).getPoint(0), 'Vector2');

/** A plain number for each or some of x, y and z. */
type Goal = Partial<Record<'x' | 'y' | 'z', number>>;

/** The commonest value of a vector as a goal. Undefined for any other, such as keyframes or a path. */
function goalOf(value: unknown): Goal | undefined {
  let goal = value as Goal;
  if (Array.isArray(value) && value.length === 3) goal = { x: value[0], y: value[1], z: value[2] };
  else if (isObject(value) && value.isVector3) goal = { x: goal.x, y: goal.y, z: goal.z };
  else if (!isRecord(value)) return undefined;
  const count = +Number.isFinite(goal.x) + +Number.isFinite(goal.y) + +Number.isFinite(goal.z);
  return count === Object.keys(goal).length ? goal : undefined;
}

/** Binds a goal with none of the general way's questions, and tells whether `value` was one. */
function bindGoal(
  binder: Binder,
  vector: Vector3 | Euler,
  value: unknown,
  name: string,
  channel?: Channel<object, number>,
): boolean {
  const goal = goalOf(value);
  if (!goal || Object.isFrozen(vector) || !Number.isFinite(vector.x + vector.y + vector.z)) return false;
  const { x, y, z } = goal;
  const path = name && `${name}.`;
  if (x !== undefined) binder.add(vector, 'x', x, `${path}x`, channel);
  if (y !== undefined) binder.add(vector, 'y', y, `${path}y`, channel);
  if (z !== undefined) binder.add(vector, 'z', z, `${path}z`, channel);
  return true;
}

/** Animates a vector or an Euler, axis by axis. */
export function bindAxes(
  binder: Binder,
  object: Fields,
  value: unknown,
  name: string,
  refresh?: Refresh,
): void {
  const held = object as unknown as Euler;
  const channel = object.isEuler ? stageOf(held, refresh) : object.isVector3 ? partChannel(refresh) : refresh;
  if (channel !== refresh && bindGoal(binder, held, value, name, channel)) return;
  const axes = (each: unknown): unknown => axesFor(object, each, name || 'props');
  bindFields(
    binder,
    // A curve in the plane moves x and y, and leaves the rest.
    isFlatCurve(value) ? { x: 0, y: 0 } : object,
    isNested(value) ? value.map(axes) : axes(value),
    name,
    (_, __, key, each, field) =>
      bindField(binder, held, key, each, field, undefined, key.length === 1 ? channel : refresh),
  );
}
