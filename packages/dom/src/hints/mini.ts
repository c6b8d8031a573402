import type { AnimateOptions } from '../mini/types.js';
import { warn } from './warn.js';

/** Core warns of seconds for every other entry, but mini loads none of its timing. */
export function warnOfSeconds(options: AnimateOptions): void {
  for (const name of ['duration', 'delay', 'repeatDelay'] as const) {
    const time = options[name];
    if (typeof time !== 'number' || time < 0.02) continue;
    const isFraction = /^\d\.\d{1,3}$/.test(`${time}`);
    const isFewWhole = name === 'duration' && !options.paused && /^[1-5]$/.test(`${time}`);
    const fix = `For seconds, write ${name}: ${Math.round(1000 * time)}`;
    if (isFraction || isFewWhole)
      warn(name, `times are in milliseconds, so ${name}: ${time} is next to no time. ${fix}`);
  }
}
