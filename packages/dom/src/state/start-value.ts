import { unitOf } from '@ease/core/adapter';
import { isColor } from '../css/declaration.js';
import { isBlank, neutralBeside, zeroBeside } from '../css/neutral.js';
import { isCustom } from '../css/property.js';
import { declaredValue, isLazy, isQuantity, type Value } from '../css/value.js';
import { isFlexed } from '../page/present.js';
import { isRendered } from '../page/reveal.js';
import { readComputed } from '../page/subject.js';
import type { PropertyState } from './property-state.js';

/** A start from which the browser can reach a goal, where it could only flip from the value itself. */
export function startValue(
  value: Value,
  { subject, property }: PropertyState,
  goal: Value | undefined,
): Value {
  const { name, needsLayout } = property;
  const zero = zeroBeside(goal);
  if (value === 0) return zero;
  if (typeof value !== 'string') return value;
  if (!value) {
    if (isCustom(name) && isColor(goal)) return 'transparent';
    return goal === undefined || (isCustom(name) && isQuantity(goal)) ? zero : goal;
  }
  if (isBlank(property, value)) return neutralBeside(property, goal ?? 0) ?? value;
  if (goal !== undefined && !isQuantity(goal) && !isLazy(goal)) return value;
  if (name === 'line-height' && typeof goal === 'number') {
    const size = parseFloat(subject.computed.fontSize);
    if (size && unitOf(value) === 'px') return parseFloat(value) / size;
  }
  if (!needsLayout || !/^[a-z-]+$/.test(value)) return value;
  if (name.startsWith('max-')) return parseFloat(readComputed(subject, name.slice(4))) || zero;
  if ((name === 'flex-basis' || isFlexed(subject, name)) && isRendered(subject))
    return declaredValue({ property, text: value, size: 1 }, value);
  return value === 'auto' ? zero : value;
}
