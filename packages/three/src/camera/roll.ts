import { clamp, lerp } from '@ease/core';
import type { Vector3 } from 'three';
import type { Goal } from '../scene/axes.js';
import { type View, viewFrom } from './view.js';

// Straight up or down, a small step swings the yaw far, and a flight to or from there would spin in one frame.
// Roll and yaw are one at a pole, so a roll spreads that turn over the whole flight and leaves the aim alone.

/** The same angle, within half a turn of 0. The margin keeps half a turn on one side, whatever the rounding. */
export const shortWay = (angle: number): number =>
  angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI) - 1e-9);

/** ±1 for a pitch within 7° of a pole, and 0 from 21° on. */
const steepness = (pitch: number): number => Math.sign(pitch) * clamp(4 * (Math.abs(pitch) - 1.2), 0, 1);

/** The roll for each yaw on a straight flight. `aimIn` gives the pitch and yaw towards what is looked at. */
export function planRoll(
  position: Vector3,
  goal: Goal,
  start: View,
  aimIn: (view: View) => number[],
): ((yaw: number, progress: number, view: View) => number) | undefined {
  const end = Object.assign(start.vector(position), goal);
  const [firstPitch, firstYaw] = aimIn(start);
  const [lastPitch, lastYaw] = aimIn(viewFrom(start, position, end));
  if (!steepness(firstPitch) && !steepness(lastPitch)) return undefined;
  const way = end.sub(start.vector(position));
  return (yaw, progress, view) => {
    // What is looked at may have moved, or another tween have taken the position.
    const [pitch] = aimIn(viewFrom(view, position, view.vector(position).addScaledVector(way, 1 - progress)));
    return lerp(
      steepness(firstPitch) * shortWay(yaw - firstYaw),
      Math.abs(steepness(lastPitch)) * steepness(pitch) * shortWay(yaw - lastYaw),
      progress,
    );
  };
}
