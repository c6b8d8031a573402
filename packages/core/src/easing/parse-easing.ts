import { refuse } from '../input/check.js';
import { checkText } from '../input/parameters.js';
import { lerp } from '../interpolate/lerp.js';
import { cubicBezier } from './cubic-bezier.js';
import type { Easing } from './easing.js';
import { findNamed } from './named.js';
import { piecewise } from './piecewise.js';
import { type StepPosition, steps } from './steps.js';

const parsed = /* @__PURE__ */ new Map<string, Easing>();

/**
 * Reads any CSS `<easing-function>` without `calc()` or `var()`, a Bézier's four numbers, a named easing however it
 * is spelled (`'easeOutCubic'`, `'cubicOut'`), or a name from GSAP, anime.js or tween.js (`'power2.out'`).
 */
export function parseEasing(text: string): Easing {
  let easing = parsed.get(text);
  if (!easing) {
    checkText('an easing', text);
    easing = parse(text);
    if (parsed.size > 255) parsed.clear();
    parsed.set(text, easing);
  }
  return easing;
}

const EXAMPLES: Record<string, string | undefined> = { steps: '4, jump-end', linear: '0, 0.8 25%, 1' };
const exampleOf = (name: string): string => EXAMPLES[name] ?? '0.4, 0, 0.2, 1';

// Every pattern here runs in linear time: none has two ways to match the same run of characters.
function parse(text: string): Easing {
  const source = text
    .replace(/\/\*.*?(\*\/|$)/gs, ' ')
    .replace(
      /\\(?:([\da-f]{1,6})\s?|(.))/gi,
      (_, hex: string, plain?: string) => plain ?? String.fromCharCode(parseInt(hex, 16)),
    )
    .trim()
    .replace(/;$/, '')
    .trim();
  const call = /^\[?\s*[\d.]/.test(source)
    ? `cubic-bezier(${source.replace(/^\[(.*)\]$/s, '$1')})`
    : source.toLowerCase();
  const [, name, body] = /^(linear|steps|cubic-?bezier)\((.*)/s.exec(call) ?? [];
  if (!name) {
    const meaning = findNamed(source);
    return typeof meaning === 'string' ? parseEasing(meaning) : meaning;
  }

  const expect = (isRight: unknown): void => {
    if (!isRight || !body.endsWith(')'))
      refuse('an easing', text, `like ${name}(${exampleOf(name)}), without calc() or var()`);
  };
  if (name === 'steps') {
    const match = /^\s*([+-]?\d+)\s*(?:,\s*([a-z-]+)\s*)?\)$/.exec(body);
    expect(match);
    return steps(+match![1], match![2] as StepPosition);
  }
  const list = body.slice(0, -1).split(',').map(readArgument);
  if (name === 'linear') {
    expect(list.length > 1 && list.every(({ shape }) => /^(NP?P?|PP?N)$/.test(shape)));
    return piecewise(placeStops(list));
  }
  expect(list.map(({ shape }) => shape).join() === 'N,N,N,N');
  return cubicBezier(...(list.map(({ value }) => value) as Parameters<typeof cubicBezier>));
}

interface Argument {
  /** Its tokens, with N for a number and P for a percentage. */
  shape: string;
  value: number;
  /** Its percentages, as shares of 1. */
  times: number[];
}

function readArgument(text: string): Argument {
  let value = 0;
  const times: number[] = [];
  const shape = text.replace(
    /\s|([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%?)/g,
    (_, digits?: string, percent?: string) => {
      if (!digits) return '';
      if (percent) times.push(+digits / 100);
      else value = +digits;
      return percent ? 'P' : 'N';
    },
  );
  return { shape, value, times };
}

/** CSS Easing 2, "create a linear easing function": times never go back, and missing ones are spread evenly. */
function placeStops(stops: Argument[]): [number, number][] {
  const points: [number, number][] = [];
  let latest = -Infinity;
  let waiting: number[] = [];
  stops.forEach(({ value, times }, i) => {
    if (!times.length) {
      if (i === 0) times = [0];
      else if (i === stops.length - 1) times = [1];
      else waiting.push(value);
    }
    for (const time of times) {
      const next = Math.max(latest, time);
      waiting.forEach((held, j) => points.push([lerp(latest, next, (j + 1) / (waiting.length + 1)), held]));
      waiting = [];
      points.push([next, value]);
      latest = next;
    }
  });
  return points;
}
