import type { InstancedMesh, Material, Object3D, Scene } from 'three';
import { warnOfMissingTSL } from '../hints/warnings.js';
import type { Arrays } from './arrays.js';
import type { Axes } from './axes.js';
import { type Plan, stillPlan } from './plan.js';
import { isShape, STATES } from './props.js';
import { intercept, type Shading, type TwinOf } from './shading.js';
import type { Slot } from './slot.js';
import { tableOf } from './table.js';
import { Tables } from './tables.js';

/** What a mesh keeps between its animations, so that only the first links programs. */
interface Kit {
  readonly tables: Tables;
  readonly twins: Map<Shading, TwinOf>;
}

const kits = /* @__PURE__ */ new WeakMap<InstancedMesh, Kit>();
const NONE = /* @__PURE__ */ new Map<number, Axes>();

function kitOf(mesh: InstancedMesh): Kit {
  if (!kits.has(mesh)) {
    const tables = new Tables();
    kits.set(mesh, { tables, twins: new Map() });
    mesh.addEventListener('dispose', () => tables.forget());
  }
  return kits.get(mesh)!;
}

/** Has renderers draw one mesh's slots in the vertex shader, for as long as it is animated. */
export class Painter {
  /** The instances whose rotation or scale the CPU writes, as a tween with `indices` has set one of the two. */
  readonly reshaped = new Map<number, Axes>();
  readonly #mesh: InstancedMesh;
  readonly #arrays: Arrays;
  readonly #slots: readonly (Slot | undefined)[];
  readonly #undoings = new Map<object, () => void>();
  /** For rotation or scale, while only the other is animated. */
  #still: { plan: Plan; edition: number } | undefined;
  /** Whether the mesh has been drawn in a way that leaves no shader to change. */
  #hasFailed = false;

  constructor(mesh: InstancedMesh, arrays: Arrays, slots: readonly (Slot | undefined)[]) {
    this.#mesh = mesh;
    this.#arrays = arrays;
    this.#slots = slots;
  }

  /** Whether the next draw can be expected to run the animation. */
  get canPaint(): boolean {
    const { material, customDepthMaterial, customDistanceMaterial } = this.#mesh;
    let root: Object3D = this.#mesh;
    while (root.parent) root = root.parent;
    const materials = [
      material,
      (root as Scene).overrideMaterial,
      customDepthMaterial,
      customDistanceMaterial,
    ].flat();
    const suits = (shading: Shading): boolean => materials.every((each) => !each || shading.accepts(each));
    return (
      !this.#hasFailed &&
      this.#slots.every((slot) => !slot || (slot.showing.shadings.some(suits) && tableOf(slot.showing.plan)))
    );
  }

  /** Takes over a renderer's draws of the mesh, if it can. `onFailure` is called for a draw from the arrays. */
  meet(renderer: object, onFailure: () => void): void {
    const suits = ({ draw }: Shading): boolean => draw.method in renderer;
    const offers = this.#slots.flatMap((slot) => (slot ? [slot.showing.shadings.find(suits)] : []));
    const [shading] = offers;
    warnOfMissingTSL(renderer, this.#slots);
    if (!shading || offers.includes(undefined)) this.#hasFailed = true;
    if (!this.canPaint) return onFailure();
    if (this.#undoings.has(renderer)) return;
    const draw = (material: Material): Material => {
      if (!shading!.accepts(material)) this.#hasFailed = true;
      if (this.canPaint) return this.#twinOf(shading!)(material, renderer);
      onFailure();
      return material;
    };
    this.#undoings.set(renderer, intercept(renderer, shading!, this.#mesh, draw));
  }

  /** Frees the textures of a state that is no longer animated. */
  forget(state: number): void {
    kits.get(this.#mesh)?.tables.forget(state);
    if (!isShape(STATES[state])) return;
    this.#dropStill();
    if (!this.#slots[1] && !this.#slots[2]) this.reshaped.clear();
  }

  /** Gives the renderers back their draws. */
  end(): void {
    for (const undo of this.#undoings.values()) undo();
  }

  /** Brings the tables up to date, and returns what gives the twins that read them. */
  #twinOf(shading: Shading): TwinOf {
    const mesh = this.#mesh;
    const { tables, twins } = kitOf(mesh);
    STATES.forEach((prop, state) => {
      const slot = this.#slots[state];
      const except = isShape(prop) ? this.reshaped : (slot?.lost.axes ?? NONE);
      tables.show(state, slot?.showing.plan ?? this.#stillFor(state), slot?.showing.elapsed ?? 0, except);
    });
    if (!twins.has(shading)) twins.set(shading, shading.twinsFor(mesh, tables));
    return twins.get(shading)!;
  }

  /** The shader makes a matrix from both rotation and scale, so the one that rests needs a plan too. */
  #stillFor(state: number): Plan | undefined {
    const prop = STATES[state];
    const moving = isShape(prop) && this.#slots[3 - state];
    if (!moving) return undefined;
    const { shape } = this.#arrays;
    if (this.#still?.edition !== shape.edition) {
      this.#dropStill();
      const plan = stillPlan(this.#arrays.read(prop, 0, this.#arrays.capacity));
      this.#still = { plan, edition: shape.edition };
    }
    return this.#still.plan;
  }

  #dropStill(): void {
    if (this.#still) kits.get(this.#mesh)?.tables.forget(this.#still.plan);
    this.#still = undefined;
  }
}
