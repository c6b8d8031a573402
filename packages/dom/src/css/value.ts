import { unitOf } from '@ease/core/adapter';
import type { Property } from './property.js';

/** A `calc()` as a factor for each term, so that mixing it again and again makes it no longer. */
export type Sum = Map<string, number>;

/** A declaration as it was given, whose longhands must be measured. */
export interface Declared {
  readonly property: Property;
  readonly text: string;
  /** How many longhands it sets. */
  readonly size: number;
}

/** A value that only the browser can work out: a point between two others, or what a declaration comes to. */
export interface Lazy {
  from: Value;
  to: Value;
  readonly progress: number;
  /** Mixes the two in script, where the browser would not do it as asked. */
  readonly mix?: (from: string, to: string, progress: number) => string;
  /** The property through which the browser mixes the two, where they belong to one that has no type. */
  readonly standIn?: Property;
  readonly declared?: Declared;
  /** The answer, once it is known. */
  text?: string;
}

/** A number is in the property's own unit, so core can mix it and carry its velocity over. */
export type Value = number | string | Sum | Lazy;

export const isLazy = (value: unknown): value is Lazy =>
  typeof value === 'object' && !!value && 'progress' in value;

/** Whether a value has no text until the browser is asked. */
export const lacksText = (value: Value): value is Lazy => isLazy(value) && !value.text;

/** Whether only an animation can show a value. */
export const isBlend = (value: Value): value is Lazy =>
  isLazy(value) && !(value.text ?? value.mix ?? value.declared ?? value.standIn);

/** A value that is written as it was declared, and mixed as `text`: by default, what the browser makes of it. */
export function declaredValue(declared: Declared, own: string, text?: string): Lazy {
  return { from: own, to: own, progress: 0, declared, text };
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

export function valueOf(text: string, unit: string): Value {
  const own = unitOf(text);
  return own === unit || own === '' ? parseFloat(text) : text;
}

/** The text of a value. A lazy one that has no answer stands for its nearer end. */
export function textOf(value: Value, unit: string): string {
  if (typeof value !== 'object') return typeof value === 'number' ? value + unit : value;
  if (!isLazy(value))
    return `calc(${Array.from(value, ([term, factor]) => `${factor} * ${term}`).join(' + ')})`;
  if (value.text) return value.text;
  const [from, to] = [textOf(value.from, unit), textOf(value.to, unit)];
  return value.mix?.(from, to, value.progress) ?? (value.progress < 0.5 ? from : to);
}

/** A text of the same kind as a value. Unlike `textOf`, it takes no longer however deeply the value is nested. */
export const sampleOf = (value: Value, unit = ''): string =>
  isLazy(value) ? (value.text ?? sampleOf(value.to, unit)) : textOf(value, unit);

/** Whether a value is one number, length, angle or the like. */
export function isQuantity(value: Value): boolean {
  return typeof value === 'string'
    ? unitOf(value) !== undefined || /^calc\([^(]*\)$/.test(value)
    : !isLazy(value);
}
