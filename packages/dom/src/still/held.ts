import { isSameList } from '../css/value.js';
import { heldAt, hold } from '../page/hold.js';
import type { PropertyState } from '../state/property-state.js';

/** The paused animation that shows a value which the inline style cannot, and what it was made from. */
const holds = /* @__PURE__ */ new WeakMap<PropertyState, { animation: Animation; sources: unknown[] }>();

/** Shows a point between two texts of a keyframe's property, until `letGo`. */
export function holdBetween(state: PropertyState, key: string, texts: string[], progress = 0): void {
  const sources = [state.tracks[0], key, ...texts];
  const held = holds.get(state);
  if (held && isSameList(held.sources, sources))
    return held.animation.effect!.updateTiming({ easing: heldAt(progress) });
  letGo(state);
  holds.set(state, { sources, animation: hold(state.subject, { [key]: texts }, progress) });
}

export function letGo(state: PropertyState): void {
  holds.get(state)?.animation.cancel();
  holds.delete(state);
}
