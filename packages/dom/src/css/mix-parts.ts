import { parse } from './declaration.js';
import { mixTokens } from './mix-text.js';

/** False where only the browser can mix. */
export type PartsMix = ((progress: number) => string) | false;

/** What the browser does not mix number by number. It must be the same at both ends. */
const UNEVEN = /(matrix|perspective|path|shape)[^)]*|rotate3d(.*?,){3}/g;

/** A text as the browser spells what it has computed: colours as `rgb()`, and `translateX()` as it sees fit. */
function respell(name: string, text: string): string {
  const own = parse(name, text)[0]?.[1] ?? '';
  return own && name === 'transform' ? (globalThis.CSSStyleValue?.parse(name, own).toString() ?? own) : own;
}

/**
 * Mixes two texts part by part, from 0 to 1, if that gives what an animation between them would: they are of one
 * shape, and differ only in amounts and in colours that come to `rgb()`.
 */
export function mixParts(name: string, from: string, to: string): PartsMix {
  const end = respell(name, to);
  const mixFrom = (start: string): PartsMix => {
    const mix = (progress: number): string => mixTokens(start, end, progress, undefined, true) ?? '';
    const isEven = start.match(UNEVEN)?.join() === end.match(UNEVEN)?.join();
    // A percentage of scale cannot be added to a number.
    return isEven && !/^$|color-mix|scale[^)]*%/.test(mix(0.5)) && mix;
  };
  // Respelling would round off a start that was mixed here, and then many small steps would lead nowhere.
  return mixFrom(from) || mixFrom(respell(name, from));
}
