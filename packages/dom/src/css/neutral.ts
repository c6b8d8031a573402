import { unitOf } from '@ease/core/adapter';
import { isColor } from './declaration.js';
import type { Property } from './property.js';
import { isLazy, isQuantity, sampleOf, type Value } from './value.js';

/** Whether a property's value is one that CSS cannot mix, although it has a look that can be. */
export const isBlank = ({ name, neutral }: Property, value: Value): boolean =>
  (neutral !== undefined || name === 'clip-path') && /^(none|auto|normal)$/.test(value as string);

/** 0 in the unit of another value, so that core can mix the two and carry a velocity over. */
export function zeroBeside(other: Value | undefined): Value {
  const unit = unitOf(other);
  return unit ? 0 + unit : 0;
}

/** What a blank stands for beside the other end of its motion, if the two can be mixed then. */
export function neutralBeside({ neutral, unit }: Property, other: Value): Value | undefined {
  const text = sampleOf(other, unit);
  if (neutral === 0) return isLazy(other) || isQuantity(other) ? zeroBeside(other) : undefined;
  if (neutral) return isColor(text) ? neutral : undefined;
  if (text.startsWith('inset')) return 'inset(0)';
  // A shape that covers the box: from its centre 71% does, and from anywhere in it twice that.
  const [, shape, at = ''] = /^(circle|ellipse)\(.*?( at .*)?\)$/.exec(text) ?? [];
  const radius = at ? '142% ' : '71% ';
  return shape && `${shape}(${shape === 'circle' ? radius : radius + radius}${at})`;
}

/** What a discrete property shows all the way between two values, if one of them hides something. */
export function steadyValue({ hidden }: Property, from: Value, to: Value): Value | undefined {
  return hidden?.test(to as string) ? from : hidden?.test(from as string) ? to : undefined;
}
