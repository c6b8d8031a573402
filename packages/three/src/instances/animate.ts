import type { Clip, Playback } from '@ease/core';
import { animateWith, tweenWith } from '@ease/core/adapter';
import type { InstancedMesh } from 'three';
import { prepare } from './adapter.js';
import { GLSL } from './glsl.js';
import type { AnimateInstancesOptions, Instanced, InstanceProps, TweenInstancesOptions } from './props.js';

/**
 * A clip that moves a mesh's instances, in the vertex shader where it can. It does nothing until it is played.
 * When it ends or stops, the values are in the mesh's own matrices and colours.
 */
export function tweenInstances<Mesh extends Instanced = InstancedMesh>(
  mesh: Mesh,
  props: NoInfer<InstanceProps<Mesh>>,
  options: TweenInstancesOptions = {},
): Clip {
  const [adapter, shared] = prepare(mesh, options, [GLSL]);
  return tweenWith(adapter, mesh, props, shared);
}

/** Plays `tweenInstances` at once. */
export function animateInstances<Mesh extends Instanced = InstancedMesh>(
  mesh: Mesh,
  props: NoInfer<InstanceProps<Mesh>>,
  options: AnimateInstancesOptions = {},
): Playback {
  const [adapter, shared] = prepare(mesh, options, [GLSL]);
  return animateWith(adapter, mesh, props, shared);
}
