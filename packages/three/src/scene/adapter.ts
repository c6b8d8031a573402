import {
  type Adapter,
  type Binder,
  bindField,
  bindFields,
  fastLane,
  type FieldVisitor,
  listTargets,
  refuse,
} from '@ease/core/adapter';
import type { Color, Material, Matrix4, Mesh, Object3D, Quaternion, Scene } from 'three';
import { bindMove, bindOrient } from '../camera/bind.js';
import { carrierFor } from '../camera/carried.js';
import { originalOf } from '../drawing/overlay.js';
import { checkColorSpace } from '../values/color.js';
import { partsOf } from '../values/matrix.js';
import { type Fields, isNested, isObject, isRecord } from '../values/numbers.js';
import { readQuaternion } from '../values/quaternion.js';
import { bindAttribute, isAttribute } from './attribute.js';
import { bindAxes, isVector } from './axes.js';
import { fadeChannel } from './fade.js';
import { bindMorphs } from './morphs.js';
import { refreshFor } from './needs.js';
import { bindOpacity } from './opacity.js';
import type { TweenOptions } from './props.js';
import type { Refresh } from './refresh.js';
import { addTurn } from './rotation.js';
import { bindBackground, bindColor, bindMatrix, keyframesOf } from './whole-values.js';

function bindQuaternion(
  binder: Binder,
  quaternion: Quaternion,
  value: unknown,
  name: string,
  refresh: Refresh | undefined,
  owner?: Object3D,
): void {
  readQuaternion(quaternion, quaternion, `the current ${name}`);
  const keyframes = keyframesOf(value, (each) => readQuaternion(quaternion, each, name));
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
  if (object.isEuler || isVector(object)) bindAxes(binder, object, value, name, refresh);
  else if (object.isColor) bindColor(binder, held as Color, value, name, refresh);
  else if (object.isQuaternion)
    bindQuaternion(binder, held as Quaternion, value, name || 'the quaternion', refresh);
  else if (object.isMatrix4) bindMatrix(binder, held as Matrix4, value, name || 'the matrix', refresh);
  else if (isAttribute(held) && !isRecord(value))
    bindAttribute(binder, held, value, name || 'the attribute', refresh);
  // TSL's `uniformArray` makes its `value` anew from its `array` for each render.
  else if (object.isArrayBufferNode && !(isRecord(value) && 'array' in value))
    bindProperty(binder, object, 'array', value, name || 'array', refresh);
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
  refresh: Refresh | undefined,
  props: unknown,
): boolean {
  if (key === 'quaternion') bindQuaternion(binder, object.quaternion, value, name, refresh, object);
  else if (key === 'matrix' && object.matrixAutoUpdate) {
    // The renderer would overwrite the matrix from these three.
    const keyframes = keyframesOf(value, (each) => partsOf(object, each, name));
    for (const part of ['position', 'quaternion', 'scale'] as const) {
      const values = keyframes.map((parts) => parts?.[part] ?? null);
      if (values.some(Boolean)) bindProperty(binder, object, part, values, name, refresh);
    }
  } else if (key === 'material' && isForAll((object as Mesh).material, value)) {
    for (const each of new Set((object as Mesh).material as Material[]))
      bindObject(binder, each, value, name, refresh);
  } else if (key === 'morphTargetInfluences' && isRecord(value)) bindMorphs(binder, object, value, name);
  else if (key === 'background' && (object as Scene).background === null)
    bindBackground(binder, object as Scene, value, name);
  // A subclass may have a field of either name.
  else if (key === 'opacity' && !(key in object)) bindOpacity(binder, object, value, name);
  else if (key === 'lookAt' || (key === 'orbit' && !(key in object)))
    bindMove(binder, object, key, value, name, props as Fields, refresh);
  else return false;
  return true;
}

/** Whether props are for each of a list of materials, and not for some by index. */
const isForAll = (material: unknown, props: unknown): boolean =>
  Array.isArray(material) && isRecord(props) && !Object.keys(props).some((index) => +index >= 0);

/** A Plane, a Box3 or the like as props: its numbers and vectors, without its flags. */
function propsOf(value: unknown): unknown {
  if (isNested(value)) return value.map(propsOf);
  if (!isObject(value) || isRecord(value)) return value;
  const fields = Object.entries(value);
  return fields.some(([, each]) => each === true)
    ? Object.fromEntries(fields.filter(([, each]) => typeof each === 'number' || isObject(each)))
    : value;
}

/** Binds `holder[key]`. `props` are all that the tween has for `holder`. */
function bindProperty(
  binder: Binder,
  holder: object,
  key: string,
  value: unknown,
  name: string,
  outer?: Refresh,
  props?: unknown,
): void {
  const fields = holder as Fields;
  const refresh = refreshFor(fields, key, outer);
  if (fields.isObject3D && bindPart(binder, holder as Object3D, key, value, name, refresh, props)) return;
  const current = fields[key];
  if (isObject(current) && key !== '__proto__') {
    if (bindValue(binder, current, value, name, refresh)) return;
    // With `interpolate`, core takes an object with no fields as one value.
    if (!binder.options.interpolate) return bindObject(binder, current, value, name, refresh);
  }
  const channel =
    key === 'opacity' && fields.isMaterial ? fadeChannel(holder as Material, refresh!) : refresh;
  bindField(binder, holder, key, value, name, visitorFor(refresh, value), channel);
}

/** A faded mesh shows stand-ins for its materials, and it is the materials that are animated. */
function visitorFor(refresh: Refresh | undefined, props: unknown): FieldVisitor {
  return (binder, holder, key, value, name) =>
    bindProperty(
      binder,
      (holder as Fields).isMaterial ? originalOf(holder) : holder,
      key,
      value,
      name,
      refresh,
      props,
    );
}

function bindObject(binder: Binder, object: object, props: unknown, name: string, refresh?: Refresh): void {
  const looks = (object as Fields).isObject3D && isObject(props) && 'lookAt' in props;
  bindFields(
    looks ? carrierFor(binder, object as Object3D) : binder,
    object,
    Array.isArray(object) ? props : propsOf(props),
    name,
    visitorFor(refresh, props),
  );
}

/** three's objects and value types, and the plain objects around them. */
export const sceneAdapter: Adapter<object, TweenOptions> = {
  options: ['colorSpace', 'orient'],
  lane: fastLane,
  targets(input, { colorSpace, orient = false }) {
    checkColorSpace(colorSpace);
    if (typeof orient !== 'boolean' && orient !== 'smooth')
      refuse('orient', orient, `true, false or 'smooth'`);
    return listTargets(input);
  },
  bind(binder, target, given) {
    let props = binder.resolve(given);
    const { orient } = binder.options;
    if (orient) props = bindOrient(binder, target, props, orient === 'smooth');
    if (!bindValue(binder, target as Fields, props, '')) bindObject(binder, target, props, '');
  },
};
