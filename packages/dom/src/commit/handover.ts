import { type Plan, planFor } from '../native/plan.js';
import { isRendered } from '../page/reveal.js';
import { rivalsOf } from '../page/rivals.js';
import { isOnItsOwn, type StyleTrack } from '../state/motion.js';
import { Pivot } from '../state/pivot.js';
import { findState, type PropertyState } from '../state/property-state.js';

/** The tracks that the browser could not be given. */
const scripted = /* @__PURE__ */ new WeakSet<StyleTrack>();

/** A turn is sampled just as the pivot that makes up for it is, or their errors would not cancel. */
function isCurved(state: PropertyState): boolean {
  return (
    state.isCurved ||
    (state.property.name === 'rotate' && !!findState(state.subject, 'translate')?.firstAxisOf(Pivot))
  );
}

/**
 * Decides who shows a property's motion: the browser, by the plan that this returns, or else script. The answer
 * may differ from one commit to the next, as both show the same values.
 */
export function handOver(state: PropertyState, plan: Plan | undefined): Plan | undefined {
  const { tracks, subject, property, origin } = state;
  if (!tracks.some(isOnItsOwn) || tracks.some((track) => scripted.has(track!))) return undefined;
  // Chromium never shows an animation that was made before its pseudo-element.
  if (subject.pseudoElement && !isRendered(subject)) return undefined;
  // WebKit works out a line's width in each keyframe by the style that the line has without animations.
  if (property.isOfLine && /^(0|none|hidden)$/.test(origin.values[0] as string)) return undefined;
  // The browser would remove a finished animation of the page's for good, once this one had finished above it.
  if (!plan) for (const rival of rivalsOf(subject, property)) rival.persist();
  try {
    return planFor(state, plan, isCurved(state));
  } catch {
    // An easing that is too rough plays well from script. One that is broken fails there, and is reported then.
    for (const track of tracks) if (isOnItsOwn(track)) scripted.add(track);
    return undefined;
  }
}
