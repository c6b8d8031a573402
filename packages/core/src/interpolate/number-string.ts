import { explainEmptyStart } from '../hints/props.js';
import { checkNumber, describe } from '../input/check.js';
import { lerp } from './lerp.js';

// An `e` is an exponent only before digits, so `1em` is a number and a unit. Hex digits are no numbers.
const NUMBER = /(?<!#\w{0,8})([-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?)/i;
const COLOR = /^\s*(#[\da-f]{3,8}\s*$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\()/i;

/** The unit of a length such as `'10px'`; '' for a number, and undefined for anything else. */
export function unitOf(value: unknown): string | undefined {
  if (typeof value === 'number') return '';
  const parts = typeof value === 'string' ? value.split(NUMBER, 4) : [];
  return parts.length === 3 && !parts[0] && /^[a-z%]*$/i.test(parts[2]) ? parts[2] : undefined;
}

/** Mixes two strings that differ only in their numbers. `name` is the property, for the error. */
export function mixNumberStrings(from: unknown, to: unknown, name: string): (progress: number) => string {
  const [a, b] = [from, to].map((value) =>
    typeof value === 'string' && !COLOR.test(value) ? value.split(NUMBER) : [],
  );
  if (!a.length || a.length !== b.length || a.some((part, i) => i % 2 === 0 && part !== b[i])) {
    explainEmptyStart(from, to, name);
    throw new TypeError(
      `Ease: ${name} cannot go from ${describe(from)} to ${describe(to)}. Give values that differ only in ` +
        `their numbers, or the option interpolate: for colours, mixColor from '@ease/core/color'`,
    );
  }
  for (let i = 1; i < a.length; i += 2) if (a[i] !== b[i]) checkNumber(`a number in ${name}`, +b[i] - +a[i]);
  return (progress) => {
    let text = a[0];
    for (let i = 1; i < a.length; i += 2) {
      // Numbers that touch, as in SVG's `10-5`, need a space once a sign may go.
      const gap = i > 1 && !a[i - 1] && (a[i] !== b[i] || a[i - 2] !== b[i - 2]) ? ' ' : '';
      text += gap + (a[i] === b[i] ? a[i] : lerp(+a[i], +b[i], progress)) + a[i + 1];
    }
    return text;
  };
}
