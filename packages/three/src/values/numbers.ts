import { checkNumber } from '@ease/core/adapter';

/** Numbers that can be written by index: an array or a typed array. */
export interface Numbers {
  [index: number]: number;
  readonly length: number;
}

/** Any object, as seen by code that tells three's types by their flags. */
export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** Joining a flag's name anew for each look-up is slow. */
const flags: Record<string, string> = {};

/**
 * Whether a value has one of three's `isVector3`-style flags, whichever copy of three made it. What
 * starts tweens in thousands reads the flag itself, which is several times as fast.
 */
export const is = (value: unknown, type: string): boolean =>
  isObject(value) && value[(flags[type] ??= `is${type}`)] === true;

/** Whether a value is written `{ … }`, as props are. */
export const isRecord = (value: unknown): value is Fields =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** A checked copy of a list of `length` numbers, or nothing if `value` is no list of that length. */
export function copyNumbers(name: string, value: unknown, length: number): number[] | undefined {
  if (!isList(value) || value.length !== length) return undefined;
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(checkNumber(name, value[i]));
  return numbers;
}

/** Whether a value for a vector, a quaternion or a matrix is keyframes. A flat array of numbers is one value. */
export const isNested = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isObject);
