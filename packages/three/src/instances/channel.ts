import type { Channel, Keyframes, Mix, Track } from '@ease/core/adapter';
import type { ColorSpace } from '../values/color.js';
import { arraysOf } from './arrays.js';
import { cover, type Frame } from './frame.js';
import { endsOf, frameAt, type IsGone, type Plan, type Segments } from './plan.js';
import { type Instanced, type Prop, sizeOf, STATES, stateOf } from './props.js';
import { rigs } from './rig.js';

export type InstanceTrack = Track<Instanced, Frame>;

/** The run of instances that a track is for, and how they move. */
export interface Crowd {
  readonly first: number;
  readonly count: number;
  readonly delays: Float64Array | undefined;
  readonly spread: number;
  readonly colorSpace: ColorSpace;
  readonly isGone: IsGone | undefined;
}

/** The key of a prop of all a mesh's instances. */
export const keyOf = (prop: Prop): string => `instances.${STATES[stateOf(prop)]}`;

/** One prop of a run of instances: how it is read and worked out. Its subclasses show it. */
export abstract class InstanceChannel implements Channel<Instanced, Frame> {
  readonly spread: number;
  protected readonly prop: Prop;
  protected readonly crowd: Crowd;
  /** The track, once it has been read. */
  protected track: InstanceTrack | undefined;
  /** A takeover fixes the keyframes again, and so makes a new plan. */
  #planned: { keyframes: Keyframes<Frame>; plan: Plan } | undefined;

  constructor(prop: Prop, crowd: Crowd) {
    this.spread = crowd.spread;
    this.prop = prop;
    this.crowd = crowd;
  }

  read(track: InstanceTrack, earlier: readonly (readonly [Track, unknown])[] = []): Frame {
    this.track = track;
    const frames = earlier.map(([, value]) => value as Frame);
    return this.after(track.holder, frames);
  }

  /** Instances have no one progress to be mixed at: `evaluate` stands in for this. */
  mix(from: Frame): Mix<Frame> {
    return () => from;
  }

  evaluate(track: InstanceTrack, elapsed: number): Frame {
    return frameAt(this.planOf(track), elapsed);
  }

  /** The plan of this channel's track. With `start`, it is made anew to start from there. */
  planOf(track: InstanceTrack, start?: Frame): Plan {
    const keyframes = track.keyframes!;
    if (start || this.#planned?.keyframes !== keyframes) {
      const { prop, crowd } = this;
      const frames: Float32Array[] = [];
      for (const keyframe of keyframes.values) {
        const { relative } = keyframe;
        let { values } = start && keyframe.isCurrent ? start : keyframe;
        if (relative) values = values.map((value, i) => value + relative[i] * frames[0][i]);
        // An earlier tween of the timeline may have turned them the other way, or been for another count.
        else if (keyframe.prop !== prop || values.length !== crowd.count * sizeOf(prop))
          ({ values } = cover(this.present(track.holder), keyframe));
        frames.push(values);
      }
      const ends = endsOf(frames, prop, crowd.colorSpace);
      const segments = keyframes as unknown as Segments;
      this.#planned = { keyframes, plan: { ...crowd, prop, frames, ends, segments, timing: track.timing } };
    }
    return this.#planned.plan;
  }

  /** What the instances would show once these frames were written. */
  protected after(mesh: Instanced, frames: readonly Frame[]): Frame {
    const frame = this.present(mesh);
    // One angle makes a quaternion only together with the other two.
    if (this.prop === 'quaternion' && frames.some(({ prop, axes }) => prop === 'rotation' && axes))
      return cover(frame, frames.reduce(cover, this.present(mesh, 'rotation')));
    return frames.reduce(cover, frame);
  }

  /** A copy of what the instances show now. */
  protected present(mesh: Instanced, prop = this.prop): Frame {
    const { first, count } = this.crowd;
    rigs.get(mesh)?.sync(count === 1 ? first : undefined);
    return { ...arraysOf(mesh).read(prop, first, count), isCurrent: true };
  }
}
