import type { Playhead, Track } from '@ease/core/adapter';
import { Refresh } from '../scene/refresh.js';
import { arraysOf } from './arrays.js';
import { InstanceChannel, type InstanceTrack, keyOf } from './channel.js';
import { cover, type Frame } from './frame.js';
import { frameAt, type Plan, stillPlan } from './plan.js';
import { type Instanced, type Prop, STATES, stateOf } from './props.js';
import { rigs } from './rig.js';

interface Parts {
  /** For each state, the keys of the single instances that tweens have been made for. */
  readonly keys: readonly Set<string>[];
  readonly bounds: Refresh;
}

const meshes = /* @__PURE__ */ new WeakMap<Instanced, Parts>();

function partsOf(mesh: Instanced): Parts {
  if (!meshes.has(mesh))
    meshes.set(mesh, {
      keys: STATES.map(() => new Set()),
      bounds: new Refresh(() => arraysOf(mesh).dropBounds()),
    });
  return meshes.get(mesh)!;
}

export const partKeysOf = (mesh: Instanced, prop: Prop): Set<string> => partsOf(mesh).keys[stateOf(prop)];

/**
 * One prop of one instance, as a property of its own, which is written to the instance arrays. A tween of all
 * instances is not displaced by it, but loses this one.
 */
export class PartChannel extends InstanceChannel {
  /** Whether a tween of all instances had this one when its start was read, and so has it until its turn. */
  #waits = false;
  #original: Frame | undefined;

  /** Until it is played, so that a timeline orders it with tweens of all instances. */
  get rivals(): string[] {
    return this.track?.playhead ? [] : [keyOf(this.prop)];
  }

  override read(track: InstanceTrack, earlier?: readonly (readonly [Track, unknown])[]): Frame {
    const frame = super.read(track, earlier);
    if (earlier) return frame;
    this.#waits = !!rigs.get(track.holder)?.showingOf(this.prop, this.crowd.first);
    return (this.#original = frame);
  }

  follow(head: InstanceTrack): void {
    this.#show(head, head.playhead!.time);
  }

  release(head: InstanceTrack, time: number): void {
    // It may be behind a takeover. Otherwise all is written, and a later tween of its timeline may have written more.
    if (head.playhead!.state === 'running' || head.playhead!.state === 'paused') this.#show(head, time);
  }

  restore({ holder, playhead }: InstanceTrack): void {
    if (!this.#waits) this.#write(holder, stillPlan(this.#original!), 0, playhead!);
  }

  #show(head: InstanceTrack, time: number): void {
    const { track, elapsed } = head.locate(time);
    if (this.#waits) {
      if (time < head.start) return;
      this.#waits = false;
      this.planOf(head, (this.#original = this.#startAt(head, time)));
    }
    this.#write(head.holder, (track.channel as PartChannel).planOf(track), elapsed, head.playhead!);
  }

  /** What the instance showed when this track's turn came, which was up to a frame ago. */
  #startAt({ holder, start, playhead }: InstanceTrack, time: number): Frame {
    const { first } = this.crowd;
    const frame = this.present(holder);
    const whole = rigs.get(holder)?.showingOf(this.prop, first);
    if (!whole?.playhead || whole.playhead.state !== 'running' || playhead!.state !== 'running') return frame;
    const since = start > 0 ? (time - start) / Math.abs(playhead!.rate || 1) : 0;
    const elapsed = whole.elapsed + whole.playhead.time - whole.time - since * whole.playhead.rate;
    return cover(frame, frameAt(whole.plan, elapsed, first, 1));
  }

  #write(mesh: Instanced, plan: Plan, elapsed: number, playhead: Playhead): void {
    const { prop, first } = plan;
    const arrays = arraysOf(mesh);
    rigs.get(mesh)?.lose(prop, first, playhead);
    arrays.write(plan, elapsed, { from: first, to: first + 1 });
    arrays.upload(prop);
    if (prop !== 'color' && !arrays.widenBounds(first)) partsOf(mesh).bounds.changed();
  }
}
