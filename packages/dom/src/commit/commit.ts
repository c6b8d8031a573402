import { afterWrites, askFrame } from '@ease/core/adapter';
import type { Property } from '../css/property.js';
import { timeLeft } from '../native/plan.js';
import type { Subject } from '../page/subject.js';
import { isOnItsOwn } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import { Appointments } from './appointments.js';
import { Backlog, isSmallBatch } from './backlog.js';
import { review } from './handover.js';
import { decide, FEW, readAll } from './read.js';
import { isRoutine, writeRoutine } from './routine.js';
import { close, findShowing, open, type Showing } from './showing.js';
import { Work } from './work.js';
import { writeAll } from './write.js';

let staged: Showing[] = [];

function enter(showing: Showing): Showing {
  if (!showing.isStaged) {
    showing.isStaged = true;
    showing.lastInline = undefined;
    if (staged.push(showing) === 1) afterWrites(commit);
  }
  return showing;
}

/** The state of a property, which the next commit will bring to the page. */
export function stage(subject: Subject, property: Property): PropertyState {
  return restage(undefined, subject, property).state;
}

/** The same for one who comes again and again, and has kept the last answer. */
export function restage(last: Showing | undefined, subject: Subject, property: Property): Showing {
  const isCurrent = last?.isOpen && last.lastInline === undefined;
  return enter(isCurrent ? last : (findShowing(subject, property.name) ?? open(subject, property)));
}

/** Commits properties again with no word from core, unless they have been closed or taken back meanwhile. */
function commitAgain(showings: readonly Showing[]): void {
  for (const showing of showings) {
    const { subject, property } = showing.state;
    if (findShowing(subject, property.name) === showing) enter(showing);
  }
  commit(true);
}

const appointments = /* @__PURE__ */ new Appointments<Showing>(commitAgain);
const backlog = /* @__PURE__ */ new Backlog(commitAgain);

/** Keeps a movement that has no plan going from script. */
function keepMoving(showing: Showing): void {
  if (showing.movement && !showing.plan)
    for (const track of showing.state.tracks) if (isOnItsOwn(track)) askFrame(track);
  backlog.update(showing);
}

/** Has a property committed again when it needs to be, or closes it. */
function followUp(showing: Showing, work: Work): void {
  const { state, plan } = showing;
  const isUnsettled = work.unsettled.has(showing);
  if (showing.values && !isUnsettled) state.markWritten();
  showing.wasRoutine = !plan && isRoutine(showing);
  showing.values = undefined;
  showing.stopTimer?.();
  showing.stopTimer = plan && appointments.after(timeLeft(plan), showing);
  keepMoving(showing);
  if (isUnsettled) appointments.soon(showing);
  if (!state.isIdle) return;
  if (isUnsettled || state.isCompound) showing.lastInline = state.subject.style.getPropertyValue(state.name);
  else close(showing);
}

/** A track whose value cannot be had would fail in every frame, so its playback ends, as it would in core. */
function stopFailed({ state }: Showing): void {
  state.tracks.forEach((track, axis) => {
    try {
      state.valueNow(axis);
    } catch {
      state.leave(axis);
      track!.playhead!.stop();
    }
  });
}

/** Brings the page up to date with the staged properties: first all the reads, and then all the writes. */
function commit(isLate = false): void {
  const all = staged;
  const work = new Work();
  staged = [];
  work.each(all, review);
  const isLarge = !isSmallBatch(work.costly);
  for (const showing of work.costly) showing.isWaiting = showing.isDeferred = isLarge;
  const showings = all.length > FEW ? [] : all;
  if (showings !== all)
    work.each(all, (showing) => (writeRoutine(showing) ? keepMoving(showing) : showings.push(showing)));
  work.each(showings, decide);
  readAll(showings, work, isLate);
  writeAll(showings, work);
  work.each(showings, followUp);
  work.failed.forEach(stopFailed);
  if (work.errors.length) throw work.errors[0];
}
