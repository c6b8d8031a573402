import type { BufferAttribute, BufferGeometry, Object3D, PerspectiveCamera, SpotLight } from 'three';
import type { Fields } from '../values/numbers.js';
import { fade } from './fade.js';
import { Refresh } from './refresh.js';

const PLACES = /^(position|rotation|quaternion|scale|pivot|offset|repeat|center)$/;
const SHAPES = /^(attributes|morphAttributes|instanceMatrix|geometry|skeleton|children)$/;

type Need = (holder: never) => unknown;

const flagWorld = (object: Object3D) => (object.matrixWorldNeedsUpdate = true);
const compose = (object: Object3D) => object.updateMatrix();
const project = (camera: PerspectiveCamera) => camera.updateProjectionMatrix();
const upload = (attribute: BufferAttribute) => (attribute.needsUpdate = true);
const dropBounds = (geometry: BufferGeometry) => (geometry.boundingSphere = geometry.boundingBox = null);
// A light's target is seldom in the scene, where the renderer would update it.
const aim = (light: SpotLight) => light.target.updateMatrixWorld();

/** What three needs done before it shows a change to `holder[key]`, if anything. */
function needOf(holder: Fields, key: string): Need | undefined {
  if (holder.matrixAutoUpdate === false) {
    if (key === 'matrix' && holder.isObject3D) return flagWorld;
    if (PLACES.test(key)) return compose;
  }
  if (holder.updateProjectionMatrix && (key === 'view' || typeof holder[key] === 'number')) return project;
  if (key === 'opacity' && holder.isMaterial) return fade;
  if (key === 'array' && 'needsUpdate' in holder) return upload;
  // Instanced, batched and skinned meshes have bounds of their own, besides their geometry's.
  if (SHAPES.test(key) && 'boundingSphere' in holder) return dropBounds;
  return key === 'target' && holder.isLight ? aim : undefined;
}

/** All the props of one holder that have the same need share a channel, so that a frame meets it once. */
const channels = /* @__PURE__ */ new WeakMap<object, Map<Need, Refresh>>();

/** The channel for `holder[key]`, within an object that needs `outer`. */
export function refreshFor(holder: Fields, key: string, outer: Refresh | undefined): Refresh | undefined {
  const need = needOf(holder, key);
  if (!need) return outer;
  const refresh = new Refresh(() => need(holder as never), outer);
  // Others may share the holder, and it must not keep the object around it alive.
  if (outer) return refresh;
  const known = channels.get(holder) ?? new Map<Need, Refresh>();
  channels.set(holder, known.set(need, known.get(need) ?? refresh));
  return known.get(need);
}
