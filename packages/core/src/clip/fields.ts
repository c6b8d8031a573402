import { explainMissingField, explainObjectValue, explainTarget } from '../hints/props.js';
import { checkNumber, isObject, refuse } from '../input/check.js';
import { unitOf } from '../interpolate/number-string.js';
import type { Path } from '../interpolate/path.js';
import type { Binder } from './binder.js';
import type { Channel } from './channel.js';
import { isRelative } from './keyframes.js';

type Fields = Record<string, unknown>;

/** Binds one field of an object. `name` is its dotted path from the target. */
export type FieldVisitor = (
  binder: Binder,
  holder: object,
  key: string,
  value: unknown,
  name: string,
) => void;

const MAX_DEPTH = 32;
let depth = 0;

const isList = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);

/** Whether it is an element's `style`, which lists its names as if it were an array, and holds only text. */
const isStyle = (object: object): boolean => 'cssText' in object;

/** Whether a prop's value is a path. */
export const isPath = (value: unknown): value is Path => isObject(value) && typeof value.along === 'function';

/** The keys of an array or a vector, which must be as many as `value` has numbers. */
function axesOf(object: object, value: ArrayLike<unknown>, name: string): string[] {
  const keys = isList(object)
    ? Array.from(object, (_, i) => `${i}`)
    : ['x', 'y', 'z', 'w'].filter((key) => key in object);
  if (keys.length !== value.length) {
    refuse(
      name,
      Array.from(value),
      keys.length ? `an array or path of ${keys.length} numbers` : 'an object of props',
    );
  }
  return keys;
}

/** A value for a whole object, as a value for each of its fields. */
function spread(object: object, value: unknown, name: string): Fields {
  explainObjectValue(object, value, name);
  if (!isObject(value)) refuse(name, value, 'an object of props, or an array');
  if (!isList(value)) {
    // A Date or a Map has no fields to go to, and would silently do nothing.
    const isOpaque = !Object.keys(value).length && {}.toString.call(value) !== '[object Object]';
    return isOpaque ? refuse(name, value, 'an object of props, or mixed by the option interpolate') : value;
  }
  const fields: Fields = {};
  if (Array.isArray(value) && value.some(isObject) && !isObject((object as unknown[])[0])) {
    const frames = Array.from(value, (frame) => (frame === null ? null : spread(object, frame, name)));
    for (const frame of frames) {
      for (const key of Object.keys(frame ?? {})) fields[key] ??= frames.map((each) => each && each[key]);
    }
  } else {
    axesOf(object, value, name).forEach((key, i) => (fields[key] = value[i]));
  }
  return fields;
}

/**
 * Binds the fields of `object` that `value` names, each through `visit`. The value may be an object of props,
 * an array for an array or a vector, keyframes of either, or a path. Each axis of a path reaches `visit` as a
 * path of one dimension.
 */
export function bindFields(
  binder: Binder,
  object: object,
  value: unknown,
  name: string,
  visit: FieldVisitor,
): void {
  const label = name || 'props';
  let fields: Fields;
  if (isPath(value)) {
    const point = value.along(0);
    let at = 0;
    const axis = (i: number): unknown => ({
      along(u: number, out: number[] = []): number[] {
        if (u !== at) value.along((at = u), point);
        out[0] = point[i];
        return out;
      },
    });
    fields = spread(object, point, label);
    Object.keys(fields).forEach((key, i) => (fields[key] = axis(i)));
  } else {
    fields = spread(object, value, label);
  }
  try {
    if (++depth > MAX_DEPTH)
      refuse(label.split('.')[0], value, `nested at most ${MAX_DEPTH} deep, with no cycle`);
    for (const key of Object.keys(fields)) {
      visit(binder, object, key, binder.resolve(fields[key]), name ? `${name}.${key}` : key);
    }
  } finally {
    depth--;
  }
}

function isWritable(holder: object, key: string): boolean {
  for (let owner: object | null = holder; owner; owner = Object.getPrototypeOf(owner)) {
    const field = Object.getOwnPropertyDescriptor(owner, key);
    if (field) return !!(field.writable || field.set);
  }
  return true;
}

function startsFromCurrent(value: unknown): boolean {
  if (!Array.isArray(value)) return !isPath(value);
  return value.length < 2 || value.some((each) => each === null || isRelative(each));
}

/** A value or keyframes, with each number as text in this unit. */
function inUnit(value: unknown, unit: string): unknown {
  if (Array.isArray(value)) return value.map((each) => inUnit(each, unit));
  return Number.isFinite(value) ? (value as number) + unit : value;
}

/** Binds one field as core does: a number, a string, or whatever `visit` makes of the fields of an object. */
export function bindField<Holder extends object>(
  binder: Binder,
  holder: Holder,
  key: string,
  value: unknown,
  name: string,
  visit: FieldVisitor = bindField,
  channel?: Channel<Holder, number>,
): void {
  if (!(key in holder) || key === '__proto__') {
    explainMissingField(holder, key, name);
    throw new TypeError(`Ease: the target has no ${name}. Check the spelling, or give it a start value`);
  }
  const current = (holder as Fields)[key];
  // With `interpolate`, an object such as a Date is one value.
  const isWhole = binder.options.interpolate && !isList(current) && !Object.keys(current ?? {}).length;
  if (isObject(current) && !isWhole) return bindFields(binder, current, value, name, visit);
  const isMethod =
    typeof current === 'function' && ![value].flat().some((each) => typeof each === 'function');
  if (isMethod) throw new TypeError(`Ease: ${name} is a method. Animate a property, or call it in onUpdate`);
  if (!isWritable(holder, key))
    throw new TypeError(`Ease: ${name} is read-only. Animate a writable property`);
  if (typeof current === 'number') {
    if (startsFromCurrent(value)) checkNumber(`the current ${name}`, current);
    if (isPath(value)) {
      const point = value.along(0);
      if (point.length !== 1) refuse(name, point, 'a number, or a path of one dimension');
      return binder.addCourse(holder, key, (u) => value.along(u, point)[0], name, channel);
    }
    if (typeof value !== 'number') {
      for (const each of Array.isArray(value) ? value : [value]) {
        if (each !== null && !isRelative(each)) checkNumber(name, each);
      }
    }
  } else if (isStyle(holder) && !binder.options.interpolate) {
    return binder.add(holder, key, inUnit(value, unitOf(current) ?? ''), name, channel);
  }
  binder.add(holder, key, value, name, channel);
}

/** The objects that a `targets` argument stands for. Arrays of numbers, vectors, elements and styles are single targets. */
export function listTargets(input: unknown): object[] {
  const isIterable =
    isObject(input) &&
    Symbol.iterator in input &&
    !ArrayBuffer.isView(input) &&
    !input.nodeType &&
    !isStyle(input);
  explainTarget(input);
  const items = isIterable ? [...(input as unknown as Iterable<unknown>)] : [input];
  const targets = isIterable && typeof items[0] === 'number' ? [input] : items;
  for (const target of targets) if (!isObject(target)) refuse('a target', target, 'an object');
  return targets as object[];
}
