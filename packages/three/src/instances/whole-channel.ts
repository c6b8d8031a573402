import type { Keyframes } from '@ease/core/adapter';
import { type Crowd, InstanceChannel, type InstanceTrack } from './channel.js';
import type { Frame } from './frame.js';
import { type Parts, partsOf } from './parts.js';
import { stillPlan } from './plan.js';
import type { Instanced, Prop } from './props.js';
import { rigOf } from './rig.js';
import type { Shading } from './shading.js';
import type { Showing } from './slot.js';

/** One prop of all a mesh's instances, as one property that is handed over to the mesh's rig. */
export class WholeChannel extends InstanceChannel {
  readonly #parts: Parts;
  readonly #shadings: readonly Shading[];
  /** Each instance of a later tween with `indices` asks for the same frame. */
  #last: { keyframes: Keyframes<Frame> | undefined; elapsed: number; frame: Frame } | undefined;

  constructor(mesh: Instanced, prop: Prop, crowd: Crowd, shadings: readonly Shading[]) {
    super(prop, crowd);
    this.#parts = partsOf(mesh, prop);
    this.#shadings = shadings;
  }

  /** It takes single instances from their tweens. Once it is stopped, those do not stand in the way of a revert. */
  get rivals(): string[] {
    if (this.track?.playhead?.state === 'stopped') return [];
    const { count, isGone } = this.crowd;
    return this.#parts.keysOf((index) => index < count && !isGone?.(index));
  }

  override evaluate(track: InstanceTrack, elapsed: number): Frame {
    const { keyframes } = track;
    const last = this.#last;
    if (last && last.keyframes === keyframes && last.elapsed === elapsed) return last.frame;
    return (this.#last = { keyframes, elapsed, frame: super.evaluate(track, elapsed) }).frame;
  }

  follow(head: InstanceTrack): void {
    rigOf(head.holder).show(this.#showingAt(head, head.playhead!.time));
  }

  release(head: InstanceTrack, time: number): void {
    // Instances that later tweens of its own timeline have taken stay theirs.
    rigOf(head.holder).bake({ ...this.#showingAt(head, time), playhead: undefined });
  }

  /** Only `revert` writes. It leaves what running and paused tweens with `indices` have. */
  write({ holder }: InstanceTrack, frame: Frame): void {
    const plan = { ...stillPlan(frame), isGone: this.crowd.isGone };
    rigOf(holder).bake({ plan, shadings: [], elapsed: 0, time: 0 }, this.#parts.holds);
  }

  #showingAt(head: InstanceTrack, time: number): Showing {
    const { track, elapsed } = head.locate(time);
    const channel = track.channel as WholeChannel;
    return {
      plan: channel.planOf(track),
      shadings: channel.#shadings,
      elapsed,
      time,
      playhead: head.playhead,
    };
  }
}
