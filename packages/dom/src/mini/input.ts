import { refuse, sampleEasing } from '@ease/core/adapter';
import type { AnimateOptions } from './types.js';

/** A longhand, or `x` or `y`, with the text of each keyframe. `null` stands for the current value. */
export type Keyframes = Record<string, (string | null)[]>;

const EASE_OUT_CUBIC = 'cubic-bezier(.333333,1,.666667,1)';

/** Throws unless `isValid`. What is wrong here may be right in the full entry, so each error names that. */
export function check(isValid: unknown, name: string, value: unknown): asserts isValid {
  if (!isValid) refuse(name, value, 'valid in @ease/dom/mini (@ease/dom takes more)');
}

/** The longhands that the browser makes of a declaration: none if it is invalid. */
function parse(name: string, text: string): string[][] {
  const { style } = document.createElement('p');
  style.setProperty(name, text);
  return Array.from(style, (longhand) => [longhand, style.getPropertyValue(longhand)]);
}

/** The x and y in the text of `translate`. */
export function axesOf(text: string): Record<string, string> {
  const [x = '0px', y = '0px'] = text.match(/\w+\(.*?\)+(?= -?\w|$)|[-.\d]\S*/g) ?? [];
  return { x, y };
}

/** What one keyframe of a prop sets. */
function longhandsOf(prop: string, value: unknown): string[][] {
  const name = /^[xy]$/.test(prop) ? 'translate' : prop.replace(/[A-Z]|^webkit/g, '-$&').toLowerCase();
  const units = typeof value === 'number' ? ['', 'px', 'deg'] : [''];
  const longhands = units.map((unit) => parse(name, `${value as string}${unit}`)).find((each) => each.length);
  // The browser would flip to `auto`, and so it would an unregistered custom property.
  const isValid = typeof value !== 'object' && value !== 'auto' && !name.startsWith('--');
  check(isValid && longhands?.every(([, text]) => text), prop, value);
  if (name !== 'translate') return longhands!;
  const axes = axesOf(longhands![0][1]);
  return prop === name ? Object.entries(axes) : [[prop, axes.x]];
}

export function keyframesOf(props: object): Keyframes {
  const keyframes: Keyframes = {};
  for (const [prop, value] of Object.entries(props)) {
    const values: unknown[] = [value].flat();
    if (values.length < 2) values.unshift(null);
    check(
      values.some((each) => each !== null),
      prop,
      value,
    );
    values.forEach((each, i) => {
      for (const [key, text] of each === null ? [] : longhandsOf(prop, each))
        (keyframes[key] ??= values.map(() => null))[i] = text;
    });
  }
  return keyframes;
}

export function easingOf(ease: AnimateOptions['ease'] = EASE_OUT_CUBIC): string {
  if (typeof ease === 'function')
    return `linear(${sampleEasing(ease)
      .map(([t, value]) => `${value} ${100 * t}%`)
      .join()})`;
  check(typeof ease === 'string' && parse('transition-timing-function', ease).length, 'ease', ease);
  return ease;
}
