import { clamp, lerp } from '@ease/core';
import type { Keyframes } from '@ease/core/adapter';
import { type Aim, shortWay } from './aim.js';
import type { Moment } from './move.js';

// Straight up or down, a small step swings the yaw far, and a flight to, from or over there would spin in one
// frame. Roll and yaw are one at a pole, so a roll takes back that swing and leaves the aim alone. The roll is
// then undone over the whole segment, and mostly where the view is steep, so that both ends are level.

/** The roll that takes back the swings so far, and how much of that has been undone. */
type Roll = [swing: number, undone: number];
type RollAt = (aim: Aim, phase: number) => Roll;

interface Sample {
  readonly phase: number;
  readonly pitch: number;
  yaw: number;
  /** The roll that takes back all swings so far. */
  swing: number;
  /** How much of the flight lies behind, with the steep parts counting for most. */
  way: number;
}

/** A segment is sampled in this many steps. One that turns by more than `FINE` radians is halved, a few times. */
const STEPS = 32;
const FINE = 0.2;
const HALVINGS = 8;

/** ±1 for a pitch within 7° of a pole, and 0 from 21° on. */
const steepness = (pitch: number): number => Math.sign(pitch) * clamp(4 * (Math.abs(pitch) - 1.2), 0, 1);

const isAtPole = (a: Sample, b: Sample): boolean => steepness(a.pitch) * steepness(b.pitch) === 1;

function survey(first: number, last: number, aimAt: (phase: number) => Aim): Sample[] {
  const sampleAt = (phase: number): Sample => {
    const [pitch, yaw] = aimAt(phase);
    return { phase, pitch, yaw, swing: 0, way: 0 };
  };
  const samples = [sampleAt(first)];
  const reach = (to: Sample, halvings: number): void => {
    const from = samples.at(-1)!;
    const turn = Math.hypot(to.pitch - from.pitch, shortWay(to.yaw - from.yaw));
    if (!halvings || turn < FINE || isAtPole(from, to)) return void samples.push(to);
    reach(sampleAt((from.phase + to.phase) / 2), halvings - 1);
    reach(to, halvings - 1);
  };
  for (let step = 1; step <= STEPS; step++) reach(sampleAt(lerp(first, last, step / STEPS)), HALVINGS);
  return samples;
}

/** 1 while an aim is within 6° of the one that was foreseen, and 0 from 35° on. */
function trustIn(pitch: number, yawOff: number, foreseenPitch: number): number {
  const cosine =
    Math.sin(pitch) * Math.sin(foreseenPitch) + Math.cos(pitch) * Math.cos(foreseenPitch) * Math.cos(yawOff);
  return clamp(2 * (0.6 - Math.acos(Math.min(1, cosine))), 0, 1);
}

/** The roll through a segment, if it comes near a pole. The object starts off its aim by `gap`. */
function planRoll(
  keyframes: Keyframes,
  segment: number,
  gap: Aim,
  aimAt: (phase: number) => Aim,
): RollAt | undefined {
  const samples = survey(keyframes.times[segment], keyframes.times[segment + 1], aimAt);
  if (!samples.some(({ pitch }) => steepness(pitch))) return undefined;
  for (let i = 1; i < samples.length; i++) {
    const [from, to] = [samples[i - 1], samples[i]];
    const steep = (steepness(from.pitch) + steepness(to.pitch)) / 2;
    let turn = shortWay(to.yaw - from.yaw);
    // A leap across the pole can count either way round, so it counts as leaves the least to undo.
    if (isAtPole(from, to) && Math.abs(turn) > 1) {
      const roll = gap[2] + from.swing;
      turn = steep * (shortWay(roll + steep * turn) - roll);
    }
    const progress = keyframes.progressAt(to.phase, segment);
    const step = progress - keyframes.progressAt(from.phase, segment);
    to.yaw = from.yaw + turn;
    to.swing = from.swing + steep * turn;
    to.way = from.way + Math.abs(step * Math.sin(to.pitch + (1 - progress) * gap[0]));
  }
  const end = samples.at(-1)!;
  return ([pitch, yaw], phase) => {
    const next = samples.findIndex((sample, i) => i && (sample.phase >= phase || sample === end));
    const [from, to] = [samples[next - 1], samples[next]];
    const share = phase >= to.phase ? 1 : Math.max(0, (phase - from.phase) / (to.phase - from.phase));
    const at = (key: keyof Sample): number => lerp(from[key], to[key], share);
    const yawOff = shortWay(yaw - at('yaw'));
    const swing = at('swing') + steepness(at('pitch')) * yawOff;
    const undone = end.swing * (end.way ? at('way') / end.way : 1);
    // What is looked at may have moved since.
    const trust = trustIn(pitch, yawOff, at('pitch'));
    return [trust * swing, trust * undone];
  };
}

/** The roll at each moment of a gaze. `gaps` has one for each segment, and `aimAt` foresees the aim in one. */
export function planRolls(
  keyframes: Keyframes,
  gaps: readonly Aim[],
  aimAt: (segment: number, phase: number) => Aim,
): (aim: Aim, moment: Moment) => Roll | undefined {
  let rolls: (RollAt | undefined)[] | undefined;
  return (aim, { phase, segment, loss }) => {
    if (phase < 0) return undefined;
    if (!rolls) {
      // The survey of a gaze that depends on itself comes back here.
      rolls = [];
      rolls = gaps.map((gap, each) => planRoll(keyframes, each, gap, (at) => aimAt(each, at)));
    }
    if (!loss) return rolls[segment]?.(aim, phase);
    // The flight that was foreseen is off. What roll it had fades, unless the view stays steep.
    const then = keyframes.segmentAt(loss.phase);
    const roll = rolls[then]?.(aimAt(then, loss.phase), loss.phase);
    const left = lerp(1, Math.abs(steepness(aim[0])), loss.share);
    return roll && [left * roll[0], left * roll[1]];
  };
}
