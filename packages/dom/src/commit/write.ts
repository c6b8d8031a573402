import { legal } from '../css/property.js';
import type { Lazy } from '../css/value.js';
import { updatePlayers } from '../native/player.js';
import { withoutTransitions } from '../page/transitions.js';
import { holdBetween, letGo } from '../still/held.js';
import { confirmRest, dropPriority, wholeDeclaration, writeLeast } from '../still/inline.js';
import { yieldAfter } from '../still/masking.js';
import { type Showing, showingOf } from './showing.js';
import type { Work } from './work.js';

function holdBlend(showing: Showing, work: Work): void {
  const { state } = showing;
  const values = showing.values!;
  const { from, to, progress } = values[0] as Lazy;
  const texts = [from, to].map((end) => state.textOf(values.with(0, end)));
  dropPriority(state);
  holdBetween(state, state.property.key, texts, progress);
  if (!state.isIdle) return;
  // The nearer end stands in until it is settled, so that a page which clears the style meanwhile is noticed.
  writeLeast(state, values, '');
  showing.rivals = undefined;
  work.unsettled.add(showing);
}

/** A write that could not be muted may start a transition. That is covered up, and ended when it is settled. */
function coverUp(showing: Showing, work: Work): void {
  const { state } = showing;
  const values = showing.values!;
  const { property, text } = wholeDeclaration(state, values[0]) ?? {
    property: state.property,
    text: legal(state.property, state.textOf(values)),
  };
  holdBetween(state, property.key, [text, text]);
  showing.rivals = undefined;
  work.unsettled.add(showing);
}

/** Shows values without a running animation: in the inline style, if they have a text. */
function writeStill(showing: Showing, work: Work): void {
  if (work.holds(showing)) return holdBlend(showing, work);
  const { state, plan, rivals } = showing;
  const isMasked = !!rivals?.length && !state.returnedTo;
  if (writeLeast(state, showing.values!, isMasked ? 'important' : '')) {
    work.resting.push(state);
    if (!work.mayRead) work.unsettled.add(showing);
  }
  if (isMasked && state.isIdle) yieldAfter(rivals, state);
  if (showing.hasTransition && !work.mayRead && !plan) coverUp(showing, work);
  else letGo(state);
}

/** Makes all the writes of a commit, native and inline. */
export function writeAll(showings: readonly Showing[], work: Work): void {
  const written = showings.filter(({ values }) => values);
  const muted = written.filter(({ hasTransition }) => hasTransition && work.mayRead);
  withoutTransitions([...new Set(muted.map(({ state }) => state.subject))], () => {
    for (const { state, plan } of showings) {
      if (!plan) continue;
      dropPriority(state);
      letGo(state);
    }
    const states = showings.map(({ state }) => state);
    updatePlayers(states, (state) => showingOf(state).plan, work.errors);
    work.each(written, writeStill);
    confirmRest(work.resting, work.mayRead);
  });
}
