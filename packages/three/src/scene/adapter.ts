import {
  type Adapter,
  type Binder,
  bindField,
  bindFields,
  checkChoice,
  fastLane,
  type FieldVisitor,
  isPath,
  listTargets,
  refuse,
} from '@ease/core/adapter';
import type { Color, Euler, Matrix4, Mesh, Object3D, Quaternion, Vector3 } from 'three';
import { checkColorSpace } from '../values/color.js';
import { fromCurve } from '../values/curve.js';
import { decompose, readMatrix } from '../values/matrix.js';
import { type Fields, is, isNested, isObject, isRecord } from '../values/numbers.js';
import { readQuaternion } from '../values/quaternion.js';
import { stageOf } from './angles.js';
import { bindAttribute, isAttribute } from './attribute.js';
import { refreshFor } from './needs.js';
import { facing } from './orient.js';
import type { TweenOptions } from './props.js';
import type { Refresh } from './refresh.js';
import { addTurn } from './rotation.js';
import { bindColor, bindMatrix, keyframesOf } from './whole-values.js';

const isVector = (value: Fields): unknown => value.isVector3 ?? value.isVector2 ?? value.isVector4;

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

function bindQuaternion(
  binder: Binder,
  quaternion: Quaternion,
  value: unknown,
  name: string,
  refresh: Refresh | undefined,
  owner?: Object3D,
): void {
  const scratch = quaternion.clone();
  readQuaternion(scratch, quaternion, `the current ${name}`);
  const keyframes = keyframesOf(value, (each) => readQuaternion(scratch, each, name));
  addTurn(binder, quaternion, keyframes, name, refresh, owner);
}

/** A uniform stands for its value, unless the props name a field that the value lacks. */
function standsForValue(object: Fields, props: unknown): boolean {
  if (!('value' in object)) return false;
  const { value } = object;
  if (!isRecord(props)) return true;
  return (
    isObject(value) &&
    Object.keys(props).every((key) => key in value && !Object.hasOwn(object, key) && key !== 'value')
  );
}

/** Binds an object of one of three's value types, and tells whether it was one. */
function bindValue(binder: Binder, object: Fields, value: unknown, name: string, refresh?: Refresh): boolean {
  const held: unknown = object;
  if (object.isEuler || isVector(object)) {
    const channel = object.isEuler ? stageOf(held as Euler, refresh) : refresh;
    const axes = (each: unknown): unknown => axesFor(object, each, name || 'props');
    bindFields(
      binder,
      object,
      isNested(value) ? value.map(axes) : axes(value),
      name,
      (_, __, key, each, field) =>
        bindField(binder, held as Euler, key, each, field, undefined, key.length === 1 ? channel : refresh),
    );
  } else if (object.isColor) bindColor(binder, held as Color, value, name, refresh);
  else if (object.isQuaternion)
    bindQuaternion(binder, held as Quaternion, value, name || 'the quaternion', refresh);
  else if (object.isMatrix4) bindMatrix(binder, held as Matrix4, value, name || 'the matrix', refresh);
  else if (isAttribute(held) && !isRecord(value))
    bindAttribute(binder, held, value, name || 'the attribute', refresh);
  else if (standsForValue(object, value))
    bindProperty(binder, object, 'value', value, name || 'value', refresh);
  else return false;
  return true;
}

/** Binds the props that mean more on an Object3D than on another holder, and tells whether `key` was one. */
function bindPart(
  binder: Binder,
  object: Object3D,
  key: string,
  value: unknown,
  name: string,
  refresh?: Refresh,
): boolean {
  const { material, morphTargetDictionary: morphs, morphTargetInfluences: influences } = object as Mesh;
  if (key === 'quaternion') bindQuaternion(binder, object.quaternion, value, name, refresh, object);
  else if (key === 'matrix' && object.matrixAutoUpdate) {
    // The renderer would overwrite the matrix from these three.
    const keyframes = keyframesOf(value, (each) => decompose(readMatrix(each, name)));
    for (const part of ['position', 'quaternion', 'scale'] as const) {
      const values = keyframes.map((parts) => parts?.[part] ?? null);
      if (values.some(Boolean)) bindProperty(binder, object, part, values, name, refresh);
    }
  } else if (
    key === 'material' &&
    Array.isArray(material) &&
    isRecord(value) &&
    !Object.keys(value).some((index) => +index >= 0)
  ) {
    for (const each of new Set(material)) bindFields(binder, each, value, name, visitorFor(refresh));
  } else if (key === 'morphTargetInfluences' && morphs && isRecord(value)) {
    bindFields(binder, influences!, value, name, (_, holder, morph, each, field) => {
      if (!(+morph >= 0)) checkChoice('the name of a morph target', morph, Object.keys(morphs));
      bindField(binder, holder, `${morphs[morph] ?? morph}`, each, field);
    });
  } else return false;
  return true;
}

function bindProperty(
  binder: Binder,
  holder: object,
  key: string,
  value: unknown,
  name: string,
  outer?: Refresh,
): void {
  const fields = holder as Fields;
  const refresh = refreshFor(fields, key, outer);
  const current = fields[key];
  if (fields.isObject3D && bindPart(binder, holder as Object3D, key, value, name, refresh)) return;
  if (isObject(current) && key !== '__proto__' && bindValue(binder, current, value, name, refresh)) return;
  bindField(binder, holder, key, value, name, visitorFor(refresh), refresh);
}

function visitorFor(refresh?: Refresh): FieldVisitor {
  return (binder, holder, key, value, name) => bindProperty(binder, holder, key, value, name, refresh);
}

/** Turns the target along the path of its position. It returns the props with that path resolved. */
function bindOrient(binder: Binder, target: object, props: unknown): Fields {
  const { position, rotation, quaternion } = (props ?? {}) as Fields;
  const path = fromCurve(binder.resolve(position));
  if (!is(target, 'Object3D') || !isPath(path) || (rotation ?? quaternion) !== undefined) {
    throw new TypeError(
      'Ease: orient needs an Object3D as the target, a path as its position, and no rotation or quaternion',
    );
  }
  const object = target as Object3D;
  const refresh = refreshFor(target as Fields, 'quaternion', undefined);
  addTurn(binder, object.quaternion, facing(object, path), 'orient', refresh, object);
  return { ...(props as Fields), position: path };
}

/** three's objects and value types, and the plain objects around them. */
export const sceneAdapter: Adapter<object, TweenOptions> = {
  options: ['colorSpace', 'orient'],
  lane: fastLane,
  targets(input, { colorSpace, orient = false }) {
    checkColorSpace(colorSpace);
    if (typeof orient !== 'boolean') refuse('orient', orient, 'true or false');
    return listTargets(input);
  },
  bind(binder, target, given) {
    let props = binder.resolve(given);
    if (binder.options.orient) props = bindOrient(binder, target, props);
    if (!bindValue(binder, target as Fields, props, '')) bindFields(binder, target, props, '', visitorFor());
  },
};
