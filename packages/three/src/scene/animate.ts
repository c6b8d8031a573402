import type { Playback } from '@ease/core';
import { animateInLane } from '@ease/core/adapter';
import { sceneAdapter } from './adapter.js';
import type { AnimateOptions, FieldsOf, Props, TargetOf } from './props.js';

/** Plays a tween at once. Times are milliseconds, and angles radians. */
export function animate<Targets extends object>(
  targets: Targets,
  props: NoInfer<Props<TargetOf<Targets>>>,
  options?: AnimateOptions,
): Playback;
/** The same for a target of a generic type, such as `this`. */
export function animate<Target extends object>(
  target: FieldsOf<Target>,
  props: NoInfer<Props<Target>>,
  options?: AnimateOptions,
): Playback;
export function animate(targets: object, props: unknown, options?: AnimateOptions): Playback {
  return animateInLane(sceneAdapter, targets, props, options);
}
