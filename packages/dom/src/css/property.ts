import { unitOf } from '@ease/core/adapter';
import { accepts } from './declaration.js';
import { hasWebAnimations } from './engine.js';
import { type Traits, traitsOf } from './traits.js';

/** A CSS property. Those of transforms have several axes, which are animated apart; the rest have one. */
export interface Property extends Traits {
  readonly name: string;
  /** Its name in a keyframe. */
  readonly key: string;
  /** The unit of a bare number. */
  readonly unit: string;
  /** The prop that stands for each axis. */
  readonly axes: readonly string[];
  /** The value of each axis under `none`, for a transform. */
  readonly rest?: readonly (number | string)[];
}

const TRANSFORMS: readonly Pick<Property, 'name' | 'unit' | 'axes' | 'rest'>[] = [
  { name: 'translate', unit: 'px', axes: ['x', 'y', 'z'], rest: [0, 0, 0] },
  { name: 'scale', unit: '', axes: ['scaleX', 'scaleY', 'scaleZ'], rest: [1, 1, 1] },
  { name: 'rotate', unit: 'deg', axes: ['rotate'], rest: [0] },
  {
    name: 'transform',
    unit: 'deg',
    axes: ['transform', 'rotateX', 'rotateY', 'skewX', 'skewY'],
    rest: ['none', 0, 0, 0, 0],
  },
];

const known = /* @__PURE__ */ new Map<string, Property>();

export const isCustom = (name: string): boolean => name.startsWith('--');

export const hyphenate = (prop: string): string =>
  prop.replace(/[A-Z]|^webkit/g, (part) => `-${part.toLowerCase()}`);

function describe(prop: string): Property {
  const transform = TRANSFORMS.find(({ name, axes }) => name === prop || axes.includes(prop));
  const name = transform?.name ?? hyphenate(prop);
  const traits = traitsOf(name);
  const isBrowser = hasWebAnimations();
  if (transform) return { ...traits, ...transform, key: name, isScripted: !isBrowser };
  if (!accepts(name, 'initial'))
    throw new TypeError(
      `Ease: ${prop} is no CSS property here. Check the spelling, or put an attribute in attr`,
    );
  // A keyframe has an `offset` of its own, and `float` was a reserved word.
  const key = name
    .replace(/^(float|offset)$/, 'css-$1')
    .replace(/^-/, '')
    .replace(/-(.)/g, (_, c: string) => c.toUpperCase());
  // The parser of a test DOM may take a bare number for anything.
  const units = isBrowser ? ['', 'px', 'deg', '%'] : ['px', '', 'deg', '%'];
  const unit = traits.unit ?? units.find((each) => accepts(name, 1 + each)) ?? '';
  const isUnsigned = accepts(name, 1 + unit) && !accepts(name, -1 + unit);
  const isScripted =
    traits.isScripted ||
    !(isBrowser && new KeyframeEffect(null, { [key]: 'initial' }).getKeyframes()[0]?.[key]);
  return {
    range: isUnsigned ? [0, Infinity] : undefined,
    ...traits,
    name,
    key,
    unit,
    axes: [name],
    isScripted,
  };
}

/** The standard property that a prop names, or is an axis of. Throws if there is none. */
export function propertyOf(prop: string): Property {
  return known.get(prop) ?? known.set(prop, describe(prop)).get(prop)!;
}

/** A number that overshoots the property's range, or is no integer, is invalid alone. `calc()` clamps and rounds. */
export function legal({ name, composited, isWhole }: Property, text: string): string {
  if (composited || /^[\d.]+px$/.test(text) || unitOf(text) === undefined) return text;
  return (isWhole && +text % 1) || !(isCustom(name) || accepts(name, text)) ? `calc(${text})` : text;
}
