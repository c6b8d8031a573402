import { isBlend, isLazy, type Value } from '../css/value.js';
import { legal } from '../css/property.js';
import { hasTransition } from '../page/transitions.js';
import { ask, type Questions } from '../state/measure.js';
import type { PropertyState } from '../state/property-state.js';
import { holdBetween, letGo } from '../still/held.js';
import { dropPriority, wholeDeclaration, writeLeast } from '../still/inline.js';
import { settleRivals, yieldAfter } from '../still/masking.js';
import { handOver } from './handover.js';
import type { Showing } from './showing.js';

/** What the phases of one commit share. */
export interface Work {
  readonly questions: Questions;
  /** Whether styles may be read between writes. */
  mayRead: boolean;
  /** The transforms whose declarations were removed, and which may need `none`. */
  readonly resting: PropertyState[];
  /** What is shown for now, and must be settled by a commit that may read. */
  readonly unsettled: Set<Showing>;
}

/** Asks for what it takes to write a value as text. One that script mixes, or that is held, needs only its ends. */
function askFor({ questions }: Work, state: PropertyState, value: Value, isHeld?: boolean): void {
  if (!isLazy(value)) return;
  for (const each of isHeld || value.mix ? [value.from, value.to] : [value]) ask(questions, state, each);
}

/** Chooses between a plan and values to write. Both, where a track has left one axis and others play on. */
export function decide(showing: Showing, work: Work): void {
  const { state, plan: before } = showing;
  const plan = (showing.plan = handOver(state, before));
  if (plan) showing.rivals = undefined;
  if (plan && plan !== before) for (const { values } of plan.due) askFor(work, state, values[0]);
  if (state.isLeft || !(plan || state.isIdle)) showing.values = state.update();
}

/** Whether a blend is shown by a paused animation. Only a moment that is to last is worth measuring. */
function isHeld({ state, plan, values }: Showing, work: Work): boolean {
  return isBlend(values![0]) && !plan && !state.isCompound && !(state.isIdle && work.mayRead);
}

/** Reads what writing needs to know of the page. It is read when script takes a property, and when it leaves it. */
export function survey(showing: Showing, work: Work): void {
  const { state, plan } = showing;
  const [value] = showing.values!;
  if (state.isLeft || !(plan ?? showing.rivals)) {
    if (work.mayRead) showing.hasTransition = hasTransition(state.subject);
    if (!plan) showing.rivals = settleRivals(state);
  }
  if (!wholeDeclaration(state, value)) askFor(work, state, value, isHeld(showing, work));
}

/** Shows values without a running animation: in the inline style, if they have a text. */
export function write(showing: Showing, work: Work): void {
  const { state, plan, rivals } = showing;
  const { property } = state;
  const values = showing.values!;
  const [value] = values;
  if (isHeld(showing, work) && isLazy(value)) {
    dropPriority(state);
    holdBetween(
      state,
      property.key,
      [value.from, value.to].map((end) => state.textOf(values.with(0, end))),
      value.progress,
    );
    if (state.isIdle) work.unsettled.add(showing);
    return;
  }
  const isMasked = !!rivals?.length && !state.returnedTo;
  if (writeLeast(state, values, isMasked ? 'important' : '')) {
    work.resting.push(state);
    if (!work.mayRead) work.unsettled.add(showing);
  }
  if (isMasked && state.isIdle) yieldAfter(rivals, state);
  if (work.mayRead || !showing.hasTransition || plan) return letGo(state);
  // The write may start a transition. It is covered up, and ended when the property is settled.
  const declared = wholeDeclaration(state, value);
  const text = declared?.text ?? legal(property, state.textOf(values));
  holdBetween(state, (declared?.property ?? property).key, [text, text]);
  showing.rivals = undefined;
  work.unsettled.add(showing);
}
