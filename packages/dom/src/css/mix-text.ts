import { clamp, lerp } from '@ease/core';
import { mixNumberStrings, unitOf } from '@ease/core/adapter';
import { isColor, splitValue } from './declaration.js';
import { sumOf } from './sum.js';
import { isQuantity, textOf } from './value.js';

const NO_IMAGE = /^(none|initial)$/;
const MODERN_COLOR = /^(ok|lab|lch|color)/;
/** A word, or a function that stands for one colour or amount. */
const TOKEN =
  /((?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc)\((?:[^()]|\([^()]*\))*\)|[^\s,()]+)/;

/** Two colours mixed by the browser. `color-mix()` cannot overshoot. */
export function mixColors(from: string, to: string, progress: number, space?: string): string {
  space ??= MODERN_COLOR.test(from) || MODERN_COLOR.test(to) ? 'oklab' : 'srgb';
  return `color-mix(in ${space}, ${from}, ${to} ${clamp(progress, 0, 1) * 100}%)`;
}

/**
 * The ends and progress of a mix of two colours in the older syntaxes. Animating between those gives `rgb()`,
 * where `color-mix()` gives a modern colour, from which the next mix would go through Oklab.
 */
export function olderMixOf(text: string): [ends: string[], progress: number] | undefined {
  const [, list, percent] = /^color-mix\(in srgb, (.*) (\S+)%\)$/.exec(text) ?? [];
  const ends = list ? splitValue(list, /,/).map((end) => end.trim()) : undefined;
  return ends && !ends.some((end) => MODERN_COLOR.test(end)) ? [ends, +percent / 100] : undefined;
}

/** Two `rgb()` colours as a third. A `color-mix()` would switch a gradient from sRGB to Oklab. */
function mixRgb(from: string, to: string, progress: number): string {
  const [a, b] = [from, to].map((color) => [...color.match(/-?[\d.]+(e-\d+)?/g)!.map(Number), 1]);
  const alpha = lerp(a[3], b[3], progress);
  const share = alpha > 0 ? (progress * b[3]) / alpha : progress;
  return `rgba(${[0, 1, 2].map((i) => lerp(a[i], b[i], share)).join(', ')}, ${alpha})`;
}

function mixToken(from: string, to: string, progress: number, space?: string): string | undefined {
  if (from === to) return from;
  if (isQuantity(from) && isQuantity(to)) {
    // A bare 0 is in the unit of the other end.
    const unit = unitOf(from) || unitOf(to) || (unitOf(from) === unitOf(to) ? '' : 'px');
    const [a, b] = [from, to].map((text) => (+text === 0 ? 0 + unit : text));
    return textOf(sumOf(a, 1 - progress, b, progress, ''), '');
  }
  return isColor(from) && isColor(to) ? mixColors(from, to, progress, space) : undefined;
}

/**
 * Mixes texts that differ only in their colours and amounts, and gives nothing for others. Two `rgb()`
 * colours give a third in a list, or with `staysRgb`.
 */
export function mixTokens(
  from: string,
  to: string,
  progress: number,
  space?: string,
  staysRgb?: boolean,
): string | undefined {
  // A computed gradient leaves out the default direction.
  const [a, b] = [from, to].map((text) =>
    text.replace(/(?<=linear-gradient\()(?![-.\d]|to |in )/g, '180deg, ').split(TOKEN),
  );
  const parts = a.map((part, i) => {
    const other = b[i] ?? '';
    if (part.trim() === other.trim()) return part;
    const isRgb =
      (staysRgb ?? (!space && a.length > 3)) &&
      [part, other].every((each) => /^rgba?\([-\d.e, ]+\)$/.test(each));
    return isRgb ? mixRgb(part, other, progress) : mixToken(part, other, progress, space);
  });
  return a.length === b.length && !parts.includes(undefined) ? parts.join('') : undefined;
}

/** Mixes text whose type the browser does not know. The rest flips half-way, as in CSS. */
export function mixText(from: string, to: string, progress: number, space?: string): string {
  try {
    return (
      mixToken(from, to, progress, space) ??
      mixTokens(from, to, progress, space) ??
      mixNumberStrings(from, to, '')(progress)
    );
  } catch {
    return progress < 0.5 ? from : to;
  }
}

/** Mixes gradients, which no browser does. No image is the other with no colour, and no mask one that hides nothing. */
export function mixImages(from: string, to: string, progress: number, space?: string, name?: string): string {
  const blank = `rgba(0, 0, 0, ${+!!name?.includes('mask')})`;
  const fill = (own: string, other: string): string =>
    NO_IMAGE.test(own) && other.includes('gradient(')
      ? other
          .split(TOKEN)
          .map((part) => (isColor(part) ? blank : part))
          .join('')
      : own;
  return mixTokens(fill(from, to), fill(to, from), progress, space) ?? (progress < 0.5 ? from : to);
}
