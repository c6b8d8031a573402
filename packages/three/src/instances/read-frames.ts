import { checkChoice, checkNumber, refuse } from '@ease/core/adapter';
import { Color, type Euler, Quaternion } from 'three';
import { areChannels, readColor } from '../values/color.js';
import { type Fields, is, isList, isObject, isRecord } from '../values/numbers.js';
import { readQuaternion } from '../values/quaternion.js';
import type { Frame } from './frame.js';
import { type Instanced, type Prop, sizeOf } from './props.js';

/** The instances that a tween is for. */
export interface Selection {
  readonly mesh: Instanced;
  /** How many the mesh draws, and how many it has room for. */
  readonly count: number;
  readonly capacity: number;
  /** Undefined for all `count`. */
  readonly indices: readonly number[] | undefined;
}

const AXES: readonly string[] = ['x', 'y', 'z'];
/** A number beyond this is infinite as a 32-bit float. */
const LARGEST = 3.4e38;

function putAxis(frame: Frame, at: number, axis: unknown, name: string): void {
  if (typeof axis === 'string' && /^[-+]=\s*[-+.\d]/.test(axis)) {
    frame.values[at] = (axis[0] === '-' ? -1 : 1) * checkNumber(name, Number(axis.slice(2)));
    (frame.relative ??= new Uint8Array(frame.values.length))[at] = 1;
  } else frame.values[at] = checkNumber(name, axis);
}

function putVector(frame: Frame, at: number, value: unknown, name: string): void {
  if (frame.prop === 'rotation' && is(value, 'Euler')) {
    const euler = value as Euler;
    // Reordering loses whole turns, so it is done only where it must be.
    const { x, y, z } = euler.order === 'XYZ' ? euler : euler.clone().reorder('XYZ');
    value = [x, y, z];
  } else if (isRecord(value)) for (const key in value) checkChoice(`an axis of ${name}`, key, AXES);
  else if (isList(value) ? value.length !== 3 : isObject(value) && !value.isVector3) {
    const whole = frame.prop === 'rotation' ? 'an Euler' : 'a Vector3';
    refuse(name, value, `${whole}, a number, { x, y, z } or [x, y, z] (keyframes are nested)`);
  }
  for (let i = 0; i < 3; i++) {
    const axis = isList(value) ? value[i] : isObject(value) ? (value as Fields)[AXES[i]] : value;
    const isOmitted = isObject(value) && !isList(value) && (axis === undefined || axis === null);
    if (isOmitted) (frame.omitted ??= new Uint8Array(frame.values.length))[at + i] = 1;
    putAxis(frame, at + i, isOmitted ? '+=0' : axis, name);
  }
}

/** Copies a typed array that has numbers for each instance of the selection, or else of the mesh. */
function copyTyped(
  { prop, values }: Frame,
  { count, capacity, indices }: Selection,
  numbers: Float32Array,
): void {
  const size = sizeOf(prop);
  const isForMesh = numbers.length === size * count || numbers.length === size * capacity;
  if (!isForMesh && numbers.length !== values.length) {
    const wanted = `${values.length}, ${size} for each of ${values.length / size} instances`;
    refuse(`the length of ${prop}`, numbers.length, wanted);
  }
  if (!indices || !isForMesh) values.set(numbers.subarray(0, values.length));
  else
    indices.forEach((index, i) => values.set(numbers.subarray(size * index, size * index + size), size * i));
}

/** A keyframe for each instance of the selection in turn. */
function frameOf(selection: Selection, prop: Prop, source: unknown): Frame {
  const { mesh, indices } = selection;
  const count = indices?.length ?? selection.count;
  const indexAt = (i: number): number => indices?.[i] ?? i;
  const size = sizeOf(prop);
  const frame: Frame = { prop, first: 0, values: new Float32Array(count * size) };
  const { values } = frame;
  const color = new Color();
  const quaternion = new Quaternion();
  const put = (index: number, value: unknown, name: string): void => {
    if (prop === 'color') values.set(readColor(color, value, name), 3 * index);
    else if (prop === 'quaternion') values.set(readQuaternion(quaternion, value, name), 4 * index);
    else putVector(frame, 3 * index, value, name);
  };

  if (ArrayBuffer.isView(source)) {
    copyTyped(frame, selection, source as Float32Array);
    for (let i = 0; prop === 'quaternion' && i < count; i++) {
      const squared =
        values[4 * i] ** 2 + values[4 * i + 1] ** 2 + values[4 * i + 2] ** 2 + values[4 * i + 3] ** 2;
      if (!(Math.abs(squared - 1) < 1e-6))
        put(i, values.subarray(4 * i, 4 * i + 4), `${prop} of instance ${indexAt(i)}`);
    }
  } else if (typeof source === 'function') {
    for (let i = 0; i < count; i++) {
      const value: unknown = source(indexAt(i), selection.count, mesh);
      try {
        put(i, value, prop);
      } catch {
        // The name that tells the instance is made only when it is needed.
        put(i, value, `${prop} of instance ${indexAt(i)}`);
      }
    }
  } else if (count) {
    put(0, source, prop);
    for (let done = size; done < values.length; done *= 2) {
      values.copyWithin(done, 0, done);
      frame.relative?.copyWithin(done, 0, done);
      frame.omitted?.copyWithin(done, 0, done);
    }
  }
  for (let i = 0; i < values.length; i++) {
    if (!(Math.abs(values[i]) < LARGEST)) {
      refuse(`${prop} of instance ${indexAt(Math.floor(i / size))}`, values[i], 'a finite 32-bit number');
    }
  }
  return frame;
}

/** A prop's value as checked keyframes, with `null` for the current values. */
export function framesOf(selection: Selection, prop: Prop, value: unknown): (Frame | null)[] {
  const areKeyframes =
    Array.isArray(value) &&
    (prop === 'color'
      ? !areChannels(value)
      : value.some((each) => isObject(each) || typeof each === 'function'));
  if (!areKeyframes) return [frameOf(selection, prop, value)];
  const frames = Array.from(value, (each) => (each === null ? null : frameOf(selection, prop, each)));
  if (frames.length > 1 && frames[0] && frames.some((frame) => frame?.relative)) {
    throw new TypeError(
      `Ease: keyframes of ${prop} that are relative or leave out an axis must start with null`,
    );
  }
  return frames;
}
