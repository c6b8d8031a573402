import { explainPosition } from '../../hints/options.js';
import { warnOfPosition } from '../../hints/seconds.js';
import { checkNumber, refuse } from '../../input/check.js';

/**
 * A place on a timeline: milliseconds; `'+=100'` or `'-=100'` from its end; `'<'` or `'>'` for the start or
 * end of the previous clip; or a label. The last three take an offset, as in `'<+=100'`.
 */
export type TimelinePosition = number | string;

const OFFSET = /([-+])=\s*((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)$/i;

/** The time that a position stands for. `anchor` gives the time of `''`, `'<'`, `'>'` or a label. */
export function resolvePosition(at: TimelinePosition, anchor: (name: string) => number | undefined): number {
  warnOfPosition(at);
  if (typeof at !== 'string') return checkNumber('a position', at, 0);
  const offset = OFFSET.exec(at);
  const base = anchor(at.slice(0, offset?.index).trim());
  if (base === undefined) {
    explainPosition(at);
    refuse('a position', at, `a time, '+=100', '-=100', '<', '>' or a label that is already set`);
  }
  if (base === Infinity) {
    throw new RangeError(`Ease: nothing can follow an endless clip. Give a position, such as a time or '<'`);
  }
  return Math.max(0, checkNumber('a position', base + (offset ? Number(offset[1] + offset[2]) : 0)));
}

export function checkLabel(name: string): void {
  if (typeof name !== 'string' || name !== name.trim() || /^[<>]?$|[-+]=/.test(name)) {
    refuse('a label', name, `a name that cannot be read as a position`);
  }
}
