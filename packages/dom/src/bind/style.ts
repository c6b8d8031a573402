import { unitOf } from '@ease/core/adapter';
import { longhandsOf, parse } from '../css/declaration.js';
import { physicalName } from '../css/logical.js';
import { isBlank } from '../css/neutral.js';
import { isCustom, type Property, propertyOf } from '../css/property.js';
import { type Declared, declaredValue, type Value, valueOf } from '../css/value.js';
import { explainProp } from '../hints/props.js';
import { isOpen, keyframesOf } from '../keyframes.js';
import { customProperty } from '../page/custom-property.js';
import { readComputed } from '../page/subject.js';
import { addAmount, addTrack, type Prop } from './prop.js';
import { textsOf } from './texts.js';
import { bindTransform } from './transform.js';

/** The text that a declaration gives one longhand. It is empty if a shorthand holds `var()`. */
function ownText({ name }: Property, { property, text }: Declared): string {
  // A ratio is parsed, as a lone number would be mixed evenly where CSS mixes its logarithm.
  if (property.name === name && name !== 'aspect-ratio') return text.trim();
  const textOf = (longhand: string): string =>
    parse(property.name, text).find(([each]) => each === longhand)?.[1] ?? '';
  const own = textOf(name);
  // `border: none` has a width of `medium`, of which nothing is drawn.
  const isUndrawn =
    name.endsWith('-width') &&
    /^(medium|initial)$/.test(own) &&
    /^(none|initial)$/.test(textOf(name.replace('width', 'style')));
  return isUndrawn ? '0px' : own;
}

/** What a keyframe gives one longhand. Only the browser can tell the size of `auto`, or what `var()` or a gradient holds. */
function longhandValue(longhand: Property, physical: Property, declared: Declared): Value {
  const own = ownText(longhand, declared);
  if (!own) return declaredValue(declared, 'initial');
  const isLazy =
    isBlank(physical, own) ||
    (physical.needsLayout
      ? /^[a-z-]+$/.test(own)
      : own.includes(isCustom(longhand.name) ? 'var(' : 'gradient('));
  return isLazy
    ? declaredValue({ property: longhand, text: own, size: 1 }, own)
    : valueOf(own, longhand.unit);
}

/** Takes a number for `opacity`, `rotate`, `scale` or one axis of those or of `translate`. Tells whether it did. */
function bindAmount(prop: Prop, property: Property, amount: number): boolean {
  if (property.composited !== 'always' || property.name === 'transform') return false;
  const axis = property.axes.indexOf(prop.name);
  if (axis >= 0) addAmount(prop, property, axis, amount);
  else if (prop.name === 'scale') {
    addAmount(prop, property, 0, amount);
    addAmount(prop, property, 1, amount);
  } else return false;
  return true;
}

/** Adds a track for each longhand or axis that a prop stands for. */
export function bindStyle(prop: Prop, value: unknown): void {
  const { name, subject, binder } = prop;
  explainProp(name, value, subject);
  const property = isCustom(name) ? customProperty(subject, name) : propertyOf(name);
  if (typeof value === 'number' && bindAmount(prop, property, value)) return;
  const frames = keyframesOf(name, value);
  if (property.rest) return bindTransform(prop, property, frames);

  // A custom property has the unit of the value that it holds.
  const unit =
    isCustom(name) && frames.some((frame) => typeof frame === 'number')
      ? (frames.map(unitOf).find(Boolean) ?? unitOf(readComputed(subject, name)) ?? '')
      : property.unit;
  const texts = textsOf(name, property, frames, unit);
  const longhands = longhandsOf(property.name);
  const declared = texts.map((text) => ({ property, text: text ?? '', size: longhands.length }));
  for (const each of longhands) {
    const longhand = each === property.name ? property : propertyOf(each);
    // A logical longhand and its physical twin are one property, with one owner.
    const physical = longhand.isLogical ? propertyOf(physicalName(each, subject.computed)) : longhand;
    const values = texts.map((text, i) => {
      if (isOpen(text)) return text;
      const own = binder.options.interpolate && ownText(longhand, declared[i]);
      return own ? valueOf(own, longhand.unit) : longhandValue(longhand, physical, declared[i]);
    });
    addTrack(prop, physical, 0, values, each);
  }
}
