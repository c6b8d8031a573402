import type { Playhead } from '@ease/core/adapter';
import { isLazy, isSameList, type Value } from '../css/value.js';
import { isOnItsOwn } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import { directFrames } from './direct.js';
import { type Frame, framesOf } from './frames.js';
import { type Moving, Run } from './run.js';
import { type Span, spanOf, wholeSpan } from './span.js';
import { originOf } from './timeline.js';

/** A property's motion as a native animation. */
export interface Plan extends Span {
  /** The playback whose time it is in. */
  readonly lead: Playhead;
  readonly frames: readonly Frame[];
  /** The first frames, which are all that it shows before `latest`. Their values must be measured now. */
  readonly due: readonly Frame[];
  readonly moving: readonly Moving[];
  /** All that it was made from. */
  readonly sources: readonly unknown[];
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

/**
 * The plan for a property whose tracks move in real time: the one it has, as long as that is still right.
 * `isCurved` has all its axes sampled. Throws if an easing cannot be exported.
 */
export function planFor(state: PropertyState, plan: Plan | undefined, isCurved: boolean): Plan | undefined {
  const lead = state.tracks.find(isOnItsOwn)?.playhead;
  if (!lead) return undefined;
  const { time } = lead;
  const moving: Moving[] = [];
  const sources: unknown[] = [lead, isCurved];
  const still = state.tracks.map((track, axis) => {
    if (!isOnItsOwn(track)) {
      sources.push(state.valueNow(axis));
      return sources.at(-1) as Value;
    }
    const playhead = track.playhead!;
    // To a microsecond, so that rounding errors do not pass for a change.
    const shift =
      playhead === lead ? 0 : Math.round((originOf(playhead) - originOf(lead)) * lead.rate * 1000) / 1000;
    const scale = lead.rate / playhead.rate;
    moving.push({ track, axis, scale, shift });
    sources.push(track.keyframes, scale, shift, track.channel.jumper?.direction);
    return 0;
  });
  if (plan && isSameList(plan.sources, sources) && time >= plan.earliest && time < plan.latest) return plan;

  let frames = isCurved ? undefined : directFrames(moving, still);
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
  return { start, duration, iterations, earliest, latest, lead, frames, due, moving, sources };
}
