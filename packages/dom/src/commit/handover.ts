import { piecesOf } from '@ease/core/adapter';
import { isQuantity } from '../css/value.js';
import { isPlain, movementOf } from '../native/movement.js';
import { isGoodFor, type Plan, planFor } from '../native/plan.js';
import { isRendered } from '../page/reveal.js';
import { rivalsOf } from '../page/rivals.js';
import { type Drive, drives } from '../state/drive.js';
import { isOnItsOwn, type StyleTrack } from '../state/motion.js';
import { Pivot } from '../state/pivot.js';
import { findState, type PropertyState } from '../state/property-state.js';
import { isRestless, noteChange } from './pace.js';
import { type Showing, showingOf } from './showing.js';
import type { Work } from './work.js';

/** The tracks that the browser could not be given. */
const scripted = /* @__PURE__ */ new WeakSet<StyleTrack>();

/** The `translate` whose pivot makes up for a scale or a turn, if there is one. */
function pivotFor({ subject, property }: PropertyState): PropertyState | undefined {
  const translate =
    property.rest && property.name !== 'translate' ? findState(subject, 'translate') : undefined;
  return translate?.firstAxisOf(Pivot) ? translate : undefined;
}

/** Whether script can show a track with no animation. Otherwise it would save nothing. */
function hasTexts(track: StyleTrack): boolean {
  const { time } = track.playhead!;
  return (
    track.keyframes!.values.every(isQuantity) ||
    piecesOf(track, time, time + 1).every(({ mix }) => typeof mix(0.5) === 'string')
  );
}

/** Finds what a property does now, and whether a new movement is worth handing over at once. */
export function review(showing: Showing, work: Work): void {
  const { state, movement: before } = showing;
  showing.isStaged = false;
  if (!state.tracks.some(isOnItsOwn)) {
    showing.movement = undefined;
    showing.isWaiting = false;
    return;
  }
  // A turn is sampled just as the pivot that makes up for it is, or their errors would not cancel.
  const isCurved = state.isCurved || (state.property.name === 'rotate' && !!pivotFor(state));
  const movement = (showing.movement = movementOf(state, isCurved, before)!);
  if (movement === before) return;
  const pace = (showing.pace = noteChange(state, work.now));
  showing.isWaiting =
    !movement.moving.some(({ track }) => track.channel.isUrgent) &&
    (isRestless(pace) || !isPlain(movement)) &&
    movement.moving.every(({ track }) => hasTexts(track));
  showing.isDeferred = false;
  if (showing.isWaiting && !isRestless(pace)) work.costly.push(showing);
}

/** A drive may go anywhere at any moment, so its plan can have no successor. */
const isWhollyWithin = ({ start, duration, iterations, earliest, latest }: Plan, drive: Drive): boolean =>
  earliest === -Infinity && latest === Infinity && drive.covers(start, start + duration * iterations);

/**
 * Decides who shows a property's motion: the browser, by the plan that this returns, or else script. The answer
 * may differ from one commit to the next, as both show the same values.
 */
export function handOver({
  state,
  movement,
  isWaiting,
  isDeferred,
  plan,
  rivals,
}: Showing): Plan | undefined {
  const { tracks, subject, property, origin } = state;
  if (!movement || isWaiting || tracks.some((track) => scripted.has(track!))) return undefined;
  // A native animation has one timeline.
  const { lead, moving } = movement;
  const drive = drives.get(lead);
  if (moving.some(({ track }) => drives.get(track.playhead!) !== drive)) return undefined;
  // A size may change how far there is to scroll, and so in WebKit the very range that it is played over.
  if (drive && property.needsLayout) return undefined;
  // The compositor would run a frame apart from a pivot that script writes.
  const translate = pivotFor(state);
  if (translate && showingOf(translate).isWaiting) return undefined;
  // Chromium never shows an animation that was made before its pseudo-element.
  if (subject.pseudoElement && !isRendered(subject)) return undefined;
  // WebKit works out a line's width in each keyframe by the style that the line has without animations.
  if (property.isOfLine && /^(0|none|hidden)$/.test(origin.values[0] as string)) return undefined;
  // Asking the page takes longer with each animation on it, and a batch asked when script took it moments ago.
  const known = isDeferred ? rivals : undefined;
  // The browser would remove a finished animation of the page's for good, once this one had finished above it.
  if (!plan) for (const rival of known ?? rivalsOf(subject, property)) rival.persist();
  try {
    const next = plan && isGoodFor(plan, movement) ? plan : planFor(state, movement);
    if (!drive || isWhollyWithin(next, drive)) return next;
  } catch {
    // An easing that is too rough plays well from script. One that is broken fails there, and is reported then.
  }
  for (const { track } of moving) scripted.add(track);
  return undefined;
}
