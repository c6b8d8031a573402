import { accepts } from '../css/declaration.js';
import { hold } from '../page/hold.js';
import { type Styled, subjectOf } from '../page/subject.js';

const PLAIN = /^(-?[\d.]+(px|%)|0)$/;

export const isLength = (text: string): boolean =>
  PLAIN.test(text) || (/\d/.test(text) && accepts('top', text));

/** The pixels of a CSS length on an element. A percentage is of `whole`, and `auto` is 0. */
export function pixelsOf(length: string, whole: number, element: Styled): number {
  const text = length.replace(/([\d.]+)%/g, (_, share) => `${(share * whole) / 100}px`);
  if (PLAIN.test(text) || text === 'auto') return parseFloat(text) || 0;
  // The browser works out the rest, in a property that layout does not depend on.
  const subject = subjectOf(element);
  const animation = hold(subject, { backgroundPositionX: [text, text] });
  const pixels = parseFloat(subject.computed.backgroundPositionX);
  animation.cancel();
  return pixels;
}
