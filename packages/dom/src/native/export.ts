import { type Easing, type EasingPoint, linear, toCSS } from '@ease/core';
import { sampleEasing } from '@ease/core/adapter';

/** An easing that is too rough takes long to fail, and many elements may share it. */
const failures = /* @__PURE__ */ new WeakMap<Easing, unknown>();

function attempt<Result>(convert: (ease: Easing) => Result, ease: Easing): Result {
  if (failures.has(ease)) throw failures.get(ease);
  try {
    return convert(ease);
  } catch (error) {
    failures.set(ease, error);
    throw error;
  }
}

const texts = /* @__PURE__ */ new WeakMap<Easing, string>();

/** These throw for an easing that only script can play. */
export const easingText = (ease: Easing): string =>
  texts.get(ease) ?? texts.set(ease, ease === linear ? 'linear' : attempt(toCSS, ease)).get(ease)!;
export const easingPoints = (ease: Easing): readonly EasingPoint[] => attempt(sampleEasing, ease);
