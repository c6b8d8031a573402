import { type Binder, isPath } from '@ease/core/adapter';
import type { Object3D } from 'three';
import { warnOfAimedLight } from '../hints/warnings.js';
import { refreshFor } from '../scene/needs.js';
import type { Refresh } from '../scene/refresh.js';
import { addTurn } from '../scene/rotation.js';
import { keyframesOf } from '../scene/whole-values.js';
import { fromCurve } from '../values/curve.js';
import { type Fields, is } from '../values/numbers.js';
import type { Carrier } from './carried.js';
import { addGaze } from './gaze.js';
import { addOrbit } from './orbit.js';
import { alongPath } from './orient.js';
import { readSpot } from './view.js';

/** Turns the target along the path of its position. It returns the props with that path resolved. */
export function bindOrient(binder: Binder, target: object, props: unknown, isSmooth: boolean): Fields {
  const { position, rotation, quaternion, lookAt } = (props ?? {}) as Fields;
  const given = binder.resolve(position);
  const path = fromCurve(given);
  if (!is(target, 'Object3D') || !isPath(path) || (rotation ?? quaternion ?? lookAt) !== undefined) {
    throw new TypeError(
      'Ease: orient needs an Object3D as the target, a path as its position, and no rotation, quaternion or lookAt',
    );
  }
  const object = target as Object3D;
  const refresh = refreshFor(target as Fields, 'quaternion', undefined);
  addTurn(binder, object.quaternion, alongPath(object, path, isSmooth), 'orient', refresh, object);
  return { ...(props as Fields), position: given };
}

/** Binds `lookAt` or `orbit`. `props` are all that the tween has for this object. */
export function bindMove(
  binder: Carrier,
  object: Object3D,
  key: 'lookAt' | 'orbit',
  value: unknown,
  name: string,
  props: Fields,
  outer?: Refresh,
): void {
  const taken = ['rotation', 'quaternion', ...(key === 'orbit' ? ['position', 'lookAt'] : [])];
  const clash = taken.find((each) => each in props);
  if (clash) throw new TypeError(`Ease: ${name} and ${clash} would both move the object. Leave one out`);
  warnOfAimedLight(object, key);
  const refresh = refreshFor(object as unknown as Fields, 'quaternion', outer);
  const vectors = (['position', 'up'] as const).flatMap((each) => (each in props ? object[each] : []));
  if (key === 'orbit') return addOrbit(binder, object, value, refresh, vectors);
  const spots = keyframesOf(value, (each) => readSpot(object, each, name));
  addGaze(binder, object, spots, name, refresh, { vectors, tracks: binder.carried });
}
