import { isLazy, type Value } from '../css/value.js';
import { forgetRivals } from '../page/rivals.js';
import { hasTransition } from '../page/transitions.js';
import { ask, measure } from '../state/measure.js';
import type { PropertyState } from '../state/property-state.js';
import { wholeDeclaration } from '../still/inline.js';
import { settleRivals } from '../still/masking.js';
import { mayRead } from './allowance.js';
import { handOver } from './handover.js';
import type { Showing } from './showing.js';
import type { Work } from './work.js';

/** Up to this many written properties are checked in every commit for a transition that a class has brought. */
export const FEW = 16;

/** Asks for what it takes to write a value as text. One that script mixes, or that is held, needs only its ends. */
function askFor({ questions }: Work, state: PropertyState, value: Value, isHeld?: boolean): void {
  if (!isLazy(value)) return;
  for (const each of isHeld || value.mix ? [value.from, value.to] : [value]) ask(questions, state, each);
}

/** Chooses between a plan and values to write. Both, where a track has left one axis and others play on. */
export function decide(showing: Showing, work: Work): void {
  const { state, plan: before } = showing;
  const plan = (showing.plan = handOver(showing));
  if (plan) showing.rivals = undefined;
  if (plan && plan !== before) for (const { values } of plan.due) askFor(work, state, values[0]);
  if (!state.isLeft && (plan || state.isIdle)) return;
  const values = state.update();
  // Most movements begin from what is on the page, and need no write until their first frame.
  const isShown = showing.isWaiting && !(before ?? showing.movement!.lead.time) && state.isWritten;
  if (!isShown) showing.values = values;
}

/** The page is looked at when script takes a property, and when it leaves it. */
const isDue = ({ state, rivals }: Showing): boolean => state.isLeft || !rivals;

/** Reads all that writing needs to know of the page. `isLate` is for a commit that settles what others left. */
export function readAll(showings: readonly Showing[], work: Work, isLate: boolean): void {
  const written = showings.filter(({ values }) => values);
  const isFew = written.length <= FEW;
  const reading = written.filter((showing) => isFew || showing.hasTransition || isDue(showing));
  work.mayRead = isLate || mayRead(reading.map(({ state }) => state.subject));
  if (work.mayRead && reading.some(isDue)) forgetRivals();
  work.each(written, (showing) => {
    const { state, plan } = showing;
    const [value] = showing.values!;
    if (work.mayRead && (isFew || isDue(showing))) showing.hasTransition = hasTransition(state.subject);
    if (!plan && isDue(showing)) showing.rivals = settleRivals(state);
    if (!wholeDeclaration(state, value)) askFor(work, state, value, work.holds(showing));
  });
  measure(work.questions, work.errors);
}
