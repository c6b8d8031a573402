import type { Clip } from '@ease/core';
import { refuse, tracksOf } from '@ease/core/adapter';
import { AnimationClip, type Object3D } from 'three';
import { meetClip } from '../camera/clip-view.js';
import type { Move } from '../camera/move.js';
import { is } from '../values/numbers.js';
import { bake } from './bake.js';
import { bindingsOf } from './bindings.js';
import { type ToleranceOptions, toleranceOf } from './lines.js';
import { projectionTracks, transparencyTracks } from './side-tracks.js';

export interface AnimationClipOptions extends ToleranceOptions {
  /** The name of the AnimationClip. Default `'clip'`. */
  name?: string;
  /**
   * Where to look for the owners of bare targets, such as `mesh.position` or a material. Objects whose names
   * are unique in it are named by those, so that the clip also plays on its clones.
   */
  root?: Object3D;
}

/**
 * A clip as a `THREE.AnimationClip`, for an AnimationMixer or GLTFExporter. Start values are read now, and
 * nothing is written. Rotations become quaternions. Endless, DOM and instance clips are refused.
 */
export function toAnimationClip(clip: Clip, options: AnimationClipOptions = {}): AnimationClip {
  const tolerance = toleranceOf(options, 'name', 'root');
  const { name = 'clip', root } = options;
  if (typeof name !== 'string') refuse('name', name, 'a string');
  if (root !== undefined && !is(root, 'Object3D')) refuse('root', root, 'an Object3D');
  const tracks = tracksOf(clip);
  const { duration } = clip;
  if (duration === Infinity) {
    refuse('the duration of the clip', duration, 'finite (export one play, and let the mixer loop it)');
  }
  // An object's own tracks hold its quaternion, so one on the bare quaternion that only claims it is left out.
  const moving = tracks.filter(({ holder, keyframes }) => keyframes ?? !is(holder, 'Quaternion'));
  const bindings = bindingsOf(moving, root);
  for (const { channel } of moving) {
    if (channel.evaluate)
      meetClip(channel as Move, (holder) => moving.filter((track) => track.holder === holder));
  }
  const baked = bindings.flatMap((binding) => {
    const track = bake(binding, duration, tolerance);
    return [track, ...transparencyTracks(binding, track)];
  });
  return new AnimationClip(name, duration / 1000, [
    ...baked,
    ...projectionTracks(bindings, duration, tolerance),
  ]);
}
