import { Box3, type MeshPhysicalMaterial } from 'three';
import { Refresh } from '../scene/refresh.js';
import { type Arrays, arraysOf } from './arrays.js';
import { ALL_AXES, type Axes, hasAxes } from './axes.js';
import { hook, type Subject } from './hooks.js';
import { type Hold, Losses } from './losses.js';
import { Painter } from './painter.js';
import { type Instanced, isShape, type Prop, STATES, stateOf } from './props.js';
import type { Showing, Slot } from './slot.js';

/** How many instances tell where a transparent mesh is, for sorting. */
const SAMPLES = 64;

export const rigs: WeakMap<Instanced, Rig> = /* @__PURE__ */ new WeakMap();

export const rigOf = (mesh: Instanced): Rig => rigs.get(mesh) ?? new Rig(mesh);

/** The axes of an instance that a slot has lost. */
function lostOf({ lost, showing }: Slot, index: number): Axes {
  const axes = lost.axes.get(index) ?? 0;
  return axes && !hasAxes(showing.plan.prop) ? ALL_AXES : axes;
}

/** The tweens of all of one mesh's instances, whichever playbacks they come from. It goes when the last has left. */
class Rig implements Subject {
  readonly #mesh: Instanced;
  readonly #arrays: Arrays;
  readonly #slots: (Slot | undefined)[] = STATES.map(() => undefined);
  readonly #refresh = new Refresh(() => this.#settle());
  /** Both are there once a tween may be drawn on the GPU. */
  #painter: Painter | undefined;
  #unhook: (() => void) | undefined;

  constructor(mesh: Instanced) {
    rigs.set(mesh, this);
    this.#mesh = mesh;
    this.#arrays = arraysOf(mesh);
  }

  show(showing: Showing): void {
    const { prop } = showing.plan;
    const { instanced } = this.#arrays;
    const slot = (this.#slots[stateOf(prop)] ??= {
      showing,
      lost: new Losses(),
      isAhead: true,
      isSent: false,
    });
    slot.showing = showing;
    slot.isAhead = true;
    slot.isSent = false;
    // A timeline writes its tweens in the order in which they began, so those that began later take theirs again.
    if (showing.playhead) slot.lost.regain(showing.playhead);
    if (prop === 'color') this.#arrays.addColors();
    if (instanced && showing.shadings.length && !this.#painter) {
      this.#painter = new Painter(instanced, this.#arrays, this.#slots);
      this.#unhook = hook(instanced, this);
    }
    this.#refresh.changed();
  }

  /** Leaves a plan's values in the instance arrays, but for `holds`, and lets go of its state. */
  bake(showing: Showing, holds: Iterable<Hold> = []): void {
    const { prop } = showing.plan;
    const state = stateOf(prop);
    try {
      this.show(showing);
      for (const hold of holds) this.lose(prop, hold);
      this.#write(this.#slots[state]!);
    } finally {
      this.#slots[state] = undefined;
      this.#painter?.forget(state);
      this.#arrays.upload(prop);
    }
  }

  showingOf(prop: Prop): Showing | undefined {
    return this.#slots[stateOf(prop)]?.showing;
  }

  /** The axes of an instance's prop that it moves. */
  axesOf(prop: Prop, index: number): Axes {
    const slot = this.#slots[stateOf(prop)];
    if (!slot || index >= slot.showing.plan.count || slot.showing.plan.isGone?.(index)) return 0;
    return ALL_AXES & ~lostOf(slot, index);
  }

  /** Leaves some axes of an instance's prop to a playback that writes them to the instance arrays. */
  lose(prop: Prop, hold: Hold): void {
    this.#slots[stateOf(prop)]?.lost.add(hold);
    if (isShape(prop) && (this.#slots[1] ?? this.#slots[2]))
      this.#painter?.reshaped.set(hold.index, ALL_AXES);
  }

  /** Brings the instance arrays up to date: all of them, or one instance's. */
  sync(index?: number): void {
    for (const slot of this.#slots) if (slot?.isAhead) this.#write(slot, index);
  }

  prepare(): void {
    const arrays = this.#arrays;
    const slots = this.#slots;
    if (arrays.takeEdit()) {
      if (slots[1] ?? slots[2]) arrays.adopt();
      for (const slot of slots) if (slot) Object.assign(slot, { isAhead: true, isSent: false });
    }
    if (!this.#painter?.canPaint) return this.#writeArrays();
    for (const slot of [slots[1], slots[2]]) {
      if (!slot || !this.#painter.reshaped.size) continue;
      for (const index of this.#painter.reshaped.keys()) this.#write(slot, index);
      if (!slot.isSent) arrays.upload('scale');
      slot.isSent = true;
    }
    this.#locate();
  }

  meet(renderer: object): void {
    this.#painter!.meet(renderer, () => this.#writeArrays());
  }

  #write(slot: Slot, index?: number): void {
    const { plan, elapsed } = slot.showing;
    if (index === undefined) slot.isAhead = false;
    const except = slot.lost.axes.size ? (each: number) => lostOf(slot, each) : undefined;
    this.#arrays.write(plan, elapsed, { from: index ?? 0, to: (index ?? Infinity) + 1, except });
  }

  /** The CPU path. */
  #writeArrays(): void {
    const unsent = this.#slots.filter((slot) => slot && (slot.isAhead || !slot.isSent)) as Slot[];
    this.sync();
    for (const slot of unsent) {
      slot.isSent = true;
      this.#arrays.upload(slot.showing.plan.prop);
    }
    if (this.#painter) this.#locate();
    else if (unsent.some((slot) => slot !== this.#slots[3])) this.#arrays.dropBounds();
  }

  /** Moves a see-through mesh's bounds to where its instances are now, as renderers sort it by their centre. */
  #locate(): void {
    const { material, boundingSphere } = this.#mesh;
    const materials = [material].flat() as MeshPhysicalMaterial[];
    if (!boundingSphere || !materials.some((each) => each.transparent || each.transmission > 0)) return;
    const { count } = this.#arrays;
    const box = new Box3();
    const samples = Math.min(count, SAMPLES);
    for (let i = 0; i < samples; i++) {
      const index = Math.round((i * (count - 1)) / Math.max(1, samples - 1));
      this.sync(index);
      box.expandByPoint(this.#arrays.sphereAt(index).center);
    }
    box.getCenter(boundingSphere.center);
  }

  /** Follows a frame's changes. A takeover leaves one plan and shows the next before this, so nothing is rebuilt. */
  #settle(): void {
    if (this.#slots.some(Boolean)) return this.#painter?.canPaint ? undefined : this.prepare();
    rigs.delete(this.#mesh);
    this.#unhook?.();
    this.#painter?.end();
    this.#arrays.dropBounds();
  }
}
