import { refuse } from '../input/check.js';
import type { Easing } from './easing.js';

/** Returns `f` if it is a function that gives a finite number half-way, and throws otherwise. */
export function checkEasing(name: string, f: unknown): Easing {
  if (typeof f !== 'function') refuse(name, f, 'an easing function');
  let cause: unknown;
  try {
    if (Number.isFinite((f as Easing)(0.5))) return f as Easing;
  } catch (error) {
    // A factory throws when it is given a time in place of its options.
    cause = error;
  }
  throw new TypeError(
    `Ease: ${name} must return a finite number. If it makes easings, call it: bounce(), not bounce`,
    { cause },
  );
}
