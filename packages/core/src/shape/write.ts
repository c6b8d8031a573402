import { lerp } from '../interpolate/lerp.js';

/** One subpath of a morph: the points of its cubics at each end, which correspond. */
export interface Morph {
  readonly ends: number[][];
  /** Whether Z ends it. */
  readonly isClosed: boolean | undefined;
  /** How large it is at each end, if it is a mere point at one. */
  readonly sizes?: number[];
}

const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const CURVE = 67;
const LINE = 76;
const MOVE = 77;
const CLOSE = 90;

// Text is gathered as character codes, since a string for each number would be most of a frame's garbage.
const CHUNK = 128;
const codes: number[] = [];
let count = 0;
let text = '';

function flush(): void {
  text += String.fromCharCode(...codes).slice(0, count);
  count = 0;
}

function put(code: number): void {
  codes[count++] = code | 0;
  if (count === CHUNK) flush();
}

/** Writes a whole number of steps as a decimal. */
function putNumber(steps: number, unit: number): void {
  if (steps < 0) put(MINUS);
  let rest = Math.abs(steps);
  let place = unit;
  while (place * 10 <= rest) place *= 10;
  for (; place >= unit || rest; rest %= place, place /= 10) {
    if (place * 10 === unit) put(POINT);
    put(ZERO + rest / place);
  }
}

/** Gives the path text of some morphs at each progress, with `unit` steps, a power of ten, to each whole number. */
export function writer(morphs: Morph[], unit: number): (t: number) => string {
  // For each number, the character before it and its two ends.
  const plans = morphs.map(({ ends, isClosed }) => {
    const [from, to] = ends;
    const plan: number[] = [];
    for (let i = 0; i < from.length; i++) {
      let code = i ? (i % 6 === 2 ? CURVE : SPACE) : MOVE;
      // A line has its handles at thirds.
      const isLine = (points: number[]): boolean =>
        [i, i + 1, i + 2, i + 3].every(
          (j) => Math.abs(points[j - 2] - 2 * points[j] + points[j + 2]) * unit < 4,
        );
      if (code === CURVE && ends.every(isLine)) {
        code = LINE;
        i += 4;
        // Z draws the last line.
        if (i + 2 === from.length && isClosed) break;
      }
      plan.push(code, from[i], to[i]);
    }
    return plan;
  });
  return (t) => {
    text = '';
    morphs.forEach(({ isClosed, sizes }, index) => {
      // Past its point it would grow again, and near it a stroke would be left as a dot.
      if (sizes && lerp(sizes[0], sizes[1], t) * unit < 100) return;
      const plan = plans[index];
      for (let i = 0; i < plan.length; i += 3) {
        put(plan[i]);
        putNumber(Math.round(lerp(plan[i + 1], plan[i + 2], t) * unit), unit);
      }
      if (isClosed) put(CLOSE);
    });
    flush();
    return text;
  };
}
