import {
  type BatchedMesh,
  Color,
  type DataTexture,
  type InstancedMesh,
  Matrix4,
  REVISION,
  Sphere,
} from 'three';
import { originalOf } from '../drawing/overlay.js';
import { ALL_AXES } from './axes.js';
import type { Frame } from './frame.js';
import { type Column, evaluate, type IsGone, type Plan, type Run } from './plan.js';
import { type Instanced, isShape, type Prop, sizeOf } from './props.js';
import { Shape } from './shape.js';

/** The fields from which three's renderers draw a BatchedMesh. */
type Batch = BatchedMesh & {
  _matricesTexture: DataTexture;
  _colorsTexture: DataTexture | null;
  /** `addInstance` makes a new entry, also for an id that it reuses. */
  _instanceInfo: { active: boolean }[];
};

/** Up to this many instances, new bounds cost too little to be worth avoiding. */
const FEW = 1000;

const all = /* @__PURE__ */ new WeakMap<Instanced, Arrays>();

export const arraysOf = (mesh: Instanced): Arrays =>
  all.get(mesh) ?? all.set(mesh, new Arrays(mesh)).get(mesh)!;

/** The matrices and colours that an InstancedMesh or a BatchedMesh keeps on the CPU. */
export class Arrays {
  /** Undefined for a BatchedMesh. */
  readonly instanced: InstancedMesh | undefined;
  readonly #mesh: Instanced;
  #shape: Shape | undefined;
  /** For each id of a batch, the instance that was last seen to have it, and how many have had it. */
  readonly #seen: { instance: object; serial: number }[] = [];
  #version = -1;
  #wasEdited = false;

  constructor(mesh: Instanced) {
    this.#mesh = mesh;
    this.instanced = 'isInstancedMesh' in mesh ? mesh : undefined;
  }

  get capacity(): number {
    return this.instanced?.instanceMatrix.count ?? this.#batch.maxInstanceCount;
  }

  /** How many instances are drawn. `count` may be animated, and so be a fraction. A batch's deleted ones count. */
  get count(): number {
    const drawn = this.instanced?.count ?? this.#batch._instanceInfo.length;
    return Math.max(0, Math.min(Math.floor(drawn), this.capacity));
  }

  get shape(): Shape {
    if (this.#shape?.scale.length !== 3 * this.capacity) this.#shape = new Shape(this.capacity, this.#shape);
    return this.#shape;
  }

  get #batch(): Batch {
    return this.#mesh as Batch;
  }

  get #matrices(): Float32Array {
    return (this.instanced?.instanceMatrix.array ?? this.#batch._matricesTexture.image.data) as Float32Array;
  }

  get #colors(): Float32Array | undefined {
    const { instanced } = this;
    return (
      instanced ? instanced.instanceColor?.array : this.#batch._colorsTexture?.image.data
    ) as Float32Array;
  }

  /** Tells apart the instances that have had one id in turn. A newcomer does not get the last one's rotation. */
  serialAt(index: number): number {
    if (this.instanced) return 0;
    const instance = this.#batch._instanceInfo[index];
    const seen = (this.#seen[index] ??= { instance, serial: 0 });
    if (seen.instance === instance) return seen.serial;
    if (index < this.capacity) this.shape.reset(index);
    seen.instance = instance;
    return ++seen.serial;
  }

  /** Notes which instances have a run of a batch's ids now. */
  watch(first: number, count: number): IsGone | undefined {
    if (this.instanced) return undefined;
    const serials = Array.from({ length: count }, (_, i) => this.serialAt(first + i));
    return (index) => this.serialAt(index) !== serials[index - first];
  }

  /** Takes in the rotations and scales that others have set. */
  adopt(from = 0, to = this.capacity): void {
    this.shape.adopt(this.#matrices, from, to);
  }

  read(prop: Prop, first: number, count: number): Frame {
    const size = sizeOf(prop);
    const values = new Float32Array(count * size).fill(1);
    if (isShape(prop)) this.adopt(first, first + count);
    if (prop === 'rotation') this.shape.findAngles(first, first + count);
    const { array, stride, offset } = this.#columnOf(prop);
    for (let i = 0; array && i < count; i++)
      for (let axis = 0; axis < size; axis++)
        values[size * i + axis] = array[offset + stride * (first + i) + axis];
    return { prop, first, values };
  }

  write(plan: Plan, elapsed: number, run: Run): void {
    const { prop, isGone } = plan;
    const { from } = run;
    const to = Math.min(run.to, plan.first + plan.count, this.capacity);
    const except = isGone ? (i: number) => (isGone(i) ? ALL_AXES : (run.except?.(i) ?? 0)) : run.except;
    if (prop === 'color') this.addColors();
    if (prop === 'color' && !this.#colors) return;
    if (isShape(prop)) this.adopt(from, to);
    if (prop === 'rotation' && except) this.shape.findAngles(from, to);
    evaluate(plan, elapsed, this.#columnOf(prop), { from, to, except });
    if (!isShape(prop)) return;
    const { shape } = this;
    const matrices = this.#matrices;
    for (let i = from; i < to; i++) {
      if (except?.(i) === ALL_AXES) continue;
      if (prop !== 'scale') shape.follow(prop, i);
      shape.write(matrices, i);
    }
  }

  /** Gives the instances white colours, if they have none. */
  addColors(): void {
    if (this.#colors) return;
    const mesh = this.#mesh;
    const index = this.instanced ? 0 : this.#batch._instanceInfo.findIndex(({ active }) => active);
    if (index >= 0) mesh.setColorAt(index, new Color(1, 1, 1));
    // WebGPURenderer does not notice them by itself, and before r187 not even then: it must forget the material.
    for (const material of [mesh.material].flat()) {
      material.needsUpdate = true;
      if (this.instanced && parseInt(REVISION) < 187) originalOf(material).dispatchEvent({ type: 'dispose' });
    }
  }

  /** Has renderers send a prop's array to the GPU. */
  upload(prop: Prop): void {
    const { instanced } = this;
    if (!instanced) {
      const texture = prop === 'color' ? this.#batch._colorsTexture : this.#batch._matricesTexture;
      if (texture) texture.needsUpdate = true;
      return;
    }
    this.#wasEdited = this.takeEdit();
    const attribute = prop === 'color' ? instanced.instanceColor! : instanced.instanceMatrix;
    attribute.clearUpdateRanges();
    attribute.needsUpdate = true;
    this.#version = instanced.instanceMatrix.version;
  }

  /** Whether others have marked the matrices as changed since this was last asked. */
  takeEdit(): boolean {
    const version = this.instanced?.instanceMatrix.version ?? -1;
    const wasEdited = this.#wasEdited || version !== this.#version;
    this.#version = version;
    this.#wasEdited = false;
    return wasEdited;
  }

  dropBounds(): void {
    const mesh = this.#mesh;
    mesh.boundingSphere = null;
    if (mesh.boundingBox) mesh.computeBoundingBox();
  }

  /** The sphere around one instance of an InstancedMesh. */
  sphereAt(index: number): Sphere {
    const { geometry } = this.#mesh;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    return new Sphere()
      .copy(geometry.boundingSphere!)
      .applyMatrix4(new Matrix4().fromArray(this.#matrices, 16 * index));
  }

  /** Widens a large mesh's bounds to hold an instance that has moved, and tells whether that did. */
  widenBounds(index: number): boolean {
    if (!this.instanced || this.count <= FEW) return false;
    const { boundingSphere, boundingBox } = this.instanced;
    const sphere = this.sphereAt(index);
    boundingSphere?.union(sphere);
    boundingBox?.union(sphere.getBoundingBox(boundingBox.clone()));
    return true;
  }

  #columnOf(prop: Prop): Column {
    if (isShape(prop)) return { array: this.shape[prop], stride: sizeOf(prop), offset: 0 };
    if (prop === 'position') return { array: this.#matrices, stride: 16, offset: 12 };
    return { array: this.#colors!, stride: this.instanced ? 3 : 4, offset: 0 };
  }
}
