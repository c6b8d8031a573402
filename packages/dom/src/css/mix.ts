import type { Mix } from '@ease/core/adapter';
import { accepts, isColor } from './declaration.js';
import { mixParts, type PartsMix } from './mix-parts.js';
import { mixColors, mixImages, mixText, mixTokens } from './mix-text.js';
import { isBlank, neutralBeside, steadyValue } from './neutral.js';
import { isCustom, type Property, propertyOf } from './property.js';
import { sumOf } from './sum.js';
import { isLazy, lacksText, isQuantity, type Lazy, sampleOf, textOf, type Value } from './value.js';

/** What a custom property may be used as. The first takes no more than any other kind of shadow does. */
const STAND_INS = ['text-shadow', 'box-shadow', 'filter', 'transform'];

export const hasGradient = (value: Value | undefined): boolean =>
  typeof value !== 'number' && !!value && sampleOf(value).includes('gradient(');

/** The property that knows how to mix a custom one's values, where their shapes differ, as `none` and a shadow do. */
function standInFor(from: Value, to: Value): Property | undefined {
  const [a, b] = [sampleOf(from), sampleOf(to)];
  const isAlike = !(isLazy(from) && from.standIn) && mixTokens(a, b, 0.5) !== undefined;
  const name =
    !isAlike &&
    STAND_INS.find((each) => [a, b].every((text) => !text.includes('var(') && accepts(each, text)));
  return name ? propertyOf(name) : undefined;
}

/** Has a blank such as `none` mixed as its neutral value. It is still written as it was given. */
function fillBlank(property: Property, value: Value, other: Value): void {
  const neutral =
    isLazy(value) && value.declared && isBlank(property, value.to)
      ? neutralBeside(property, other)
      : undefined;
  if (neutral !== undefined) (value as Lazy).text ??= textOf(neutral, property.unit);
}

/** The values between two of one axis of a property. */
export function mixValues(
  property: Property,
  axis: number,
  from: Value,
  to: Value,
  colorSpace?: string,
): Mix<Value> {
  const { name, unit, rest, needsLayout } = property;
  const steady = steadyValue(property, from, to);
  if (steady) return () => steady;

  const sum: Mix<Value> = (progress) => sumOf(from, 1 - progress, to, progress, unit);
  const isBare = (value: Value): boolean => typeof value === 'number' && !unit;
  // No `calc()` holds both a length and a bare number or an `fr`.
  const canAdd =
    isQuantity(from) && isQuantity(to) && isBare(from) === isBare(to) && !name.startsWith('grid');
  if (canAdd || (rest && (rest.length === 3 || axis))) return sum;

  fillBlank(property, from, to);
  fillBlank(property, to, from);
  const standIn = isCustom(name) && property.isScripted ? standInFor(from, to) : undefined;
  const isInSpace =
    colorSpace && accepts(name, 'red') && [from, to].every((end) => isLazy(end) || isColor(end));
  const isImage = hasGradient(from) || hasGradient(to) || (name.endsWith('image') && isLazy(from));
  const mixer = isImage ? mixImages : property.isScripted ? mixText : isInSpace ? mixColors : undefined;
  const mix: Lazy['mix'] =
    mixer && !standIn ? (a, b, progress) => mixer(a, b, progress, colorSpace, name) : undefined;
  const isLength = (end: Value): boolean => isQuantity((isLazy(end) && end.text) || end);
  let parts: PartsMix | undefined;
  return (progress) => {
    // Once its keywords are measured, a size is a number again, whose velocity can be carried over.
    if (needsLayout && isLength(from) && isLength(to)) return sum(progress);
    // Beyond the ends, each part has limits that only the browser knows.
    if (property.hasParts && !mixer && progress >= 0 && progress <= 1 && !lacksText(from) && !lacksText(to)) {
      parts ??= mixParts(name, textOf(from, unit), textOf(to, unit));
      if (parts) return parts(progress);
    }
    return { from, to, progress, mix, standIn };
  };
}
