import { KEYWORDS } from '../easing/css-keywords.js';
import { FAMILIES } from '../easing/families.js';
import { essence } from '../easing/spelling.js';
import { describe, isObject, refuse } from '../input/check.js';
import { nearest } from './nearest.js';

/** Text from other libraries that is a function here, or has no like. */
const FIXES: readonly (readonly [RegExp, string])[] = [
  [/^spring/i, 'Import spring, and give spring({ stiffness, damping, mass }) or spring({ bounce })'],
  [/^(inertia|decay)/i, 'Import decay, and give decay({ velocity })'],
  [/^m[\s\d.-]/i, 'Import pathEasing, and give it this path'],
  [/^anticipate$/i, 'Import anticipate from Motion, and give the function itself'],
  [/^(slow|rough|expoScale|custom)/i, `Give the function that gsap.parseEase() makes of it`],
  [/^power([5-9]|\d\d)/i, `GSAP's powers end at power4. Give power({ exponent }), where power4 is 5`],
];

/** Each way to spell a name, as its essence, and the name to suggest for it. */
function spellings(): Map<string, string> {
  const names = new Map(['linear', ...Object.keys(KEYWORDS)].map((name) => [essence(name), name]));
  for (const mode of ['In', 'Out', 'InOut']) {
    for (const family in FAMILIES) {
      const proper = `ease${mode}${family[0].toUpperCase()}${family.slice(1)}`;
      names.set(essence(proper), proper).set(essence(family + mode), proper);
    }
    for (const power of [1, 2, 3, 4]) {
      const name = `power${power}.${mode[0].toLowerCase()}${mode.slice(1)}`;
      names.set(essence(name), name);
    }
  }
  return names;
}

/** Throws for a name that is unknown, if it can tell what was meant. */
export function explainEasing(name: string): void {
  const wanted = 'a CSS easing or a known name';
  const fix = FIXES.find(([pattern]) => pattern.test(name))?.[1];
  if (fix) throw new TypeError(`Ease: an easing must be ${wanted}, but is ${describe(name)}. ${fix}`);
  const [bare, list] = name.slice(0, 30).split('(');
  const word = essence(bare);
  const names = spellings();
  if (list !== undefined && names.has(word))
    refuse(
      'an easing',
      name,
      'a name whose numbers are above 0: one for back or a bare mode, two for elastic, and else none',
    );
  if (Object.hasOwn(FAMILIES, word))
    refuse('an easing', name, `a name with its mode, such as '${names.get(`${word}inout`)}'`);
  const meant = nearest(word, [...names.keys()], word.length / 2);
  if (meant) refuse('an easing', name, `${wanted} (the nearest is '${names.get(meant)}')`);
}

/** Throws for the settings of a spring that are given in place of one. */
export function explainEase(name: string, input: unknown): void {
  if (isObject(input) && ['stiffness', 'damping', 'bounce'].some((key) => key in input))
    refuse(name, input, 'an easing function: import spring, and give these settings to it');
}
