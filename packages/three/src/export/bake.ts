import {
  ColorKeyframeTrack,
  type KeyframeTrack,
  NumberKeyframeTrack,
  Quaternion,
  QuaternionKeyframeTrack,
  VectorKeyframeTrack,
} from 'three';
import { numbersAt, turnAt } from '../scene/readers.js';
import { is } from '../values/numbers.js';
import type { Binding } from './bindings.js';
import { keysOf, type Reader } from './key-times.js';

function readerOf({ holder, tracks }: Binding, isRotation: boolean): Reader {
  // glTF takes only unit quaternions, and an object's own need not be one.
  if (isRotation) return (time) => turnAt(holder, tracks, time, new Quaternion()).normalize().toArray();
  if (Array.isArray(holder) || 'fromArray' in holder) return (time) => numbersAt(holder, tracks, time);
  return (time) => [tracks[0].valueAt(time) as number];
}

/** One property's keys. */
export function bake(binding: Binding, duration: number, tolerance: number): KeyframeTrack {
  const { node, path, holder, tracks } = binding;
  const isRotation = path.endsWith('.quaternion');
  if (is(holder, 'Euler') && !isRotation) {
    throw new TypeError(
      `Ease: toAnimationClip() takes no Euler but an object's rotation. Leave out ${path.slice(1)}`,
    );
  }
  const { times, values } = keysOf(tracks, readerOf(binding, isRotation), duration, tolerance, isRotation);
  const Type = isRotation
    ? QuaternionKeyframeTrack
    : is(holder, 'Color')
      ? ColorKeyframeTrack
      : 'fromArray' in holder
        ? VectorKeyframeTrack
        : NumberKeyframeTrack;
  return new Type(node + path, times, values);
}
