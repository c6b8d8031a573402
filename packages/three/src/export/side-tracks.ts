import {
  BooleanKeyframeTrack,
  InterpolateDiscrete,
  type KeyframeTrack,
  NumberKeyframeTrack,
  type Material,
  type PerspectiveCamera,
  VectorKeyframeTrack,
} from 'three';
import { isDithered } from '../drawing/alpha.js';
import { isFaded } from '../scene/fade.js';
import { is } from '../values/numbers.js';
import type { Binding } from './bindings.js';
import { keysOf } from './key-times.js';

// A mixer only sets values. What Ease would do by itself to make them show takes tracks of its own.

/** For the baked opacity of an opaque material, the tracks that make it transparent while that is below 1. */
export function transparencyTracks(binding: Binding, opacity: KeyframeTrack): KeyframeTrack[] {
  const material = binding.holder as Material;
  if (!is(material, 'Material') || !binding.path.endsWith('.opacity')) return [];
  if ((material.transparent && !isFaded(material)) || isDithered(material)) return [];
  const { name, times, values } = opacity;
  const isFaint = Array.from(values, (value, i) => Math.min(value, values[i + 1] ?? value) < 1);
  const path = name.slice(0, -'opacity'.length);
  // three 0.170's mixer does not mark a material as changed. Any version that it has not had does so.
  const versions = isFaint.map((each) => (each ? 1e6 : 2e6));
  return [
    new BooleanKeyframeTrack(`${path}transparent`, times, isFaint),
    new NumberKeyframeTrack(`${path}version`, times, versions, InterpolateDiscrete),
  ];
}

const MATRICES = ['projectionMatrix', 'projectionMatrixInverse'] as const;

/** The projection of each camera whose `fov`, `zoom` or the like is baked. */
export function projectionTracks(
  bindings: readonly Binding[],
  duration: number,
  tolerance: number,
): KeyframeTrack[] {
  const lenses = bindings.filter(({ holder }) => 'updateProjectionMatrix' in holder);
  return [...new Map(lenses.map(({ holder, node }) => [holder, node]))].flatMap(([holder, node]) => {
    const tracks = lenses.flatMap((each) => (each.holder === holder ? each.tracks : []));
    const camera = Object.create(holder) as PerspectiveCamera;
    for (const key of MATRICES) camera[key] = camera[key].clone();
    return MATRICES.map((key) => {
      const read = (time: number): number[] => {
        for (const track of tracks) Reflect.set(camera, track.key, track.valueAt(time));
        camera.updateProjectionMatrix();
        return camera[key].toArray();
      };
      const { times, values } = keysOf(tracks, read, duration, tolerance, false, true);
      return new VectorKeyframeTrack(`${node}.${key}`, times, values);
    });
  });
}
