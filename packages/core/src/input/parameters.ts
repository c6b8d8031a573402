import { explainOption, explainOptions } from '../hints/options.js';
import { isObject, refuse } from './check.js';

/** Throws unless `options` is an object with no key but these, so that a typo does not pass silently. */
export function checkParameters(name: string, options: unknown, keys: readonly string[]): void {
  if (!isObject(options) || Array.isArray(options)) {
    explainOptions(name, options, keys);
    refuse(`the options of ${name}()`, options, `an object such as { ${keys.join(', ')} }`);
  }
  for (const key in options) {
    if (keys.includes(key)) continue;
    explainOption(name, key, options[key], keys);
    checkChoice(`an option of ${name}()`, key, keys);
  }
}

/** Throws unless `value` is one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) refuse(name, value, `one of ${choices.join(', ')}`);
}

/** Returns `value` if it is a finite number above 0, and throws otherwise. */
export function checkPositive(name: string, value: unknown): number {
  return Number.isFinite(value) && (value as number) > 0
    ? (value as number)
    : refuse(name, value, 'a finite number above 0');
}

/** Throws if `text` is no string, or too long to parse. */
export function checkText(name: string, text: unknown): void {
  if (typeof text !== 'string' || text.length > 1e5) refuse(name, text, 'text of at most 100,000 characters');
}
