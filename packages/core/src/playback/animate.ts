import type { Clip } from '../clip/clip.js';
import type { TweenOptions } from '../clip/options.js';
import type { Playback } from '../clip/playback.js';
import type { NumberProps, Props, TargetOf } from '../clip/props.js';
import { readTiming } from '../clip/timing.js';
import { tweenWith } from '../clip/tween.js';
import { quickStart } from './lane/quick-start.js';
import { objectAdapter } from './object-adapter.js';
import { animateWith, readAnimateOptions } from './play.js';
import type { AnimateOptions } from './types.js';

/** A clip that moves the props of an object, or of each in a list. It does nothing until it is played. */
export function tween<Targets extends object>(
  targets: Targets,
  props: NoInfer<Props<TargetOf<Targets>>>,
  options?: TweenOptions,
): Clip;
/** The same for a target of a generic type, such as `this`. */
export function tween<Key extends string>(
  target: NoInfer<Record<Key, number>>,
  props: NumberProps<Key>,
  options?: TweenOptions,
): Clip;
export function tween(targets: object, props: unknown, options?: TweenOptions): Clip {
  return tweenWith(objectAdapter, targets, props, options);
}

/** Plays a tween at once. */
export function animate<Targets extends object>(
  targets: Targets,
  props: NoInfer<Props<TargetOf<Targets>>>,
  options?: AnimateOptions,
): Playback;
/** The same for a target of a generic type, such as `this`. */
export function animate<Key extends string>(
  target: NoInfer<Record<Key, number>>,
  props: NumberProps<Key>,
  options?: AnimateOptions,
): Playback;
export function animate(targets: object, props: unknown, options: AnimateOptions = {}): Playback {
  const clock = readAnimateOptions(options);
  return (
    quickStart(targets, props, options, readTiming(options), clock) ??
    animateWith(objectAdapter, targets, props, options)
  );
}
