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

class TurnSteering implements Channel {
  readonly buffer = progress;
  declare readonly track: Whole;
  declare readonly quaternion: Quaternion;
  /** The start, the unit quaternion at a right angle to it towards the end, and the angle between the ends. */
  declare readonly arc: number[];

  constructor(track: Whole, quaternion: Quaternion, [start, to]: readonly number[][]) {
    // An object's own quaternion need not be of unit length.
    const length = Math.hypot(...start);
    const from = start.map((each) => each / length);
    const dot = from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3];
    const across = to.map((each, i) => (each - dot * from[i]) * (dot < 0 ? -1 : 1));
    const sine = Math.hypot(...across);
    this.track = track;
    this.quaternion = quaternion;
    this.arc = [Math.atan2(sine, Math.abs(dot))].concat(from, across.map((each) => each / (sine || 1)));
  }

  changed(): void {
    const { arc } = this;
    const share = progress.x;
    if (share === 0 || share === 1) return showEnd(this.track);
    const cosine = Math.cos(share * arc[0]);
    const sine = Math.sin(share * arc[0]);
    for (let i = 0; i < 4; i++) mixed[i] = cosine * arc[1 + i] + sine * arc[5 + i];
    this.quaternion.fromArray(mixed);
  }
}

class ColorSteering implements Channel {
  readonly buffer = progress;
  declare readonly track: Whole;
  declare readonly color: Color;
  declare readonly space: ColorSpace;
  /** The two ends, as points of the space. */
  declare readonly ends: number[];

  constructor(track: Whole, space: ColorSpace, [from, to]: readonly number[][]) {
    const [start, end] = encodePair(from, to, space);
    this.track = track;
    this.color = track.holder as Color;
    this.space = space;
    this.ends = start.concat(end);
  }

  changed(): void {
    const { ends } = this;
    const share = progress.x;
    if (share === 0 || share === 1) return showEnd(this.track);
    for (let i = 0; i < 3; i++) mixed[i] = ends[i] + (ends[3 + i] - ends[i]) * share;
    decode(mixed, this.space);
    this.color.fromArray(mixed);
  }
}

export function steerTurn(track: Whole, quaternion: Quaternion): Channel | undefined {
  const ends = endsOf(track);
  return ends && new TurnSteering(track, quaternion, ends);
}

export function steerColor(track: Whole, space: ColorSpace): Channel | undefined {
  const ends = endsOf(track);
  return ends && new ColorSteering(track, space, ends);
}
