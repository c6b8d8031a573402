import type { Value } from '../css/value.js';
import type { Showing } from './showing.js';

const isNumber = (value: Value): value is number => typeof value === 'number';

/** Fewer digits are quicker to print and to parse, and no browser keeps more. */
const round = (value: number): number => Math.round(value * 1e6) / 1e6;

/** Whether a property was last written as bare numbers, with nothing on the page to take care of. */
export function isRoutine({ state, values, rivals, hasTransition }: Showing): boolean {
  const { property, subject } = state;
  return (
    property.composited === 'always' &&
    !subject.pseudoElement &&
    !hasTransition &&
    rivals?.length === 0 &&
    !!values?.every(isNumber)
  );
}

/**
 * Writes a property that needs no more than its last write did, and tells whether it was one. That is nearly
 * every write of a scrub or a chase.
 */
export function writeRoutine({ state, wasRoutine, movement, isWaiting }: Showing): boolean {
  if (!wasRoutine || state.isLeft || state.isIdle || (movement && !isWaiting)) return false;
  const values = state.update();
  if (!values.every(isNumber)) return false;
  // A seek writes all it has, in case the style was changed.
  if (!(isWaiting && state.isWritten))
    state.subject.style[state.property.key as 'opacity'] = state.textOf(values.map(round));
  state.markWritten();
  return true;
}
