import { clamp } from '@ease/core';
import { type Binder, bindField, bindFields, type Channel, refuse } from '@ease/core/adapter';
import type { BufferAttribute, InterleavedBufferAttribute } from 'three';
import { type Fields, is, isNested, isObject } from '../values/numbers.js';
import { refreshFor } from './needs.js';
import type { Refresh } from './refresh.js';

type Attribute = BufferAttribute & Partial<Pick<InterleavedBufferAttribute, 'data' | 'offset'>>;

export const isAttribute = (value: unknown): value is Attribute =>
  isObject(value) && !!(value.isBufferAttribute ?? value.isInterleavedBufferAttribute);

/** Where in its array an attribute keeps its `i`th number. */
const placeOf = ({ itemSize, data, offset = 0 }: Attribute, i: number): number =>
  Math.floor(i / itemSize) * (data?.stride ?? itemSize) + offset + (i % itemSize);

/** The least and the most that an attribute's array can hold, if it is one of integers. */
function rangeOf({ array }: Attribute): number[] | undefined {
  const [, unsigned, bits] = /(Ui|I)nt(\d+)/.exec(Object.prototype.toString.call(array)) ?? [];
  if (!bits) return undefined;
  return unsigned === 'Ui' ? [0, 2 ** +bits - 1] : [-(2 ** (+bits - 1)), 2 ** (+bits - 1) - 1];
}

/** What an attribute stores for 1. */
const oneOf = (attribute: Attribute): number => (attribute.normalized && rangeOf(attribute)?.[1]) || 1;

/** The numbers of an attribute, as `like` would store them. Any other value is returned as it is. */
function numbersOf(value: unknown, like: Attribute, name: string): unknown {
  if (!isAttribute(value)) return value;
  // Its array holds bit patterns, and there is no sense between two of them.
  if (is(value, 'Float16BufferAttribute')) refuse(name, value, 'an attribute of 32-bit floats or integers');
  const scale = oneOf(like) / oneOf(value);
  return Array.from(
    { length: value.count * value.itemSize },
    (_, i) => scale * value.array[placeOf(value, i)],
  );
}

/** Animates each of an attribute's numbers, to those of a list or of another attribute. */
export function bindAttribute(
  binder: Binder,
  attribute: Attribute,
  value: unknown,
  name: string,
  outer?: Refresh,
): void {
  const { array } = attribute;
  const refresh = refreshFor(attribute as unknown as Fields, 'array', outer)!;
  const range = rangeOf(attribute);
  // An overshoot would wrap round in an array of integers.
  const channel: Channel<object, number> = range
    ? {
        write: ({ key }, each) => (array[+key] = clamp(Math.round(each), range[0], range[1])),
        changed: () => refresh.changed(),
      }
    : refresh;
  const read = (each: unknown): unknown => numbersOf(each, attribute, name);
  bindFields(
    binder,
    read(attribute) as number[],
    isNested(value) ? value.map(read) : read(value),
    name,
    (_, __, i, each, field) =>
      bindField(binder, array, `${placeOf(attribute, +i)}`, each, field, undefined, channel),
  );
}
