import { mixNumberStrings, unitOf } from '@ease/core/adapter';
import { splitValue } from './declaration.js';
import { isLazy, type Sum, textOf, type Value, valueOf } from './value.js';

/** Terms smaller than this are dropped from a sum. */
const NEGLIGIBLE = 1e-7;
/** Engines refuse a `calc()` of more than 100 operands. */
const MAX_TERMS = 24;

/** Adds an amount term by term, so that amounts which differ only in their numbers share their terms. */
function addText(sum: Sum, text: string, weight: number): void {
  const unit = unitOf(text);
  const [inner, ...more] = splitValue(text.replace(/^(calc)?\((.*)\)$/s, '$2'));
  const signAt = more.findLastIndex((part) => part === '+' || part === '-');
  const add = (term: string, factor: number): void => void sum.set(term, (sum.get(term) ?? 0) + factor);
  if (unit !== undefined) add(1 + unit, weight * parseFloat(text));
  else if (signAt >= 0) {
    addText(sum, [inner, ...more.slice(0, signAt)].join(' '), weight);
    addText(sum, more.slice(signAt + 1).join(' '), more[signAt] === '-' ? -weight : weight);
  } else if (more[0] === '*' && unitOf(inner) === '') addText(sum, more.slice(1).join(' '), weight * +inner);
  else if (more.at(-2) === '*' && unitOf(more.at(-1)) === '')
    addText(sum, [inner, ...more.slice(0, -2)].join(' '), weight * +more.at(-1)!);
  else if (unitOf(inner) !== undefined && !more.length) addText(sum, inner, weight);
  else add(text, weight);
}

function addValue(sum: Sum, value: Value, weight: number, unit: string): void {
  if (value instanceof Map)
    value.forEach((factor, term) => sum.set(term, (sum.get(term) ?? 0) + factor * weight));
  else if (isLazy(value) && !value.text) {
    addValue(sum, value.from, weight * (1 - value.progress), unit);
    addValue(sum, value.to, weight * value.progress, unit);
  } else addText(sum, textOf(value, unit), weight);
}

/** Goals such as `min(Npx, 50%)` each bring a term of their own. The first two become one. */
function shorten(sum: Sum): void {
  const terms = [...sum].filter(([term]) => unitOf(term) === undefined);
  if (terms.length < 2) return;
  const [[older, a], [newer, b]] = terms;
  sum.delete(older);
  sum.delete(newer);
  let term = a > b ? older : newer;
  try {
    term = mixNumberStrings(older, newer, '')(b / (a + b) || 0);
  } catch {
    // Terms that differ in more than their numbers go to the heavier.
  }
  addText(sum, term, a + b);
}

/** `a` times one weight plus `b` times another. */
export function sumOf(a: Value, weightOfA: number, b: Value, weightOfB: number, unit: string): Value {
  const sum: Sum = new Map();
  addValue(sum, a, weightOfA, unit);
  addValue(sum, b, weightOfB, unit);
  for (const [term, factor] of sum) if (sum.size > 1 && Math.abs(factor) < NEGLIGIBLE) sum.delete(term);
  if (sum.size > MAX_TERMS) shorten(sum);
  const [[term, factor]] = sum;
  const own = unitOf(term);
  return sum.size > 1 || own === undefined ? sum : valueOf(factor + own, unit);
}
