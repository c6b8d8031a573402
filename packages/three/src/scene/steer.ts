import type { Channel, Track } from '@ease/core/adapter';
import type { Color, Quaternion } from 'three';
import { decode, type ColorSpace, encodePair } from '../values/color.js';

// Channels through which the lane shows a quaternion or a colour with no allocation. A frame is bound by memory,
// so each holds only what it needs between the ends, and leaves those to the track's own channel.

// oxlint-disable-next-line typescript/no-explicit-any -- a track of any holder
type Whole = Track<any, number[]>;

/** Where the lane writes the eased progress. */
const progress = { x: NaN };
const mixed = /* @__PURE__ */ new Float64Array(4);

/** The two ends of a track that has one segment, over its whole play. */
function endsOf({ keyframes }: Whole): readonly number[][] | undefined {
  const { values, times } = keyframes!;
  return values.length === 2 && times[0] === 0 && times[1] === 1 ? values : undefined;
}

/** Writes exactly the end that the progress is at. */
function showEnd(track: Whole): void {
  track.channel.write!(track, track.keyframes!.values[progress.x]);
}

/** Each channel's numbers lie in a shared block, so that a frame reads them in order. A block goes with its users. */
const BLOCK = 512;
let block = /* @__PURE__ */ new Float64Array(0);
let used = BLOCK;

/** The place of room for some numbers, in what is then `block`. */
function reserve(count: number): number {
  if (used + count > BLOCK) [block, used] = [new Float64Array(BLOCK), 0];
  return (used += count) - count;
}

class TurnSteering implements Channel {
  readonly buffer = progress;
  /** The start, the unit quaternion at a right angle to it towards the end, and the angle between the ends. */
  readonly at = reserve(9);
  readonly numbers = block;
  declare readonly track: Whole;
  declare readonly quaternion: Quaternion;

  constructor(track: Whole, quaternion: Quaternion, from: number[], to: number[]) {
    const { numbers, at } = this;
    // An object's own quaternion need not be of unit length.
    const length = Math.hypot(from[0], from[1], from[2], from[3]);
    let dot = 0;
    let squared = 0;
    for (let i = 0; i < 4; i++) dot += (numbers[at + i] = from[i] / length) * to[i];
    for (let i = 0; i < 4; i++) squared += (numbers[at + 4 + i] = to[i] - dot * numbers[at + i]) ** 2;
    const sine = Math.sqrt(squared);
    for (let i = 0; i < 4; i++) numbers[at + 4 + i] /= (dot < 0 ? -sine : sine) || 1;
    numbers[at + 8] = Math.atan2(sine, Math.abs(dot));
    this.track = track;
    this.quaternion = quaternion;
  }

  changed(): void {
    const { numbers, at } = this;
    const share = progress.x;
    if (share === 0 || share === 1) return showEnd(this.track);
    // The tangent of half the angle gives both its cosine and its sine, for the price of one.
    const tangent = Math.tan((share * numbers[at + 8]) / 2);
    const sine = (2 * tangent) / (1 + tangent * tangent);
    const cosine = 1 - tangent * sine;
    for (let i = 0; i < 4; i++) mixed[i] = cosine * numbers[at + i] + sine * numbers[at + 4 + i];
    this.quaternion.fromArray(mixed);
  }
}

class ColorSteering implements Channel {
  readonly buffer = progress;
  /** The two ends, as points of the space. */
  readonly at = reserve(6);
  readonly numbers = block;
  declare readonly track: Whole;
  declare readonly color: Color;
  declare readonly space: ColorSpace;

  constructor(track: Whole, space: ColorSpace, ends: readonly number[][]) {
    const points = space === 'srgb-linear' ? ends : encodePair(ends[0], ends[1], space);
    for (let i = 0; i < 6; i++) this.numbers[this.at + i] = points[+(i > 2)][i % 3];
    this.track = track;
    this.color = track.holder as Color;
    this.space = space;
  }

  changed(): void {
    const { numbers, at, color } = this;
    const share = progress.x;
    if (share === 0 || share === 1) return showEnd(this.track);
    for (let i = 0; i < 3; i++) mixed[i] = numbers[at + i] + (numbers[at + 3 + i] - numbers[at + i]) * share;
    decode(mixed, this.space);
    color.r = mixed[0];
    color.g = mixed[1];
    color.b = mixed[2];
  }
}

export function steerTurn(track: Whole, quaternion: Quaternion): Channel | undefined {
  const ends = endsOf(track);
  return ends && new TurnSteering(track, quaternion, ends[0], ends[1]);
}

export function steerColor(track: Whole, space: ColorSpace): Channel | undefined {
  const ends = endsOf(track);
  return ends && new ColorSteering(track, space, ends);
}
