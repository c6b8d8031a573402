import { warnOfPhases } from '../hints/seconds.js';
import { checkNumber } from '../input/check.js';
import { checkParameters, checkPositive } from '../input/parameters.js';
import type { TimedEasing } from './easing.js';

/** The phases of `trapezoid`, in milliseconds. Each defaults to 0, and at least one must be more. */
export interface TrapezoidOptions {
  /** Time spent speeding up. */
  accel?: number;
  /** Time spent at top speed. */
  glide?: number;
  /** Time spent slowing down. */
  decel?: number;
}

/** Speeds up evenly, glides, and slows down evenly. Its `duration` is the sum of the three. */
export function trapezoid(options: TrapezoidOptions): TimedEasing {
  checkParameters('trapezoid', options, ['accel', 'glide', 'decel']);
  const { accel = 0, glide = 0, decel = 0 } = options;
  const duration = checkPositive(
    'accel + glide + decel',
    checkNumber('accel', accel, 0) + checkNumber('glide', glide, 0) + checkNumber('decel', decel, 0),
  );
  warnOfPhases(options, duration);
  const rise = accel / duration;
  const fall = decel / duration;
  const topSpeed = 1 / (1 - (rise + fall) / 2);

  const ease = (t: number): number => {
    if (t <= 0) return 0;
    if (t >= 1) return 1;
    if (t < rise) return (topSpeed * t * t) / (2 * rise);
    const left = 1 - t;
    return left < fall ? 1 - (topSpeed * left * left) / (2 * fall) : topSpeed * (t - rise / 2);
  };
  return Object.assign(ease, { duration });
}
