import { afterWrites, type Channel, type Track } from '@ease/core/adapter';
import type { Euler, Quaternion } from 'three';
import type { Refresh } from './refresh.js';

// An object's rotation and quaternion are one state, so both are keys of its Euler: x, y, z and `quaternion`.

type Axis = 'x' | 'y' | 'z';
type Angles = Pick<Euler, Axis | 'order'>;
export type Writes = readonly (readonly [Track, unknown])[];

/** A quaternion's numbers. Read from an object, it keeps the angles too, since many give the same rotation. */
export type Turn = number[] & { angles?: Angles };

const QUATERNION: readonly string[] = ['quaternion'];
const stages = /* @__PURE__ */ new WeakMap<Euler, Stage>();

// A frame is bound by memory, so angles are packed here rather than kept with each stage. NaN is no angle.
/** Where core writes an angle, just before it tells the stage. */
const inbox = { x: NaN, y: NaN, z: NaN };
/** The stages that have been written, and three angles for each. The slots are reused. */
const waiting: (Stage | undefined)[] = [];
const packed = [NaN];
let count = 0;

const either = (angle: number, otherwise: number): number => (Number.isNaN(angle) ? otherwise : angle);

/** Sets an Euler unless it has these angles, since that makes its object's quaternion anew. */
export function restoreAngles(euler: Euler, { x, y, z, order }: Angles): void {
  if (x !== euler.x || y !== euler.y || z !== euler.z || order !== euler.order) euler.set(x, y, z, order);
}

/** The angles that these writes would leave. */
export function anglesAfter(euler: Euler, writes: Writes): Euler {
  const angles = euler.clone();
  for (const [{ key, channel }, value] of writes) {
    const kept = (value as Turn).angles;
    if (key !== 'quaternion') angles[key as Axis] = value as number;
    else if (kept) restoreAngles(angles, kept);
    else
      angles.setFromQuaternion(
        (channel as { quaternion: Quaternion }).quaternion.clone().fromArray(value as Turn),
      );
  }
  return angles;
}

/** Sets each Euler whose angles are waiting. */
export function commitAngles(): void {
  try {
    while (count) {
      const stage = waiting[--count];
      if (!stage) continue;
      const { euler, slot } = stage;
      stage.drop();
      const x = either(packed[slot], euler.x);
      const y = either(packed[slot + 1], euler.y);
      const z = either(packed[slot + 2], euler.z);
      // A tween's first write is mostly of the angles that are there.
      if (x !== euler.x || y !== euler.y || z !== euler.z) euler.set(x, y, z);
      stage.refresh?.changed();
    }
  } finally {
    // A subclass's `set` may have thrown.
    if (count) afterWrites(commitAngles);
  }
}

/** Gathers a frame's angles, since setting any one of them makes three work out the whole quaternion. */
export class Stage implements Channel<Euler, number> {
  /** Where its angles wait, or -1. */
  slot = -1;
  refresh: Refresh | undefined;
  declare readonly euler: Euler;
  readonly buffer = inbox;
  readonly rivals = QUATERNION;

  constructor(euler: Euler) {
    this.euler = euler;
  }

  read({ key }: Track<Euler, number>, earlier?: Writes): number {
    commitAngles();
    return (earlier ? anglesAfter(this.euler, earlier) : this.euler)[key as Axis];
  }

  changed(): void {
    let { slot } = this;
    if (slot < 0) {
      if (!count) afterWrites(commitAngles);
      slot = this.slot = 3 * count;
      waiting[count++] = this;
      for (let axis = 0; axis < 3; axis++) packed[slot + axis] = NaN;
    }
    if (!Number.isNaN(inbox.x)) packed[slot] = inbox.x;
    else if (!Number.isNaN(inbox.y)) packed[slot + 1] = inbox.y;
    else packed[slot + 2] = inbox.z;
    inbox.x = inbox.y = inbox.z = NaN;
  }

  /** Forgets the angles that wait. */
  drop(): void {
    if (this.slot >= 0) waiting[this.slot / 3] = undefined;
    this.slot = -1;
  }
}

/** The channel for an Euler's x, y and z. */
export function stageOf(euler: Euler, refresh: Refresh | undefined): Stage {
  let stage = stages.get(euler);
  if (!stage) stages.set(euler, (stage = new Stage(euler)));
  if (refresh) stage.refresh = refresh;
  return stage;
}

/** Forgets the angles that wait for an Euler. */
export function dropAngles(euler: Euler): void {
  if (count) stages.get(euler)?.drop();
}
