import type { Playhead } from '@ease/core/adapter';
import { isLazy, type Value } from '../css/value.js';
import type { PropertyState } from '../state/property-state.js';
import { directFrames } from './direct.js';
import { type Bend, type Frame, framesOf } from './frames.js';
import type { Movement } from './movement.js';
import { type Moving, Run } from './run.js';
import { type Span, spanOf, wholeSpan } from './span.js';

/** A property's motion as a native animation. */
export interface Plan extends Span {
  /** The playback whose time it is in. */
  readonly lead: Playhead;
  readonly frames: readonly Frame[];
  /** The first frames, which are all that it shows before `latest`. Their values must be measured now. */
  readonly due: readonly Frame[];
  readonly moving: readonly Moving[];
}

/** The milliseconds until a plan runs out. */
export function timeLeft({ lead, earliest, latest }: Plan): number {
  return Math.max(1, ((lead.rate < 0 ? earliest : latest) - lead.time) / lead.rate);
}

const isUnmeasured = (value: Value): boolean =>
  isLazy(value) && !value.text && (!!value.declared || isUnmeasured(value.to));

/** A size such as `auto` depends on the page as it is when its tween begins, so the plan runs out there. */
function untilNextSize(span: Span, frames: readonly Frame[], time: number): Pick<Plan, 'due' | 'latest'> {
  const { start, duration, iterations, latest } = span;
  const timeOf = ({ offset }: Frame): number => start + offset * duration;
  const isAhead = (frame: Frame, i: number): boolean =>
    timeOf(frames[i - 1] ?? frame) > time && isUnmeasured(frame.values[0]);
  const next = iterations === 1 ? frames.findIndex(isAhead) : -1;
  // The first frame also shows before the start.
  const count = Math.max(1, next);
  return next < 0
    ? { due: frames, latest }
    : { due: frames.slice(0, count), latest: Math.min(latest, timeOf(frames[count - 1])) };
}

/** Whether a plan plays this movement, and has not run out. */
export function isGoodFor({ moving, earliest, latest }: Plan, movement: Movement): boolean {
  const { time } = movement.lead;
  return moving === movement.moving && time >= earliest && time < latest;
}

/** The plan for a property's movement. Throws if an easing cannot be exported. */
export function planFor(state: PropertyState, { lead, moving, still, isCurved }: Movement): Plan {
  const { time } = lead;
  const bends = moving.map(({ track }) => (track.channel as { bend?: Bend }).bend);
  const bend = bends.every(Boolean) && bends[0];
  let frames = isCurved && !bend ? undefined : directFrames(moving, still);
  if (frames && isCurved && bend) frames = bend(frames, moving);
  let span = wholeSpan(moving[0].track.start, moving[0].track.timing.duration);
  if (!frames) {
    const runs = moving.map((each) => new Run(each));
    span = spanOf(runs, time);
    frames = framesOf(runs, still, span.start, span.duration, isCurved);
  }
  const { start, duration, iterations, earliest } = span;
  const { due, latest } = state.property.needsLayout
    ? untilNextSize(span, frames, time)
    : { due: frames, latest: span.latest };
  return { start, duration, iterations, earliest, latest, lead, frames, due, moving };
}
