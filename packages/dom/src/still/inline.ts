import { legal } from '../css/property.js';
import { type Declared, isLazy, type Value } from '../css/value.js';
import { writeInline } from '../page/inline.js';
import { readPresent } from '../page/present.js';
import { type PropertyState, statesOf } from '../state/property-state.js';

/** The declaration that a property can be written as: one that it and its siblings hold every longhand of. */
export function wholeDeclaration(state: PropertyState, value: Value): Declared | undefined {
  const declared = isLazy(value) ? value.declared : undefined;
  if (!declared || declared.size === 1) return declared;
  const holdsIt = (sibling: PropertyState): boolean => {
    const own = sibling.isIdle && sibling.valueNow(0);
    return isLazy(own) && own.declared === declared;
  };
  return statesOf(state.subject).filter(holdsIt).length === declared.size ? declared : undefined;
}

/** An important declaration would outrank any animation. */
export function dropPriority({ subject, name }: PropertyState): void {
  const { style } = subject;
  if (style.getPropertyPriority(name)) writeInline(subject, name, style.getPropertyValue(name));
}

/**
 * Writes the least that shows these values: nothing of Ease's where the property is as it was or at rest.
 * `priority` lifts them above the page's animations. Returns whether `confirmRest` must follow.
 */
export function writeLeast(state: PropertyState, values: readonly Value[], priority: string): boolean {
  const { subject, property, name, returnedTo } = state;
  const isAtRest = !returnedTo && state.hasComeToRest;
  const declared = wholeDeclaration(state, values[0]);
  if (returnedTo) returnedTo.restore();
  else if (isAtRest) writeInline(subject, name, priority && 'none', priority);
  else if (declared) writeInline(subject, declared.property.name, declared.text, priority);
  else writeInline(subject, name, legal(property, state.textOf(values)), priority);
  return isAtRest && !priority && !state.wasBare;
}

/** Writes `none` for the transforms at rest that a stylesheet would move. It reads them all first. */
export function confirmRest(states: readonly PropertyState[], mayRead: boolean): void {
  const moved = states.filter(
    ({ subject, property }) => !mayRead || !/^(none)?$/.test(readPresent(subject, property)),
  );
  for (const { subject, name } of moved) writeInline(subject, name, 'none');
}
