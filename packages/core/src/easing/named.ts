import { explainEasing } from '../hints/easing.js';
import { refuse } from '../input/check.js';
import { backIn, OVERSHOOT } from './back.js';
import { KEYWORDS } from './css-keywords.js';
import type { Easing } from './easing.js';
import { elasticIn } from './elastic.js';
import { FAMILIES } from './families.js';
import { linear } from './linear.js';
import { mirror, mirrorHalf } from './mirror.js';
import { powerIn } from './power.js';
import { essence, readSpelling, type Spelling } from './spelling.js';

/** In the order of a family's easings. Only anime.js has the last. */
const MODES = ['in', 'out', 'inout', 'outin'];

/** GSAP's exponential curve, which it blends with t⁶ to make it start at 0. */
const blendedExpo: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : 2 ** (10 * t - 10) * t + t ** 6 * (1 - t));

/** The ease-in of a name from GSAP, anime.js or tween.js. */
function easeInOf({ family, mode, numbers, isGSAP }: Spelling): Easing | undefined {
  const [size, period = isGSAP && mode === 'inout' ? 0.45 : 0.3] = numbers;
  // Beyond these bounds, the curves are no longer finite.
  if (!numbers.every((number) => (number > 1e-9 && number < 1e9) || (number === 0 && family === 'back')))
    return undefined;
  if (family === 'elastic' && numbers.length < 3) {
    // No wobble can be smaller than 1. GSAP makes such a one slower instead.
    const slowing = isGSAP && size < 1 ? size : 1;
    const amplitude = Math.max(size ?? 1, 1);
    // They shift a larger wobble the other way than `elastic` and d3 do.
    return elasticIn(amplitude, period / slowing, -Math.acos(1 / amplitude));
  }
  if (numbers.length > 1) return undefined;
  if (family === 'back') return backIn(size ?? OVERSHOOT);
  if (!family && !isGSAP) return powerIn(size ?? 1.68);
  if (numbers.length) return undefined;
  return family === 'expo' && isGSAP ? blendedExpo : FAMILIES[family]?.[0];
}

function curveOf(spelling: Spelling): Easing | undefined {
  const { family, mode, numbers, isGSAP } = spelling;
  if (family === 'linear' && !numbers.length) return linear;
  const place = MODES.indexOf(mode);
  const named = FAMILIES[family]?.[place];
  if (named && !numbers.length && !(isGSAP && /expo|elastic/.test(family))) return named;
  const easeIn = easeInOf(spelling);
  return easeIn && [easeIn, mirror(easeIn), mirrorHalf(easeIn), mirrorHalf(mirror(easeIn))][place];
}

/** The easing of this name, or for a CSS keyword the text it stands for. An unknown name is an error. */
export function findNamed(name: string): Easing | string {
  // No name is as long as this, with its numbers, so the rest would only cost time.
  const text = name.slice(0, 80);
  for (const keyword in KEYWORDS) if (name && essence(keyword) === essence(text)) return KEYWORDS[keyword];
  const spelling = text === name && readSpelling(text);
  const easing = spelling && curveOf(spelling);
  if (easing) return easing;
  explainEasing(name);
  return refuse('an easing', name, `a CSS easing or a known name such as 'easeOutCubic'`);
}
