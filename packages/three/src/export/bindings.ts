import type { Track } from '@ease/core/adapter';
import { type Mesh, type Object3D, PropertyBinding } from 'three';
import { originalOf } from '../drawing/overlay.js';
import { owners } from '../scene/tween.js';
import { type Fields, is, isObject } from '../values/numbers.js';

/** The path by which three's PropertyBinding reaches `holder` from `object`: '' for the object itself. */
function pathTo(holder: object, object: Object3D): string | undefined {
  if (holder === object) return '';
  if (holder === object.rotation) return '.quaternion';
  const { material } = object as Mesh;
  const places: [string, object | undefined][] = Array.isArray(material)
    ? material.map((each, i) => [`.material[${i}]`, each])
    : [['.material', material]];
  for (const [path, shown] of [['', object] as const, ...places]) {
    const place = originalOf(shown);
    if (!isObject(place)) continue;
    if (place === holder) return path;
    const key = Object.keys(place).find((each) => place[each] === holder);
    // three can set these from an array of numbers.
    if (key && ((holder as Fields).fromArray || key === 'morphTargetInfluences')) return `${path}.${key}`;
  }
  return undefined;
}

/** What becomes one KeyframeTrack: a whole vector, colour, rotation or set of morphs, or a single number. */
export interface Binding {
  /** The two parts of the track's name: that of the object, and the way from there. */
  readonly node: string;
  readonly path: string;
  readonly holder: object;
  readonly tracks: Track[];
}

/** An object's name if a mixer would find it by that among `objects`, as it would in a clone. Else its uuid. */
function nodeOf(object: Object3D, objects: readonly Object3D[]): string {
  const { name, uuid } = object;
  const namesakes = objects.filter((each) => each.name === name);
  // A track's name cannot hold every character. It can hold spaces, which `sanitizeNodeName` would replace.
  const isUsable = name && PropertyBinding.sanitizeNodeName(name) === name.replace(/\s/g, '_');
  return isUsable && namesakes.length === 1 && namesakes[0] === object ? name : uuid;
}

/** Gathers tracks into the properties that an AnimationClip names. `root` is searched for bare targets. */
export function bindingsOf(tracks: readonly Track[], root: Object3D | undefined): Binding[] {
  const objects: Object3D[] = [];
  root?.traverse((object) => objects.push(object));
  const bindings = new Map<string, Binding>();
  for (const track of tracks) {
    const { holder, key, channel } = track;
    if (channel.follow || channel.batched) {
      throw new TypeError(
        'Ease: toAnimationClip() takes no DOM or instance clips. Export a clip of three.js objects',
      );
    }
    if (key === 'opacity' && is(holder, 'Object3D') && !(key in holder)) {
      throw new TypeError(
        `Ease: toAnimationClip() cannot bake an object's opacity, as a track would fade every user of its materials. Animate material.opacity`,
      );
    }
    const known = is(holder, 'Object3D') ? (holder as Object3D) : owners.get(holder)?.deref();
    const object =
      known && pathTo(holder, known) !== undefined
        ? known
        : objects.find((each) => pathTo(holder, each) !== undefined);
    if (!object || is(holder, 'Matrix4')) {
      throw new TypeError(
        `Ease: toAnimationClip() cannot name the ${key} that is animated. It takes the numbers, vectors and colours of an object or its material: make that object the target, or give it as the root option`,
      );
    }
    const isWhole = Array.isArray(holder) || 'fromArray' in holder;
    const path = `${pathTo(holder, object)}${isWhole ? '' : `.${key}`}`;
    const id = object.uuid + path;
    // An object's rotation and quaternion make one track, which is read through the Euler.
    const shared = holder === object.quaternion ? object.rotation : holder;
    if (!bindings.has(id))
      bindings.set(id, { node: nodeOf(object, objects), path, holder: shared, tracks: [] });
    bindings.get(id)!.tracks.push(track);
  }
  return [...bindings.values()];
}
