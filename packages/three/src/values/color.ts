import { lerp } from '@ease/core';
import { checkChoice, checkNumber, refuse } from '@ease/core/adapter';
import type { Color } from 'three';
import type { Numbers } from './numbers.js';

/** A space to mix colours in. */
export type ColorSpace = 'srgb-linear' | 'srgb' | 'oklab' | 'oklch';

export const COLOR_SPACES: readonly ColorSpace[] = ['srgb-linear', 'srgb', 'oklab', 'oklch'];

// Björn Ottosson's Oklab matrices, row by row.
const RGB_TO_LMS = [
  0.4122214708, 0.5363325363, 0.0514459929, 0.2119034982, 0.6806995451, 0.1073969566, 0.0883024619,
  0.2817188376, 0.6299787005,
];
const LMS_TO_LAB = [
  0.2104542553, 0.793617785, -0.0040720468, 1.9779984951, -2.428592205, 0.4505937099, 0.0259040371,
  0.7827717662, -0.808675766,
];
export const LAB_TO_LMS: readonly number[] = [
  1, 0.3963377774, 0.2158037573, 1, -0.1055613458, -0.0638541728, 1, -0.0894841775, -1.291485548,
];
export const LMS_TO_RGB: readonly number[] = [
  4.0767416621, -3.3077115913, 0.2309699292, -1.2684380046, 2.6097574011, -0.3413193965, -0.0041960863,
  -0.7034186147, 1.707614701,
];
/** A colour with less chroma than this is a grey, and its hue is only rounding. */
const GREY = 1e-4;

export function checkColorSpace(space: ColorSpace = 'srgb-linear'): ColorSpace {
  checkChoice('colorSpace', space, COLOR_SPACES);
  return space;
}

/** Whether an array is one colour's r, g and b. As hex numbers they would be fractions, or all but black. */
export const areChannels = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 3 &&
  value.every((each) => typeof each === 'number') &&
  (value.every((each) => each <= 1) || !value.every(Number.isInteger));

/** The channels of a Color, a hex number, a string or `[r, g, b]`. A copy of `like` reads it, with its own copy's colour management. */
export function readColor(like: Color, value: unknown, name: string): number[] {
  const color = (value as Color | undefined)?.isColor ? (value as Color) : parseColor(like.clone(), value);
  if (Number.isNaN(color.r)) {
    refuse(
      name,
      value,
      `a Color, [r, g, b], a hex number, or text that three reads: 'tomato', '#f80', 'rgb(255, 136, 0)'`,
    );
  }
  return [checkNumber(name, color.r), checkNumber(name, color.g), checkNumber(name, color.b)];
}

/** Sets a colour to a value, or its r to NaN. */
function parseColor(color: Color, value: unknown): Color {
  // Text that three cannot read leaves the colour as it was, and names such as 'constructor' make it black.
  color.r = NaN;
  if (Array.isArray(value) && value.length === 3) color.fromArray(value as number[]);
  else if (typeof value === 'number' && value === (value & 0xffffff)) color.setHex(value);
  else if (typeof value === 'string' && !(value.toLowerCase() in {})) color.setStyle(value);
  return color;
}

function transform(m: readonly number[], v: Numbers): void {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  for (let i = 0; i < 3; i++) v[i] = m[3 * i] * x + m[3 * i + 1] * y + m[3 * i + 2] * z;
}

function encode(rgb: ArrayLike<number>, space: ColorSpace): number[] {
  let color = [rgb[0], rgb[1], rgb[2]];
  if (space === 'srgb-linear') return color;
  if (space === 'srgb') return color.map((c) => (c > 0.0031308 ? 1.055 * c ** (1 / 2.4) - 0.055 : 12.92 * c));
  transform(RGB_TO_LMS, color);
  transform(LMS_TO_LAB, (color = color.map(Math.cbrt)));
  const [lightness, a, b] = color;
  return space === 'oklab' ? color : [lightness, Math.hypot(a, b), Math.atan2(b, a)];
}

/** Two colours as points of `space`, between which the mix is a straight line. */
export function encodePair(from: ArrayLike<number>, to: ArrayLike<number>, space: ColorSpace): number[][] {
  const a = encode(from, space);
  const b = encode(to, space);
  if (space === 'oklch') {
    if (a[1] < GREY) a[2] = b[2];
    if (b[1] < GREY) b[2] = a[2];
    b[2] -= 2 * Math.PI * Math.round((b[2] - a[2]) / (2 * Math.PI));
  }
  return [a, b];
}

/** Turns a point of `space` into linear channels, in place. They stop at 0 and have no ceiling. */
export function decode(color: Numbers, space: ColorSpace): void {
  if (space === 'oklch') {
    const chroma = Math.max(0, color[1]);
    color[1] = chroma * Math.cos(color[2]);
    color[2] = chroma * Math.sin(color[2]);
  }
  if (space === 'oklab' || space === 'oklch') {
    transform(LAB_TO_LMS, color);
    for (let i = 0; i < 3; i++) color[i] *= color[i] * color[i];
    transform(LMS_TO_RGB, color);
  }
  for (let i = 0; i < 3; i++) {
    const c = Math.max(0, color[i]);
    color[i] = space !== 'srgb' ? c : c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92;
  }
}

export function mixColors(from: number[], to: number[], space: ColorSpace): (t: number) => number[] {
  // The lane mixes for itself, so this may never be called.
  let ends: number[][] | undefined;
  return (t) => {
    const [a, b] = (ends ??= encodePair(from, to, space));
    const color = [lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t)];
    decode(color, space);
    return color;
  };
}
