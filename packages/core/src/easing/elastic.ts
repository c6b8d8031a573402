import { checkNumber } from '../input/check.js';
import { checkParameters, checkPositive } from '../input/parameters.js';
import type { Easing } from './easing.js';
import { easeInExpo } from './expo.js';
import { mirror, mirrorHalf } from './mirror.js';
import { type EasingMode, withMode } from './mode.js';

export const elasticIn =
  (amplitude: number, period: number, phase: number): Easing =>
  (t) =>
    t <= 0 ? 0 : t >= 1 ? 1 : amplitude * easeInExpo(t) * Math.cos((2 * Math.PI * (1 - t)) / period - phase);

/** Starts with a wobble. */
export const easeInElastic: Easing = /* @__PURE__ */ elasticIn(1, 0.3, 0);
/** Ends with a wobble. */
export const easeOutElastic: Easing = /* @__PURE__ */ mirror(easeInElastic);
/** Starts and ends with a wobble. */
export const easeInOutElastic: Easing = /* @__PURE__ */ mirrorHalf(easeInElastic);

/** Options of `elastic`. */
export interface ElasticOptions {
  /** The size of the wobble, 1 or more. Default 1. */
  amplitude?: number;
  /** The length of one wobble, as a share of the duration. Default 0.3. */
  period?: number;
  /** Default `'out'`. */
  mode?: EasingMode;
}

/** Wobbles like a plucked rubber band. */
export function elastic(options: ElasticOptions = {}): Easing {
  checkParameters('elastic', options, ['amplitude', 'period', 'mode']);
  const { amplitude = 1, period = 0.3, mode } = options;
  checkNumber('amplitude', amplitude, 1);
  checkPositive('period', period);
  return withMode(elasticIn(amplitude, period, Math.acos(1 / amplitude)), mode);
}
