import { afterWrites } from '@ease/core/adapter';
import type { Property } from '../css/property.js';
import { timeLeft } from '../native/plan.js';
import { updatePlayers } from '../native/player.js';
import { forgetRivals } from '../page/rivals.js';
import type { Subject } from '../page/subject.js';
import { withoutTransitions } from '../page/transitions.js';
import { measure } from '../state/measure.js';
import { isOnItsOwn } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import { letGo } from '../still/held.js';
import { confirmRest, dropPriority } from '../still/inline.js';
import { mayRead } from './allowance.js';
import { Appointments } from './appointments.js';
import { decide, survey, type Work, write } from './phases.js';
import { close, findShowing, open, type Showing, showingOf } from './showing.js';

let staged: Showing[] = [];

function enter(showing: Showing): PropertyState {
  if (!showing.isStaged) {
    showing.isStaged = true;
    showing.lastInline = undefined;
    if (staged.push(showing) === 1) afterWrites(commit);
  }
  return showing.state;
}

/** The state of a property, which the next commit will bring to the page. */
export function stage(subject: Subject, property: Property): PropertyState {
  return enter(findShowing(subject, property.name) ?? open(subject, property));
}

/** Commits properties again with no word from core, unless they have been closed or taken back meanwhile. */
const appointments = /* @__PURE__ */ new Appointments<Showing>((showings) => {
  for (const showing of showings) {
    const { subject, property } = showing.state;
    if (findShowing(subject, property.name) === showing) enter(showing);
  }
  commit(true);
});

/** Has a property committed again when it needs to be, or closes it. */
function follow(showing: Showing, isUnsettled: boolean): void {
  const { state, plan } = showing;
  if (showing.values && !isUnsettled) state.markWritten();
  showing.values = undefined;
  showing.stopWaiting?.();
  showing.stopWaiting = plan
    ? appointments.after(timeLeft(plan), showing)
    : state.tracks.some(isOnItsOwn)
      ? appointments.nextFrame(showing)
      : undefined;
  if (isUnsettled) appointments.soon(showing);
  if (!state.isIdle) return;
  if (isUnsettled || state.isCompound) showing.lastInline = state.subject.style.getPropertyValue(state.name);
  else close(showing);
}

/** Brings the page up to date with the staged properties: first all the reads, and then all the writes. */
function commit(isLate?: boolean): void {
  const showings = staged;
  const work: Work = { questions: new Map(), mayRead: true, resting: [], unsettled: new Set() };
  const errors: unknown[] = [];
  const failed = new Set<Showing>();
  /** Whatever fails on one property, the others go through every phase. */
  const each = (list: readonly Showing[], phase: (showing: Showing, work: Work) => void): void => {
    for (const showing of list) {
      try {
        phase(showing, work);
      } catch (error) {
        errors.push(error);
        failed.add(showing);
        showing.values = undefined;
      }
    }
  };
  staged = [];
  for (const showing of showings) showing.isStaged = false;

  each(showings, decide);
  let written = showings.filter(({ values }) => values);
  const reading = written.filter(
    (showing) => showing.hasTransition || showing.state.isLeft || !showing.rivals,
  );
  work.mayRead = isLate || mayRead(reading.map(({ state }) => state.subject));
  if (work.mayRead && reading.length) forgetRivals();
  each(written, survey);
  try {
    measure(work.questions);
  } catch (error) {
    errors.push(error);
  }

  written = written.filter(({ values }) => values);
  const muted = new Set(
    written.filter((showing) => showing.hasTransition && work.mayRead).map(({ state }) => state.subject),
  );
  withoutTransitions([...muted], () => {
    for (const { state, plan } of showings) {
      if (!plan) continue;
      dropPriority(state);
      letGo(state);
    }
    updatePlayers(
      showings.map(({ state }) => state),
      (state) => showingOf(state).plan,
      errors,
    );
    each(written, write);
    confirmRest(work.resting, work.mayRead);
  });
  for (const showing of showings) follow(showing, work.unsettled.has(showing));
  for (const showing of failed) stopFailed(showing.state);
  if (errors.length) throw errors[0];
}

/** A track whose value cannot be had would fail in every frame, so its playback ends, as core's own would. */
function stopFailed(state: PropertyState): void {
  state.tracks.forEach((track, axis) => {
    try {
      state.valueNow(axis);
    } catch {
      state.leave(axis);
      track!.playhead!.stop();
    }
  });
}
