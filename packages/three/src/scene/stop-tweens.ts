import { stopTweens as stopTweensOf } from '@ease/core';
import { listTargets } from '@ease/core/adapter';
import type { Object3D } from 'three';
import { is, isObject } from '../values/numbers.js';

/** three's types that belong to whatever holds them. Any other field may lead anywhere, as to a game's state. */
const PARTS = [
  'Vector2',
  'Vector3',
  'Vector4',
  'Euler',
  'Quaternion',
  'Color',
  'Matrix4',
  'Material',
  'Texture',
  'BufferGeometry',
  'Fog',
  'FogExp2',
  'UniformNode',
];
/** The fields that hold parts with no flag to tell them by. */
const HOLDERS = ['material', 'morphTargetInfluences', 'uniforms', 'attributes', 'array', 'value'];
/** Of those, the ones whose every entry is a part. */
const COLLECTIONS = ['uniforms', 'attributes'];

/** Adds a target, and what it is made of: its vectors, colours, materials, uniforms and the like. */
function addParts(part: unknown, parts: Set<object>, isCollection = false): void {
  if (!isObject(part) || parts.has(part)) return;
  parts.add(part);
  if (ArrayBuffer.isView(part)) return;
  for (const [key, value] of Object.entries(part)) {
    if (isCollection || HOLDERS.includes(key) || PARTS.some((type) => is(value, type)))
      addParts(value, parts, COLLECTIONS.includes(key));
  }
}

/**
 * Ends every tween of these targets and their descendants, with those of their vectors, colours and materials:
 * delayed and paused ones too, and those in timelines. The values stay. A playback keeps its other targets.
 */
export function stopTweens(targets: object): void {
  const parts = new Set<object>();
  for (const target of listTargets(targets)) {
    if (is(target, 'Object3D')) (target as Object3D).traverse((object) => addParts(object, parts));
    else addParts(target, parts);
  }
  stopTweensOf(parts);
}
