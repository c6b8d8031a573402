import { remember } from '../script-run.js';

const DEGREES = 180 / Math.PI;

/** A transform function's name and its numbers. */
export type Step = [name: string, ...numbers: number[]];

/** The six numbers of a 2D matrix as a translation, a turn, a skew and a scale, which mix without collapsing. */
export function decompose([a, b, c, d, e, f]: readonly number[]): Step[] {
  // A mirror image is a negative scale, not half a turn.
  const area = a * d - b * c;
  const width = Math.hypot(a, b) * (area < 0 && a < d ? -1 : 1);
  const angle = width && Math.atan2(b / width, a / width);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const height = d * cos - c * sin;
  return [
    ['translate', e, f],
    ['rotate', angle * DEGREES],
    ['skewX', height && Math.atan((c * cos + d * sin) / height) * DEGREES],
    ['scale', width, height],
  ];
}

/** A 2D matrix as the shortest CSS list that gives it: the best guess at what its author wrote. */
export function listOf({ a, b, c, d, e, f }: DOMMatrix): string {
  const texts = decompose([a, b, c, d, e, f]).flatMap(([name, ...numbers], i) =>
    numbers.some((number) => Math.abs(number - +(name === 'scale')) > 1e-4)
      ? `${name}(${numbers.map((number) => number + ['px', 'deg', 'deg', ''][i]).join()})`
      : [],
  );
  return texts.join(' ') || 'none';
}

/** Undefined for a list that needs an element to work out, such as one with `var()`. */
export function matrixOf(list: string): DOMMatrix | undefined {
  return remember(list, () => {
    try {
      return new DOMMatrix(list);
    } catch {
      return undefined;
    }
  });
}
