import type { Path, PlayOptions, TweenOptions as CoreOptions } from '@ease/core';
import type { Keyframed, PerTarget, Relative } from '@ease/core/adapter';
import type {
  BufferAttribute,
  ColorRepresentation,
  Color,
  Curve,
  Euler,
  InterleavedBufferAttribute,
  Material,
  Matrix4,
  Object3D,
  Quaternion,
  Vector2,
  Vector3,
  Vector4,
} from 'three';
import type { ColorSpace } from '../values/color.js';

export interface TweenOptions extends CoreOptions {
  /** The space that colours mix in. Default `'srgb-linear'`, as in `Color.lerp`. */
  colorSpace?: ColorSpace;
  /**
   * Turns an object to face along the path that its `position` follows: upright, or with `'smooth'` carrying its
   * up vector along, so that a loop has no flip. Default false.
   */
  orient?: boolean | 'smooth';
}

export interface AnimateOptions extends TweenOptions, PlayOptions {}

type Attribute = BufferAttribute | InterleavedBufferAttribute;
type Amount = number | Relative;
type Scalar<Target> = PerTarget<Keyframed<Amount> | Path, Target>;
type Axes<Axis extends string, Target> = { readonly [Key in Axis]?: Scalar<Target> };

/** One value, or keyframes. A flat array of numbers is one value, so a bare number is no keyframe. */
type VectorValue<Whole, Axis extends string, Target> = Amount | Path | Keyframed<Whole | Axes<Axis, Target>>;

type Only<Axis extends string> = { readonly [Key in Exclude<'z' | 'w', Axis>]?: never };
type NumberList<Target> = Keyframed<ArrayLike<Amount>> | { readonly [index: number]: Scalar<Target> };

export type QuaternionValue = Quaternion | Euler | readonly [x: number, y: number, z: number, w: number];

export type ColorValue = ColorRepresentation | readonly [r: number, g: number, b: number];

/** A point in the world, or an object that stands for its own place. */
type Spot =
  | Object3D
  | Vector3
  | readonly [x: number, y: number, z: number]
  | { x: number; y: number; z: number };

/** The props that an object takes besides its fields. */
interface ObjectProps<Target> {
  /** A factor, from 0 to 1, on the opacity of all that the object and its descendants draw. */
  readonly opacity?: PerTarget<Keyframed<Amount>, Target>;
  /** Turns the object to face a point, or an object that may move meanwhile. */
  readonly lookAt?: PerTarget<Keyframed<Spot>, Target>;
  /** Moves the object on a sphere, facing its centre. Angles are radians, as in `THREE.Spherical`. */
  readonly orbit?: PerTarget<
    { readonly around: PerTarget<Spot, Target> } & {
      readonly [Key in 'azimuth' | 'polar' | 'radius']?: PerTarget<Keyframed<Amount>, Target>;
    },
    Target
  >;
  /** Morph targets by name, on each descendant that has the name. */
  readonly morphTargetInfluences?: PerTarget<{ readonly [name: string]: Scalar<Target> }, Target>;
}

/** What a property that holds a `Held` can be animated to. */
type Value<Held, Target> = 0 extends 1 & Held
  ? unknown
  : Held extends number
    ? Keyframed<Amount> | Path
    : Held extends string
      ? Keyframed<string>
      : Held extends ((...parameters: never[]) => unknown) | boolean | null | undefined
        ? never
        : Held extends { isNode: true; array: infer Items }
          ? | ArrayLike<unknown>
            | { readonly [index: number]: unknown }
            | { readonly array: PerTarget<Value<Items, Target>, Target> }
          : Held extends { isNode: true; value: infer Inner }
            ? Value<Inner, Target> | { readonly value: PerTarget<Value<Inner, Target>, Target> }
            : ObjectValue<Held, Target>;

type ObjectValue<Held, Target> = Held extends Color
  ? Keyframed<ColorValue> | Axes<'r' | 'g' | 'b', Target>
  : Held extends Quaternion
    ? Keyframed<QuaternionValue>
    : Held extends Matrix4
      ? Keyframed<Matrix4 | readonly number[]>
      : Held extends Vector4
        ? VectorValue<Vector4 | readonly [Amount, Amount, Amount, Amount], 'x' | 'y' | 'z' | 'w', Target>
        : Held extends Vector3 | Euler
          ? | (VectorValue<Held | readonly [Amount, Amount, Amount], 'x' | 'y' | 'z', Target> & Only<'z'>)
            | Curve<Vector3>
            | Curve<Vector2>
          : Held extends Vector2
            ? | (VectorValue<Vector2 | readonly [Amount, Amount], 'x' | 'y', Target> & Only<never>)
              | Curve<Vector2>
            : ContainerValue<Held, Target>;

type ContainerValue<Held, Target> =
  Held extends ArrayLike<number>
    ? NumberList<Target>
    : Held extends readonly (infer Item)[]
      ? | { readonly [index: number]: PerTarget<Value<Item, Target>, Target> }
        | (Item extends Material ? FieldValues<Item, Target> : never)
      : Held extends Attribute
        ? Keyframed<ArrayLike<Amount> | Attribute> | { readonly array: PerTarget<NumberList<Target>, Target> }
        : Held extends { value: infer Inner }
          ? Value<Inner, Target> | FieldValues<Held, Target>
          : Held extends { isObject3D: true }
            ? Keyframed<
                FieldValues<Omit<Held, 'lookAt'>, Target> &
                  Omit<ObjectProps<Target>, Exclude<keyof Held, 'lookAt'>>
              >
            : Keyframed<FieldValues<Held, Target> | (Held extends { equals: unknown } ? Held : never)>;

type FieldValues<Holder, Target> = {
  readonly [Key in keyof Holder]?: PerTarget<
    Key extends 'morphTargetInfluences'
      ? NumberList<Target> | { readonly [name: string]: Scalar<Target> }
      : Value<Holder[Key], Target>,
    Target
  >;
};

/** What a target of this type can be animated to: props for an object, or a value for a vector or a colour. */
export type Props<Target> = PerTarget<Value<Target, Target>, Target>;

/** The type of each target in a `targets` argument. */
export type TargetOf<Targets> = Targets extends Euler | Iterable<number>
  ? Targets
  : Targets extends Iterable<infer Target>
    ? Target
    : Targets;

/** A `Target` that is inferred from this has the fields of a generic type's constraint, and is not generic itself. */
export type FieldsOf<Target> = { [Key in keyof Target]: Target[Key] };
