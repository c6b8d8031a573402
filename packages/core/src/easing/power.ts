import { checkParameters, checkPositive } from '../input/parameters.js';
import type { Easing } from './easing.js';
import { mirror, mirrorHalf } from './mirror.js';
import { type EasingMode, withMode } from './mode.js';

/** Starts slowly, as t². */
export const easeInQuad: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : t * t);
/** Ends slowly, as t². */
export const easeOutQuad: Easing = /* @__PURE__ */ mirror(easeInQuad);
/** Starts and ends slowly, as t². */
export const easeInOutQuad: Easing = /* @__PURE__ */ mirrorHalf(easeInQuad);

/** Starts slowly, as t³. */
export const easeInCubic: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : t * t * t);
// The default easing is mirrored by hand, which saves a call where one loop runs many different easings.
/** Ends slowly, as t³. */
export const easeOutCubic: Easing = (t) => 1 - easeInCubic(1 - t);
/** Starts and ends slowly, as t³. */
export const easeInOutCubic: Easing = /* @__PURE__ */ mirrorHalf(easeInCubic);

/** Starts slowly, as t⁴. */
export const easeInQuart: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : t * t * t * t);
/** Ends slowly, as t⁴. */
export const easeOutQuart: Easing = /* @__PURE__ */ mirror(easeInQuart);
/** Starts and ends slowly, as t⁴. */
export const easeInOutQuart: Easing = /* @__PURE__ */ mirrorHalf(easeInQuart);

/** Starts slowly, as t⁵. */
export const easeInQuint: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : t * t * t * t * t);
/** Ends slowly, as t⁵. */
export const easeOutQuint: Easing = /* @__PURE__ */ mirror(easeInQuint);
/** Starts and ends slowly, as t⁵. */
export const easeInOutQuint: Easing = /* @__PURE__ */ mirrorHalf(easeInQuint);

export const powerIn =
  (exponent: number): Easing =>
  (t) =>
    t <= 0 ? 0 : t >= 1 ? 1 : t ** exponent;

/** Options of `power`. */
export interface PowerOptions {
  /** Any number above 0. Default 3. */
  exponent?: number;
  /** Default `'out'`. */
  mode?: EasingMode;
}

/** Time raised to any power. */
export function power(options: PowerOptions = {}): Easing {
  checkParameters('power', options, ['exponent', 'mode']);
  const { exponent = 3, mode } = options;
  checkPositive('exponent', exponent);
  return withMode(powerIn(exponent), mode);
}
