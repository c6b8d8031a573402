import { clamp, lerp } from '@ease/core';
import { type Piece, unitOf } from '@ease/core/adapter';
import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';

/** Whether a keyframe would hold a value as it is. One from an overshoot may be clamped or rounded. */
export function isKeyframe({ range, isWhole }: Property, value: Value): boolean {
  const number = typeof value === 'object' ? NaN : parseFloat(value as string);
  return !((isWhole && number % 1) || (range && (number < range[0] || number > range[1])));
}

/**
 * The same motion between ends that keyframes can hold. Its easing goes beyond them instead, and the browser
 * clamps only the result, as it does what script writes.
 */
export function withinRange(piece: Piece<Value>, property: Property): Piece<Value> {
  const { from, to, ease, curved } = piece;
  if (from === to || curved || (isKeyframe(property, from) && isKeyframe(property, to))) return piece;
  const [unit, other] = [from, to].map((end) => (typeof end === 'number' ? property.unit : unitOf(end)));
  if (unit === undefined || unit !== other) return piece;
  const [a, b] = [from, to].map((end) => parseFloat(end as string));
  const [min, max] = (unit === '%' && property.range ? [0, Infinity] : property.range) ?? [
    -Infinity,
    Infinity,
  ];
  const round = (number: number): number => (property.isWhole ? Math.ceil(number) : number);
  const size = Math.min(round(Math.abs(b - a)), max - min);
  const low = clamp(round(Math.min(a, b)), min, max - size);
  const mix = (progress: number): Value => low + size * progress + unit;
  return { ...piece, from: mix(0), to: mix(1), mix, ease: (t) => (lerp(a, b, ease(t)) - low) / size };
}
