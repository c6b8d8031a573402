import { unitOf } from '@ease/core/adapter';
import { accepts, refuseValue } from '../css/declaration.js';
import type { Property } from '../css/property.js';
import { type Frame, isRelative } from '../keyframes.js';

/** Keyframes as checked CSS text, with `unit` on bare numbers. Null and relative ones stay as they are. */
export function textsOf(
  name: string,
  property: Property,
  frames: readonly Frame[],
  unit = property.unit,
): (string | null)[] {
  // A keyword such as `inherit` in one axis would leave the others no place.
  const hasAxes = property.rest && name !== 'transform';
  return frames.map((frame) => {
    if (frame === null) return frame;
    const amount = isRelative(frame) ? (frame as string).slice(2).trim() : frame;
    const text = unitOf(amount) === '' ? amount + unit : `${amount}`;
    if (!accepts(property.name, text) || (hasAxes && /^(in|unset|revert)/.test(text)))
      refuseValue(name, frame);
    return isRelative(frame) ? (frame as string) : text;
  });
}
