import { checkNumber } from '../input/check.js';
import { checkParameters } from '../input/parameters.js';
import type { Easing } from './easing.js';
import { mirror, mirrorHalf } from './mirror.js';
import { type EasingMode, withMode } from './mode.js';

/** Penner's constant, which overshoots by 10%. */
export const OVERSHOOT = 1.70158;

export const backIn =
  (s: number): Easing =>
  (t) =>
    t <= 0 ? 0 : t >= 1 ? 1 : t * t * ((s + 1) * t - s);

/** Starts with a 10% swing outside the range. */
export const easeInBack: Easing = /* @__PURE__ */ backIn(OVERSHOOT);
/** Ends with a 10% swing outside the range. */
export const easeOutBack: Easing = /* @__PURE__ */ mirror(easeInBack);
/** Starts and ends with a 5% swing outside the range. */
export const easeInOutBack: Easing = /* @__PURE__ */ mirrorHalf(easeInBack);

/** Options of `back`. */
export interface BackOptions {
  /** How hard it swings, 0 or more. The default, 1.70158, passes the end by 10%. */
  overshoot?: number;
  /** Default `'out'`. */
  mode?: EasingMode;
}

/** Swings once outside the range. */
export function back(options: BackOptions = {}): Easing {
  checkParameters('back', options, ['overshoot', 'mode']);
  const { overshoot = OVERSHOOT, mode } = options;
  return withMode(backIn(checkNumber('overshoot', overshoot, 0)), mode);
}
