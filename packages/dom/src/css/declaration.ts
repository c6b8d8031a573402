import { refuse } from '@ease/core/adapter';

/** Longhands and their values. Those of a shorthand that holds `var()` are ''. */
export type Longhands = readonly (readonly [name: string, text: string])[];

const KEPT = 2000;
const parsed = /* @__PURE__ */ new Map<string, Longhands>();
let scratch: CSSStyleDeclaration | undefined;

/** Gives the parser a document of its own, which loads nothing and is never in quirks mode. */
export function prepareParser(element: Element): void {
  // That of an iframe would keep the iframe alive.
  scratch ??= (globalThis.document ?? element.ownerDocument).implementation.createHTMLDocument('').body.style;
}

/** What the browser makes of `name: text`: nothing if it is invalid. */
export function parse(name: string, text: string): Longhands {
  const key = `${name.length} ${name}${text}`;
  let longhands = parsed.get(key);
  if (!longhands) {
    const style = scratch!;
    style.cssText = '';
    style.setProperty(name, text);
    longhands = Array.from(style, (each) => [each, style.getPropertyValue(each)]);
    if (parsed.size > KEPT) parsed.clear();
    parsed.set(key, longhands);
  }
  return longhands;
}

export const accepts = (name: string, text: string): boolean => parse(name, text).length > 0;

export const longhandsOf = (name: string): string[] => parse(name, 'initial').map(([each]) => each);

export const isColor = (text: unknown): boolean => typeof text === 'string' && accepts('color', text);

export function refuseValue(name: string, value: unknown): never {
  return refuse(name, value, 'a value that CSS allows for it');
}

/** The parts of a value or selector between its outermost spaces, or between other separators. */
export function splitValue(text: string, separator = /\s/): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += +'(['.includes(character) - +')]'.includes(character);
    if (depth || !separator.test(character)) parts[parts.length - 1] += character;
    else parts.push('');
  }
  return parts.filter(Boolean);
}
