import { legal } from '../css/property.js';
import { isSameList } from '../css/value.js';
import type { PropertyState } from '../state/property-state.js';
import type { Plan } from './plan.js';

/** One property's share of a native animation. */
export interface Part {
  readonly state: PropertyState;
  readonly plan: Plan;
}

/** An effect that was made lately. */
export interface Model {
  readonly effect: KeyframeEffect;
  readonly parts: readonly Part[];
}

/** How many of the last effects are tried as models. */
const RECENT = 6;

export function haveSameTiming(a: Plan, b: Plan): boolean {
  return (
    a.duration === b.duration &&
    a.iterations === b.iterations &&
    a.frames[0].isEasedWhole === b.frames[0].isEasedWhole &&
    a.frames.length === b.frames.length &&
    a.frames.every((frame, i) => frame.offset === b.frames[i].offset && frame.easing === b.frames[i].easing)
  );
}

function haveSameValues({ state, plan }: Part, other: Part): boolean {
  // A term may make another text of the same values.
  const hasTerms = state.tracks.length > state.property.axes.length;
  return (
    state.property === other.state.property &&
    plan.frames.every(({ values }, i) => {
      const its = other.plan.frames[i].values;
      return hasTerms ? state.textOf(values) === other.state.textOf(its) : isSameList(values, its);
    })
  );
}

/** Copying a recent effect saves parsing an easing or keyframes again, which is most of the cost. */
export function effectOf(parts: readonly Part[], recent: Model[]): KeyframeEffect {
  const [{ state, plan }] = parts;
  const { frames, duration, iterations } = plan;
  const alike = recent.filter((model) => haveSameTiming(model.parts[0].plan, plan));
  const twin = alike.find(
    (model) =>
      model.parts.length === parts.length && parts.every((part, i) => haveSameValues(part, model.parts[i])),
  );
  const model = twin ?? alike[0];
  const isSimple = frames.length === 2 || frames[0].isEasedWhole;
  const effect = model
    ? new KeyframeEffect(model.effect)
    : new KeyframeEffect(null, null, {
        duration,
        iterations,
        easing: isSimple ? frames[0].easing : 'linear',
        fill: 'both',
      });
  if (!twin) {
    const keyframes: PropertyIndexedKeyframes = isSimple
      ? {}
      : { offset: frames.map(({ offset }) => offset), easing: frames.map(({ easing }) => easing) };
    for (const part of parts) {
      const { property } = part.state;
      keyframes[property.key] = part.plan.frames.map(({ values }) =>
        legal(property, part.state.textOf(values)),
      );
    }
    effect.setKeyframes(keyframes);
    if (recent.unshift({ effect, parts }) > RECENT) recent.pop();
  }
  const { element, pseudoElement } = state.subject;
  if (pseudoElement ?? model?.parts[0].state.subject.pseudoElement)
    effect.pseudoElement = pseudoElement ?? null;
  effect.target = element;
  return effect;
}
