/** The name of an easing, taken apart. */
export interface Spelling {
  /** A key of `FAMILIES` if it is one of them, `'linear'`, or empty as in anime.js's `out(3)`. */
  readonly family: string;
  /** In lower case. */
  readonly mode: string;
  /** What stands in its brackets. */
  readonly numbers: readonly number[];
  /** Whether only GSAP writes it so: `expo`, `Expo.easeOut` and `back.out(2)`, but not `expo.out`. */
  readonly isGSAP: boolean;
}

/** The names that GSAP and tween.js have for a family. */
const ALIASES: Readonly<Record<string, string>> = {
  none: 'linear',
  power0: 'linear',
  power1: 'quad',
  power2: 'cubic',
  power3: 'quart',
  power4: 'quint',
  strong: 'quint',
  quadratic: 'quad',
  quartic: 'quart',
  quintic: 'quint',
  sinusoidal: 'sine',
  exponential: 'expo',
  circular: 'circ',
};

const PARTS = /^(inout|outin|in|out)?(.*?)(?:(ease)?(inout|outin|in|out|(?<=.)none))?$/;

/** A name without its case, its separators and its leading "ease". */
export const essence = (name: string): string => name.toLowerCase().replace(/^ease|(?!^)[-_.]/g, '');

/** Reads a name whose mode comes before its family, after it, or, as GSAP allows for `out`, nowhere. */
export function readSpelling(text: string): Spelling | undefined {
  const [, name, list] = /^([\w.-]+)(?:\(([^()]*)\))?$/.exec(text) ?? [];
  if (!name) return undefined;
  const [, before, word, infix, after] = PARTS.exec(essence(name))!;
  const family = Object.hasOwn(ALIASES, word) ? ALIASES[word] : word;
  // d3's `easeCubic` is an ease-in-out, so the default is not for a name that starts as its do.
  if (before ? after : !after && /^ease/i.test(name) && family !== 'linear') return undefined;
  const numbers = list?.trim() ? list.split(',').map(Number) : [];
  return { family, mode: before ?? after ?? 'out', numbers, isGSAP: !before && !!(infix || list || !after) };
}
