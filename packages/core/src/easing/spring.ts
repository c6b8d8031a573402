import { warnOfSeconds } from '../hints/seconds.js';
import { refuse } from '../input/check.js';
import { checkParameters, checkPositive } from '../input/parameters.js';
import type { TimedEasing } from './easing.js';
import { oscillator } from './oscillator.js';
import { settle } from './settle.js';

/** A spring by its physical constants. */
export interface PhysicalSpringOptions {
  /** Force for each unit of stretch, above 0. Default 100. */
  stiffness: number;
  /** Force for each unit per second of speed, above 0. Default 10. */
  damping: number;
  /** Default 1. */
  mass?: number;
  bounce?: never;
  duration?: never;
  period?: never;
}

/** A spring by how it looks. Give `duration` or `period`, not both. */
export interface PerceptualSpringOptions {
  /** Between −1 and 1: above 0 it overshoots, and below 0 it creeps. Default 0. */
  bounce?: number;
  /** Milliseconds until it has settled. */
  duration?: number;
  /** Milliseconds for one undamped swing, which SwiftUI and Flutter call the duration. Default 500. */
  period?: number;
  stiffness?: never;
  damping?: never;
  mass?: never;
}

/** Options of `spring`. A physical constant that is left out has its default. */
export type SpringOptions = Partial<PhysicalSpringOptions> | PerceptualSpringOptions;

/** A damped spring, in closed form. Its `duration` is the time after which it stays within 0.001 of the end. */
export function spring(options: SpringOptions = {}): TimedEasing {
  checkParameters('spring', options, ['stiffness', 'damping', 'mass', 'bounce', 'duration', 'period']);
  const physical = [options.stiffness, options.damping, options.mass].some((value) => value !== undefined);
  const [zeta, msPerRadian] = physical ? fromPhysics(options) : fromLooks(options);
  const { released, pushed, settlingTime } = oscillator(zeta);
  const natural = checkPositive('the time this spring takes to settle', settlingTime * msPerRadian);
  return Object.assign(
    settle((t) => 1 - released(t * settlingTime), 1),
    {
      duration: options.duration ?? natural,
      impulse: settle((t) => pushed(t * settlingTime) / settlingTime, 0),
    },
  );
}

type Constants = [dampingRatio: number, msPerRadian: number];

function fromPhysics(options: SpringOptions): Constants {
  for (const key of ['bounce', 'duration', 'period'] as const) {
    if (options[key] !== undefined) refuse(key, options[key], 'left out beside stiffness, damping or mass');
  }
  const { stiffness = 100, damping = 10, mass = 1 } = options;
  const k = checkPositive('stiffness', stiffness);
  const c = checkPositive('damping (without it a spring never settles)', damping);
  const m = checkPositive('mass', mass);
  return [c / (2 * Math.sqrt(k * m)), 1000 * Math.sqrt(m / k)];
}

function fromLooks(options: SpringOptions): Constants {
  const { bounce = 0, duration, period = 500 } = options;
  if (!Number.isFinite(bounce) || Math.abs(bounce) >= 1) refuse('bounce', bounce, 'above -1 and below 1');
  if (duration !== undefined) {
    checkPositive('duration', duration);
    if (options.period !== undefined) refuse('period', period, 'left out beside duration');
  }
  warnOfSeconds('duration', duration, 'spring');
  warnOfSeconds('period', period, 'spring');
  return [bounce < 0 ? 1 / (1 + bounce) : 1 - bounce, checkPositive('period', period) / (2 * Math.PI)];
}
