import type { PlayOptions, TweenOptions as CoreOptions } from '@ease/core';
import { checkChoice, refuse } from '@ease/core/adapter';

type PolarSpace = 'hsl' | 'hwb' | 'lch' | 'oklch';

/** A colour space as `color-mix()` names it, such as `'oklch'` or `'hsl longer hue'`. */
export type ColorSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'lab'
  | 'oklab'
  | 'xyz'
  | 'xyz-d50'
  | 'xyz-d65'
  | PolarSpace
  | `${PolarSpace} ${'shorter' | 'longer' | 'increasing' | 'decreasing'} hue`;

/** Core's tween options, and those for elements. */
export interface TweenOptions extends CoreOptions {
  /** Where colours are mixed. Default: as the browser does, in sRGB for the older syntaxes and else in Oklab. */
  colorSpace?: ColorSpace;
  /** Turns the element to face along its `translate` path. A number adds that many degrees. Default false. */
  orient?: boolean | number;
  /** Animates this pseudo-element of each target, in place of the target itself. */
  pseudoElement?: '::before' | '::after' | '::backdrop';
  /** Whether movement jumps to its end for a user who prefers reduced motion. Default `'respect'`. */
  reducedMotion?: 'respect' | 'ignore';
}

/** The options of `tween` and of `play` together. */
export interface AnimateOptions extends TweenOptions, PlayOptions {}

export const PSEUDO_ELEMENTS = ['::before', '::after', '::backdrop'];

const COLOR_SPACE =
  /^(srgb(-linear)?|display-p3|(a98|prophoto)-rgb|rec2020|(ok)?lab|xyz(-d50|-d65)?|(hsl|hwb|(ok)?lch)( (shorter|longer|(in|de)creasing) hue)?)$/;

export function checkOptions(options: TweenOptions): void {
  const { colorSpace, orient = false, pseudoElement, reducedMotion = 'respect' } = options;
  if (pseudoElement !== undefined) checkChoice('pseudoElement', pseudoElement, PSEUDO_ELEMENTS);
  if (colorSpace !== undefined && !COLOR_SPACE.test(colorSpace)) {
    refuse('colorSpace', colorSpace, `a space of color-mix(), such as 'oklch'`);
  }
  if (typeof orient !== 'boolean' && !Number.isFinite(orient))
    refuse('orient', orient, 'true, false or degrees');
  checkChoice('reducedMotion', reducedMotion, ['respect', 'ignore']);
}
