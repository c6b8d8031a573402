import type { Track } from '@ease/core/adapter';
import type { Color, Euler, Quaternion, Vector3 } from 'three';
import { is } from '../values/numbers.js';
import { anglesAfter, type Writes } from './angles.js';
import { partsAfter } from './parts.js';

/** What tracks write at a time, in playback's order: those yet to begin, latest first, and then by start. */
function writesAt(tracks: readonly Track[], time: number): Writes {
  const ranked = tracks.map((track) => {
    const { elapsed } = track.locate(time);
    return { track, waits: +(elapsed < 0), age: elapsed < 0 ? track.start : elapsed };
  });
  ranked.sort((a, b) => b.waits - a.waits || b.age - a.age);
  return ranked.map(({ track }) => [track, track.valueAt(time)]);
}

/** The numbers of a vector, a colour or a list as these tracks of it have them at a clip time. */
export function numbersAt(holder: object, tracks: readonly Track[], time: number): number[] {
  const writes = writesAt(tracks, time);
  if (is(holder, 'Color') || is(holder, 'Vector3')) return partsAfter(holder as Color, writes);
  const isList = Array.isArray(holder);
  const numbers: number[] = isList ? [...holder] : (holder as Vector3).toArray();
  for (const [{ key }, value] of writes) numbers[isList ? +key : 'xyzw'.indexOf(key)] = value as number;
  return numbers;
}

/** Sets `out` to the rotation that some tracks of an Euler or a quaternion give at a clip time. */
export function turnAt(holder: object, tracks: readonly Track[], time: number, out: Quaternion): Quaternion {
  const writes = writesAt(tracks, time);
  const [{ key }, last] = writes.at(-1)!;
  return key === 'quaternion'
    ? out.fromArray(last as number[])
    : out.setFromEuler(anglesAfter(holder as Euler, writes));
}
