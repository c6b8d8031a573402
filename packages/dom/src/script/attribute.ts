import { clamp } from '@ease/core';
import { type Binder, type Channel, mixNumberStrings, refuse, unitOf } from '@ease/core/adapter';
import { accepts, isColor } from '../css/declaration.js';
import { mixColors } from '../css/mix-text.js';
import { hyphenate } from '../css/property.js';
import { type Traits, traitsOf } from '../css/traits.js';
import { isRelative, keyframesOf } from '../keyframes.js';
import type { TweenOptions } from '../options.js';
import { computedStyleOf } from '../page/subject.js';
import { jumperFor } from '../state/reduced-motion.js';
import { scriptChannel } from './channel.js';
import { mixCoordinates } from './coordinates.js';
import { mixTransformLists, NUMBER } from './transform-list.js';

type Text = string | number;

/** Attributes whose text is script, markup or a list of declarations. */
const CODE = /^(on|srcdoc$|style$)/i;
const NAME = /^[a-z_][\w:.-]*$/i;

/** What an attribute that is not set stands for: SVG's default, or the style that it would set. */
function defaultOf(element: Element, name: string): string {
  const base = (element as unknown as Record<string, { baseVal?: SVGLength | number } | undefined>)[name]
    ?.baseVal;
  if (typeof base === 'number') return `${base}`;
  return base?.valueAsString || computedStyleOf(element).getPropertyValue(name);
}

/** With nothing to start from, each number starts at 0. */
function blankStart(goal: string | undefined, { grammar }: Traits): Text {
  if (goal === undefined) return 0;
  if (grammar === 'transform' && mixTransformLists('', goal)) return '';
  return isColor(goal) ? 'transparent' : goal.replace(/[\d.]+/g, /scale/.test(goal) ? '1' : '0');
}

/** An overshoot may take a number where the attribute would be in error, and its shape would vanish. */
function legalText(text: string, key: string, { range, isWhole }: Traits): string {
  // Only the size of a view box has a range.
  let skipped = key === 'viewBox' ? 2 : 0;
  const [min, max] = range ?? [skipped ? 0 : -Infinity, Infinity];
  if (!(range ?? (isWhole || skipped)) || text.includes('(')) return text;
  return text.replace(NUMBER, (given) => {
    const number = clamp(isWhole ? Math.round(+given) : +given, min, text.includes('%') ? Infinity : max);
    return skipped-- > 0 || number === +given ? given : `${number}`;
  });
}

function mixerFor(
  element: Element,
  key: string,
  texts: string[],
  options: TweenOptions,
): Channel<Element, Text>['mix'] {
  const { grammar } = traitsOf(key);
  if (grammar === 'coordinates') return (from, to, name) => mixCoordinates(`${from}`, `${to}`, name);
  if (grammar)
    return (from, to, name) => mixTransformLists(`${from}`, `${to}`) ?? mixNumberStrings(from, to, name);
  if (!texts.some(isColor) || !texts.every((text) => text === 'none' || isColor(text))) return undefined;
  return (from, to) => {
    // A colour that is itself a mix is worked out first, or each takeover would nest one more.
    const isMix = `${from}`.startsWith('color-mix') && from === element.getAttribute(key);
    const [start, end] = [(isMix && computedStyleOf(element).getPropertyValue(key)) || from, to].map(
      (color) => (isColor(color) ? `${color}` : 'transparent'),
    );
    return (progress) => mixColors(start, end, progress, options.colorSpace);
  };
}

export function bindAttribute(
  binder: Binder<TweenOptions>,
  element: Element,
  prop: string,
  value: unknown,
): void {
  // `strokeWidth` stands for `stroke-width`, but `pathLength` for itself.
  const key = !(prop in element) && accepts(hyphenate(prop), 'initial') ? hyphenate(prop) : prop;
  const name = `attr.${key}`;
  const { options } = binder;
  if (!NAME.test(key) || CODE.test(key)) {
    refuse('a name in attr', key, 'an attribute that holds a value, and no handler, markup or style');
  }
  const given = keyframesOf(name, value);
  const texts = given.filter((frame) => typeof frame === 'string' && !isRelative(frame)) as string[];
  // A URL parser skips spaces and control characters.
  for (const text of texts)
    if (/^javascript:/i.test(text.replace(/[^!-~]/g, ''))) refuse(name, text, 'no script');

  // The page alone knows what its `data-` attributes mean.
  const traits = key.startsWith('data-') ? {} : traitsOf(key);
  // Numbers stay numbers, in the attribute's own unit, so that `interpolate` is left the rest.
  const current = (): string => element.getAttribute(key) ?? defaultOf(element, key);
  const unit = texts.length ? '' : (unitOf(current()) ?? '');
  const frames = given.map((frame) => (texts.length && frame !== null ? `${frame}` : frame));
  let original: string | null;
  const read = (): Text => {
    original = element.getAttribute(key);
    const text = current();
    const isBlank =
      !text || (original === null && (/^(none|auto)$/.test(text) || traits.grammar === 'transform'));
    if (isBlank && key === 'd') return '';
    if (isBlank) return blankStart(texts[0], options.interpolate ? {} : traits);
    return texts.length || unitOf(text) === undefined ? text : parseFloat(text);
  };
  const write = (shown: Text): void => {
    const text = options.interpolate && texts.length ? `${shown}` : legalText(shown + unit, key, traits);
    // An idle write would cost the next read of a style a recalculation.
    if (text !== current()) element.setAttribute(key, text);
  };
  const channel = scriptChannel(read, write, jumperFor(traits, options));
  const release = channel.release!.bind(channel);
  const restore = (text: string | null): void =>
    text === null ? element.removeAttribute(key) : element.setAttribute(key, text);
  channel.restore = () => restore(original);
  channel.save = () => restore.bind(undefined, original);
  channel.release = (track, time) => {
    release(track, time);
    // One that was not set, and has come back to its start, is left to the page again.
    const values = track.keyframes?.values ?? [track.from, track.to];
    const isBack = given.length < 2 && track.valueAt(time) === values[0] && values[0] !== values[1];
    if (isBack && original === null) element.removeAttribute(key);
  };
  channel.mix = mixerFor(element, key, texts, options);
  binder.add(element, name, frames, `attr.${prop}`, channel);
}
