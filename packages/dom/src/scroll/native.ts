import { lerp } from '@ease/core';
import type { Stretch } from './geometry.js';
import type { Port } from './port.js';

/** A stretch of a port's travel, on the browser's timeline for that port. */
export interface NativeRange {
  readonly timeline: AnimationTimeline;
  readonly stretch: Stretch;
  readonly travel: number;
}

const timelines = /* @__PURE__ */ new WeakMap<Element, Record<string, AnimationTimeline>>();
const tied = /* @__PURE__ */ new WeakMap<Animation, string>();

/** WebKit counts a reversed scroller from the wrong end at times, and does not zoom the pixels of a range. */
const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');

/**
 * Undefined where the browser cannot play it. A subject's passage is a stretch of the scroller's timeline too,
 * so all links to a scroller share one timeline, and have the very numbers that script has.
 */
export function nativeRangeOf(port: Port, stretch: Stretch): NativeRange | undefined {
  const { scroller: source, isVertical, isReversed, travel } = port;
  if (!globalThis.ScrollTimeline || stretch[0] >= stretch[1] || (isReversed && isWebKit())) return undefined;
  const axis = isVertical ? 'y' : 'x';
  const own = timelines.get(source) ?? timelines.set(source, {}).get(source)!;
  return { timeline: (own[axis] ??= new ScrollTimeline({ source, axis })), stretch, travel };
}

/** Has an animation play between the first two of these shares of a range. The third is where it is now. */
export function tie(
  animation: Animation,
  { timeline, stretch, travel }: NativeRange,
  shares: number[],
): void {
  const [start, end, present] = shares.map((share) => lerp(...stretch, share));
  const [rangeStart, rangeEnd] = [start, end].map((offset) =>
    isWebKit() ? `${(100 * offset) / travel}%` : `${offset}px`,
  );
  const isOn = animation.timeline === timeline;
  if (isOn && tied.get(animation) === rangeStart + rangeEnd) return;
  tied.set(animation, rangeStart + rangeEnd);
  Object.assign(animation, { timeline, rangeStart, rangeEnd });
  if (isOn) return;
  // Chromium finds its time only as it paints, and has no value until then. WebKit would keep a time that is set.
  if (!isWebKit()) animation.currentTime = CSS.percent((100 * (present - start)) / travel);
  animation.play();
}
