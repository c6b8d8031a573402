import type { Clip, Playback } from '@ease/core';
import { animateWith, tweenWith } from '@ease/core/adapter';
import type { InstancedMesh } from 'three';
import { prepare } from '../adapter.js';
import { GLSL } from '../glsl.js';
import type { AnimateInstancesOptions, Instanced, InstanceProps, TweenInstancesOptions } from '../props.js';
import { NODES } from './shading.js';

/** `tweenInstances` of `@ease/three`, which also runs in the vertex shader under WebGPURenderer. */
export function tweenInstances<Mesh extends Instanced = InstancedMesh>(
  mesh: Mesh,
  props: NoInfer<InstanceProps<Mesh>>,
  options: TweenInstancesOptions = {},
): Clip {
  const [adapter, shared] = prepare(mesh, options, [GLSL, NODES]);
  return tweenWith(adapter, mesh, props, shared);
}

/** Plays `tweenInstances` at once. */
export function animateInstances<Mesh extends Instanced = InstancedMesh>(
  mesh: Mesh,
  props: NoInfer<InstanceProps<Mesh>>,
  options: AnimateInstancesOptions = {},
): Playback {
  const [adapter, shared] = prepare(mesh, options, [GLSL, NODES]);
  return animateWith(adapter, mesh, props, shared);
}
