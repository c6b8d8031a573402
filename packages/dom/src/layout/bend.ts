import { type Easing, lerp } from '@ease/core';
import { easingPoints, easingText } from '../native/export.js';
import type { Frame } from '../native/frames.js';
import type { Moving } from '../native/run.js';

/** The least and the most progress of an easing, and the CSS easing from 0 at the one to 1 at the other. */
type Reach = readonly [low: number, high: number, text: string];

const reaches = /* @__PURE__ */ new WeakMap<Easing, Reach>();

function reachOf(ease: Easing): Reach {
  const points = easingPoints(ease);
  const values = points.map(([, value]) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const stops = points.map(([t, value]) => `${(value - low) / (high - low)} ${100 * t}%`);
  return [low, high, high - low > 1 ? `linear(${stops.join()})` : easingText(ease)];
}

/**
 * Cuts the two keyframes of a tween into even steps of progress, under one easing. A curve such as 1/scale needs far
 * fewer of those than steps of time, and keeps exactly in step with the scale that it undoes.
 */
export function bend([from, to]: readonly Frame[], moving: readonly Moving[]): Frame[] {
  const { ease } = moving[0].track.timing;
  const [low, high, easing] = reaches.get(ease) ?? reaches.set(ease, reachOf(ease)).get(ease)!;
  const steps = Math.ceil((high - low) * Math.max(...moving.map(({ track }) => track.channel.steps!)));
  return Array.from({ length: steps + 1 }, (_, step): Frame => {
    const values = [...from.values];
    const progress = lerp(low, high, step / steps);
    for (const { axis } of moving)
      values[axis] = lerp(from.values[axis] as number, to.values[axis] as number, progress);
    return { offset: step / steps, values, easing, isEasedWhole: true };
  });
}
