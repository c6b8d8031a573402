import type { Clip } from '@ease/core';
import { type Adapter, fastLane, tweenWith } from '@ease/core/adapter';
import type { Mesh, Object3D } from 'three';
import { meetClip } from '../camera/clip-view.js';
import type { Move } from '../camera/move.js';
import { is, isObject } from '../values/numbers.js';
import { sceneAdapter } from './adapter.js';
import type { FieldsOf, Props, TargetOf, TweenOptions } from './props.js';

/** The object through which a tween reached each vector, colour or material. An export names tracks by it. */
export const owners: WeakMap<object, WeakRef<Object3D>> = /* @__PURE__ */ new WeakMap();

function noteOwner(holder: object, target: object, name: string): void {
  let owner: unknown;
  let step: unknown = target;
  for (const key of name.split('.')) {
    if (is(step, 'Object3D')) owner = step;
    step = isObject(step) ? step[key] : undefined;
  }
  // Morphs that are named on a group are those of a descendant.
  if (Array.isArray(holder))
    (owner as Object3D | undefined)?.traverse(
      (each) => (each as Mesh).morphTargetInfluences === holder && (owner = each),
    );
  // Weakly, since a shared material must not keep a mesh alive.
  if (owner && owners.get(holder)?.deref() !== owner) owners.set(holder, new WeakRef(owner as Object3D));
}

const adapter: Adapter<object, TweenOptions> = {
  options: ['colorSpace', 'orient'],
  lane: fastLane,
  targets: (input, options) => sceneAdapter.targets(input, options),
  bind(binder, target, props) {
    sceneAdapter.bind(
      {
        options: binder.options,
        resolve: (value) => binder.resolve(value),
        add(holder, key, value, name, channel) {
          noteOwner(holder, target, name);
          // Of a scene's channels, only moves evaluate.
          if (channel?.evaluate) channel.meet = (tracksOn) => meetClip(channel as unknown as Move, tracksOn);
          binder.add(holder, key, value, name, channel);
        },
        addCourse(holder, key, course, name, channel) {
          noteOwner(holder, target, name);
          binder.addCourse(holder, key, course, name, channel);
        },
      },
      target,
      props,
    );
  },
};

/**
 * A clip that moves objects, materials, uniforms, vectors, colours or quaternions. It does nothing until it
 * is played. Times are milliseconds, and angles radians.
 */
export function tween<Targets extends object>(
  targets: Targets,
  props: NoInfer<Props<TargetOf<Targets>>>,
  options?: TweenOptions,
): Clip;
/** The same for a target of a generic type, such as `this`. */
export function tween<Target extends object>(
  target: FieldsOf<Target>,
  props: NoInfer<Props<Target>>,
  options?: TweenOptions,
): Clip;
export function tween(targets: object, props: unknown, options?: TweenOptions): Clip {
  return tweenWith(adapter, targets, props, options);
}
