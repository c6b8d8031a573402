import type { PlayOptions, TweenOptions } from '@ease/core';
import type { Relative } from '@ease/core/adapter';
import type { BatchedMesh, Euler, InstancedMesh, Vector3 } from 'three';
import type { ColorValue, QuaternionValue } from '../scene/props.js';
import type { ColorSpace } from '../values/color.js';

export type Prop = 'position' | 'quaternion' | 'scale' | 'color' | 'rotation';

export const PROPS: readonly Prop[] = ['position', 'quaternion', 'scale', 'color', 'rotation'];

/** The states that an instance has. `rotation` and `quaternion` are one. */
export const STATES: readonly Prop[] = ['position', 'quaternion', 'scale', 'color'];

export const stateOf = (prop: Prop): number => STATES.indexOf(prop === 'rotation' ? 'quaternion' : prop);

/** Whether a prop is held in the upper 3 × 3 of the matrix. */
export const isShape = (prop: Prop): prop is 'quaternion' | 'scale' | 'rotation' =>
  prop !== 'position' && prop !== 'color';

/** How many numbers one instance has for a prop. */
export const sizeOf = (prop: Prop): number => (prop === 'quaternion' ? 4 : 3);

/** A mesh that has instances. */
export type Instanced = InstancedMesh | BatchedMesh;

type Amount = number | Relative;
type VectorValue =
  | Vector3
  | Amount
  | readonly [x: Amount, y: Amount, z: Amount]
  | { readonly x?: Amount; readonly y?: Amount; readonly z?: Amount };

/** One value for all instances, a function of the index, or a typed array with each instance's numbers in turn. */
type Source<Value, Mesh> =
  | Value
  | ((index: number, count: number, mesh: Mesh) => Value)
  | Float32Array
  | Float64Array;

/** A flat array of numbers is one value, so a bare number is no keyframe. */
type Axes<Value, Mesh> = Source<Value, Mesh> | readonly (Exclude<Source<Value, Mesh>, Amount> | null)[];

/** Where instances go. An array of sources is keyframes, in which `null` stands for the current values. */
export interface InstanceProps<Mesh extends Instanced = InstancedMesh> {
  /** A flat array of numbers is one value. */
  position?: Axes<VectorValue, Mesh>;
  /** Euler angles in the order XYZ, mixed by angle, so that 4π is two turns. */
  rotation?: Axes<Euler | Exclude<VectorValue, Vector3>, Mesh>;
  quaternion?: Source<QuaternionValue, Mesh> | readonly (Source<QuaternionValue, Mesh> | null)[];
  /** A number scales all three axes. A flat array of numbers is one value. */
  scale?: Axes<VectorValue, Mesh>;
  /** A typed array holds linear r, g and b. */
  color?: Source<ColorValue, Mesh> | readonly (Source<ColorValue, Mesh> | null)[];
}

/** A `delay` that is a function, such as a `stagger`, is called for each instance, or each place in `indices`. */
export interface TweenInstancesOptions extends Omit<TweenOptions, 'velocity' | 'interpolate'> {
  /** The space that colours mix in. Default `'srgb-linear'`. */
  colorSpace?: ColorSpace;
  /** The instances to move, on the CPU. Other tweens keep the rest. Default: all. */
  indices?: Iterable<number>;
  /** False has the CPU write the instance arrays in each frame. Default true. */
  gpu?: boolean;
}

export interface AnimateInstancesOptions extends TweenInstancesOptions, PlayOptions {}
