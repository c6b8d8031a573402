import { explainEase } from '../hints/easing.js';
import { refuse } from '../input/check.js';
import { checkEasing } from './check-easing.js';
import type { Easing } from './easing.js';
import { parseEasing } from './parse-easing.js';

/** Whether an array is the numbers of one Bézier, rather than a list of easings. */
export const isBezier = (input: unknown): input is number[] =>
  Array.isArray(input) && typeof input[0] === 'number';

/** The easing that an option called `name` stands for. The same text, or four numbers, give the same function. */
export function resolveEasing(input: unknown, name = 'ease'): Easing {
  if (isBezier(input)) return parseEasing(`cubic-bezier(${input.join(', ')})`);
  if (typeof input === 'string') return parseEasing(input);
  explainEase(name, input);
  if (typeof input !== 'function') refuse(name, input, 'an easing function or its name');
  return checkEasing(name, input);
}
