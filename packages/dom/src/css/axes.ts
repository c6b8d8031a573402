import { unitOf } from '@ease/core/adapter';
import { splitValue } from './declaration.js';
import type { Property } from './property.js';
import { type Value, valueOf } from './value.js';

/** A property's text as a value for each axis. */
export function splitAxes({ name, rest, unit }: Property, text: string): Value[] {
  if (!rest) return [valueOf(text, unit)];
  if (text === 'none') return rest.slice();
  const parts = rest.length === 3 ? splitValue(text) : [text];
  if (name === 'scale') parts[1] ??= parts[0];
  return rest.map((value, axis) => (parts[axis] ? axisValue(parts[axis], unit) : value));
}

/** The value of one axis of a transform. A percentage of scale is a number, so that the two can be mixed. */
export function axisValue(text: string, unit: string): Value {
  return !unit && unitOf(text) === '%' ? parseFloat(text) / 100 : valueOf(text, unit);
}

/** The text of a property from that of each axis. An axis of `transform` with no text is left out. */
export function joinAxes({ name, axes }: Property, texts: readonly string[]): string {
  const [x, y, z] = texts;
  if (name === 'translate') return z !== '0px' ? texts.join(' ') : y !== '0px' ? `${x} ${y}` : x;
  if (name === 'scale') return z !== '1' ? texts.join(' ') : y !== x ? `${x} ${y}` : x;
  let added = '';
  for (let axis = 1; axis < texts.length; axis++) if (texts[axis]) added += ` ${axes[axis]}(${texts[axis]})`;
  return added && x === 'none' ? added : x + added;
}

/** Whether these values of a transform's axes do what `none` does. */
export function isAtRest({ rest }: Property, values: readonly Value[]): boolean {
  return !!rest?.every((still, axis) => {
    const value = values[axis];
    return value === still || (unitOf(value) !== undefined && parseFloat(value as string) === still);
  });
}
