import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { Movement } from '../native/movement.js';
import type { Plan } from '../native/plan.js';
import type { Subject } from '../page/subject.js';
import { hasTransition } from '../page/transitions.js';
import { findState, PropertyState, statesOf } from '../state/property-state.js';
import { letGo } from '../still/held.js';
import type { Pace } from './pace.js';

/** How a property is on the page. Only the commit changes it. */
export interface Showing {
  readonly state: PropertyState;
  isOpen: boolean;
  isStaged: boolean;
  movement?: Movement;
  pace?: Pace;
  /** Whether script shows its movement for now, as handing it over would not pay yet. */
  isWaiting: boolean;
  /** Whether its movement began in a batch too large to hand over at once. */
  isDeferred: boolean;
  /** What the browser is playing. */
  plan?: Plan;
  /** The values that this commit is to write, if any. */
  values?: readonly Value[];
  /** Whether its last write was one that `writeRoutine` can repeat. */
  wasRoutine: boolean;
  /** Whether writing could start a CSS transition. */
  hasTransition: boolean;
  /** The page's own animations that would mask the inline style. Unknown while the browser plays it. */
  rivals?: readonly Animation[];
  /** Calls off the timer for its next plan. */
  stopTimer?: () => void;
  /** The inline text when the last track let go. If it changes, the page has taken the property back. */
  lastInline?: string;
}

const showings = /* @__PURE__ */ new WeakMap<PropertyState, Showing>();

export const showingOf = (state: PropertyState): Showing => showings.get(state)!;

export function close(showing: Showing): void {
  showing.isOpen = false;
  letGo(showing.state);
  showing.state.close();
}

/** The showing of a property, if it is open and still Ease's. */
export function findShowing(subject: Subject, name: string): Showing | undefined {
  const state = findState(subject, name);
  const showing = state && showingOf(state);
  const lastInline = showing?.lastInline;
  if (lastInline === undefined || lastInline === subject.style.getPropertyValue(state!.name)) return showing;
  close(showing!);
  return undefined;
}

/** Opens a property, which reads the subject's style. */
export function open(subject: Subject, property: Property): Showing {
  const sibling = showings.get(statesOf(subject)[0]);
  const state = new PropertyState(subject, property);
  const showing: Showing = {
    state,
    isOpen: true,
    isStaged: false,
    movement: undefined,
    pace: undefined,
    isWaiting: false,
    isDeferred: false,
    plan: undefined,
    values: undefined,
    wasRoutine: false,
    hasTransition: sibling?.isStaged ? sibling.hasTransition : hasTransition(subject),
    rivals: undefined,
    stopTimer: undefined,
    lastInline: undefined,
  };
  showings.set(state, showing);
  return showing;
}
