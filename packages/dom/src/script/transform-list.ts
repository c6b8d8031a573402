import { lerp } from '@ease/core';
import type { Mix } from '@ease/core/adapter';
import { decompose, type Step } from '../css/matrix.js';

export const NUMBER = /[-+]?(?:\d*\.\d+|\d+\.?)(?:e[-+]?\d+)?/gi;
const STEP = /(matrix|translate|scale|rotate|skew[XY])\s*\(([^)a-df-z%]*)\)/g;

/** Undefined if the text is no list in SVG's syntax. */
function stepsOf(text: string): Step[] | undefined {
  if (/[^\s,]/.test(text.replace(STEP, '').replace('none', ''))) return undefined;
  return [...text.matchAll(STEP)].flatMap(([, name, list]) => {
    const numbers = (list.match(NUMBER) ?? []).map(Number);
    return name === 'matrix' ? decompose(numbers) : [[name, ...numbers] as Step];
  });
}

const identityOf = ([name]: Step): Step => [name, +(name === 'scale')];

/** A step with as many numbers as its partner. No turn has no centre of its own. */
function pad([name, ...numbers]: Step, [, ...others]: Step): number[] {
  const isUnturned = name === 'rotate' && !numbers[0];
  return Array.from(
    { length: Math.max(numbers.length, others.length) },
    (_, i) => numbers[i] ?? (name === 'scale' ? numbers[0] : isUnturned ? others[i] : 0),
  );
}

/** Mixes two SVG transform lists step by step. Undefined if either is no such list. */
export function mixTransformLists(from: string, to: string): Mix<string> | undefined {
  const [a, b] = [stepsOf(from), stepsOf(to)];
  if (!a || !b) return undefined;
  const pairs: [Step, Step][] = [];
  while (a.length || b.length) {
    // A step that the other list lacks begins or ends as one that does nothing.
    const isShared = a[0]?.[0] === b[0]?.[0];
    const isGoing = !isShared && a.length > 0 && !b.some(([name]) => name === a[0][0]);
    const first = isShared || isGoing ? a.shift() : undefined;
    const second = isGoing ? undefined : b.shift();
    pairs.push([first ?? identityOf(second!), second ?? identityOf(first!)]);
  }
  const steps = pairs.map(([first, second]) => [first[0], pad(first, second), pad(second, first)] as const);
  return (progress) =>
    steps
      .map(
        ([name, start, end]) => `${name}(${start.map((each, i) => lerp(each, end[i], progress)).join(' ')})`,
      )
      .join(' ');
}
