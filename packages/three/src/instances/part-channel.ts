import type { Track } from '@ease/core/adapter';
import { arraysOf } from './arrays.js';
import { ALL_AXES, type Axes } from './axes.js';
import { type Crowd, InstanceChannel, type InstanceTrack, keyOf } from './channel.js';
import type { Frame } from './frame.js';
import type { Hold } from './losses.js';
import { type Parts, partsOf } from './parts.js';
import { frameAt, type Plan, stillPlan } from './plan.js';
import type { Instanced, Prop } from './props.js';
import { rigs } from './rig.js';

/**
 * One axis of one instance, or its quaternion or colour, as a property of its own, which is written to the
 * instance arrays. A tween of all instances is not displaced by it, but loses this much.
 */
export class PartChannel extends InstanceChannel {
  readonly key: string;
  readonly #axes: Axes;
  readonly #parts: Parts;
  /** The keys of the same instance's rotation in its other form. */
  readonly #otherForm: string[];
  /** Whether a tween of all instances had this one when its start was read, and so has it until its turn. */
  #waits = false;
  #original: Frame | undefined;
  #hold: Hold | undefined;

  constructor(mesh: Instanced, prop: Prop, crowd: Crowd, axes: Axes) {
    super(prop, crowd);
    const parts = partsOf(mesh, prop);
    const others = prop === 'quaternion' ? [1, 2, 4] : prop === 'rotation' ? [ALL_AXES] : [];
    this.key = parts.keyFor(crowd.first, axes);
    this.#axes = axes;
    this.#parts = parts;
    this.#otherForm = others.map((each) => parts.keyFor(crowd.first, each));
  }

  /** Tweens of all instances are among them until it is played, so that a timeline orders it with those. */
  get rivals(): string[] {
    return this.track?.playhead ? this.#otherForm : [keyOf(this.prop), ...this.#otherForm];
  }

  override read(track: InstanceTrack, earlier?: readonly (readonly [Track, unknown])[]): Frame {
    const frame = super.read(track, earlier);
    if (earlier) return frame;
    this.#waits = !!this.#axesWithWhole(track.holder);
    return (this.#original = frame);
  }

  override evaluate(track: InstanceTrack, elapsed: number): Frame {
    return { ...super.evaluate(track, elapsed), axes: this.#axes };
  }

  follow(head: InstanceTrack): void {
    this.#show(head, head.playhead!.time);
  }

  release(head: InstanceTrack, time: number): void {
    try {
      // It may be behind a takeover. Otherwise all is written, and a later tween of its timeline may have written more.
      if (head.playhead!.state === 'running' || head.playhead!.state === 'paused') this.#show(head, time);
    } finally {
      this.#parts.holds.delete(this.#hold!);
    }
  }

  restore({ holder }: InstanceTrack): void {
    if (!this.#waits && !this.#axesWithWhole(holder) && !this.crowd.isGone?.(this.crowd.first))
      this.#write(holder, stillPlan(this.#original!), 0);
  }

  /** Those of its axes that a tween of all instances has. */
  #axesWithWhole(mesh: Instanced): Axes {
    return this.#axes & (rigs.get(mesh)?.axesOf(this.prop, this.crowd.first) ?? 0);
  }

  #show(head: InstanceTrack, time: number): void {
    const { holder } = head;
    const { first, isGone } = this.crowd;
    if (isGone?.(first)) return void this.#parts.holds.delete(this.#hold!);
    if (this.#waits && time < head.start) return;
    const { track, elapsed } = head.locate(time);
    const rig = rigs.get(holder);
    const start = this.#waits ? this.#startAt(head, time) : undefined;
    // A quaternion cannot go on without one angle, so the other two stay as it leaves them.
    const endsQuaternion =
      rig?.showingOf(this.prop)?.plan.prop === 'quaternion' && this.#axesWithWhole(holder);
    if (endsQuaternion) this.#write(holder, stillPlan(start ?? this.present(holder)), 0, ALL_AXES);
    if (start) this.planOf(head, (this.#original = start));
    this.#waits = false;
    this.#hold ??= { index: first, axes: this.#axes, playhead: head.playhead! };
    this.#parts.holds.add(this.#hold);
    rig?.lose(this.prop, this.#hold);
    this.#write(holder, (track.channel as PartChannel).planOf(track), elapsed);
  }

  /** What the instance showed when this track's turn came, which was up to a frame ago. */
  #startAt({ holder, start, playhead }: InstanceTrack, time: number): Frame {
    const axes = this.#axesWithWhole(holder);
    const whole = rigs.get(holder)?.showingOf(this.prop);
    if (!axes || whole?.playhead?.state !== 'running' || playhead!.state !== 'running')
      return this.present(holder);
    const since = start > 0 ? (time - start) / Math.abs(playhead!.rate || 1) : 0;
    const elapsed = whole.elapsed + whole.playhead.time - whole.time - since * whole.playhead.rate;
    return this.after(holder, [{ ...frameAt(whole.plan, elapsed, this.crowd.first, 1), axes }]);
  }

  #write(mesh: Instanced, plan: Plan, elapsed: number, axes = this.#axes): void {
    const { prop, first } = plan;
    const arrays = arraysOf(mesh);
    arrays.write(plan, elapsed, { from: first, to: first + 1, except: () => ALL_AXES & ~axes });
    arrays.upload(prop);
    if (prop !== 'color' && !arrays.widenBounds(first)) this.#parts.bounds.changed();
  }
}
