import { clamp, lerp } from '@ease/core';
import { piecesOf, sampleEasing, type Track } from '@ease/core/adapter';

/** A property's numbers at each clip time. */
export type Reader = (time: number) => number[];

/** Milliseconds to either side of a moment, at which a jump is looked for. */
const BESIDE = 1e-5;
const PROBES = 64;

/** The times at which a stretch that is no straight line needs keys, from a sampling of each component. */
function curvedTimes(read: Reader, start: number, end: number, tolerance: number, isUnit: boolean): number[] {
  const timeAt = (t: number): number => lerp(start + BESIDE, end - BESIDE, t);
  const at = (t: number): number[] => read(timeAt(t));
  const first = at(0);
  let size = 0;
  for (let i = 1; i <= PROBES; i++) {
    size = Math.max(size, ...at((i * Math.SQRT2) % 1).map((each, axis) => Math.abs(each - first[axis])));
  }
  // A quaternion's components are measured against its length, however far it turns.
  const allowed = tolerance * Math.max(isUnit ? Math.min(size, 0.5) : size, 1e-6);
  // Rounding puts a jump at a round time exactly there.
  return first.flatMap((_, axis) =>
    sampleEasing((t) => at(t)[axis], allowed)
      .slice(1, -1)
      .map(([t]) => +timeAt(t).toFixed(6)),
  );
}

/** The clip times between which straight lines follow these tracks. */
function keyTimes(
  tracks: readonly Track[],
  read: Reader,
  duration: number,
  tolerance: number,
  isRotation: boolean,
  isCurved: boolean,
): number[] {
  const times = new Set([0, duration]);
  const curved = new Map<string, number[]>();
  for (const track of tracks) {
    for (const { start, end, from, to, ease, curved: isPath, channel } of piecesOf(track, 0, duration)) {
      times.add(start).add(end);
      // A move that evaluates itself goes somewhere even between equal keyframes.
      if (from === to && !isPath && !channel.evaluate) continue;
      if (isCurved || isPath || typeof from !== 'number') curved.set(`${start} ${end}`, [start, end]);
      else for (const [t] of sampleEasing(ease, tolerance)) times.add(lerp(start, end, t));
    }
  }
  for (const [start, end] of curved.values()) {
    for (const time of curvedTimes(read, start, end, tolerance, isRotation)) times.add(time);
  }
  return [...times].sort((a, b) => a - b);
}

/** Keys for a KeyframeTrack, in seconds. They rise strictly as 32-bit floats, as glTF demands. `isCurved` tells that `read` is no straight mix of the tracks' numbers. */
export function keysOf(
  tracks: readonly Track[],
  read: Reader,
  duration: number,
  tolerance: number,
  isRotation: boolean,
  isCurved = isRotation,
): { times: number[]; values: number[] } {
  const times: number[] = [];
  const keys: number[][] = [];
  const add = (milliseconds: number, value: number[]): void => {
    const time = Math.fround(milliseconds / 1000);
    if (time <= times[times.length - 1]) keys.pop();
    else times.push(time);
    keys.push(value);
  };
  // One component's keys split the lines of the others, which can double their error.
  for (const time of keyTimes(tracks, read, duration, tolerance / 2, isRotation, isCurved)) {
    const [before, at, after] = [-BESIDE, 0, BESIDE].map((step) => read(clamp(time + step, 0, duration)));
    const jumpsTo = (side: number[]): boolean =>
      side.some((each, axis) => Math.abs(each - at[axis]) > tolerance / 10);
    // A jump is two keys, a few roundings apart and both clear of its moment.
    if (jumpsTo(before)) {
      add(time * (1 - 5e-7), before);
      add(time * (1 - 2e-7), at);
    }
    add(time, at);
    if (jumpsTo(after)) {
      add(time * (1 + 2e-7), at);
      add(time * (1 + 5e-7) || BESIDE, after);
    }
  }
  return { times, values: keys.flat() };
}
