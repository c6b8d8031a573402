import { mixNumberStrings, unitOf } from '@ease/core/adapter';
import { splitValue } from './declaration.js';
import { isLazy, type Sum, textOf, type Value } from './value.js';

/** Terms smaller than this are dropped from a sum. */
const NEGLIGIBLE = 1e-7;
/** Engines refuse a `calc()` of more than 100 operands. */
const MAX_TERMS = 24;

const addTerm = (sum: Sum, term: string, factor: number): void =>
  void sum.set(term, (sum.get(term) ?? 0) + factor);

/** Adds an amount term by term, so that amounts which differ only in their numbers share their terms. */
function addText(sum: Sum, text: string, weight: number): void {
  const unit = unitOf(text);
  if (unit !== undefined) return addTerm(sum, 1 + unit, weight * parseFloat(text));
  const parts = splitValue(text.replace(/^(calc)?\((.*)\)$/s, '$2'));
  const add = (some: string[], factor: number): void => addText(sum, `(${some.join(' ')})`, weight * factor);
  const sign = parts.findLastIndex((part) => part === '+' || part === '-');
  const factor = parts.findIndex((part, i) => unitOf(part) === '' && parts[i ? i - 1 : 1] === '*');
  if (sign > 0) {
    add(parts.slice(0, sign), 1);
    add(parts.slice(sign + 1), parts[sign] === '-' ? -1 : 1);
  } else if (factor >= 0) add(parts.toSpliced(factor && factor - 1, 2), +parts[factor]);
  else if (parts.length === 1 && parts[0] !== text) addText(sum, parts[0], weight);
  else addTerm(sum, text, weight);
}

function addValue(sum: Sum, value: Value, weight: number, unit: string): void {
  if (typeof value === 'number') addTerm(sum, 1 + unit, weight * value);
  else if (value instanceof Map) value.forEach((factor, term) => addTerm(sum, term, factor * weight));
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
  const own = sum.size > 1 ? undefined : unitOf(term);
  return own === undefined ? sum : own && own !== unit ? factor + own : factor;
}
