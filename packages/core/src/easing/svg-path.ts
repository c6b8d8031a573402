import { refuse } from '../input/check.js';
import { lerp } from '../interpolate/lerp.js';
import { arcToCubics } from './svg-arc.js';

/** One stroke of a path. */
export interface Subpath {
  /** The x and y of its start, then of two handles and an end for each line or curve, as a cubic Bézier. */
  readonly points: number[];
  /** Whether Z ends it. The line that Z draws is not among the points. */
  isClosed?: boolean;
}

const COMMANDS = 'MLHVCSQTAZ';
/** How many values each command takes. */
const COUNTS = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];
const SPACE = /[\s,]*/y;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
/** An arc's flags need nothing between them and what follows. */
const FLAG = /[01]/y;

/** Adds a quadratic curve or, with no handle, a line that is travelled at an even pace. */
export function addSegment(points: number[], x: number, y: number, handle?: number[]): void {
  const [x0, y0] = points.slice(-2);
  const [handleX, handleY] = handle ?? [(x0 + x) / 2, (y0 + y) / 2];
  const share = 2 / 3;
  points.push(lerp(x0, handleX, share), lerp(y0, handleY, share));
  points.push(lerp(x, handleX, share), lerp(y, handleY, share), x, y);
}

/** Reads SVG path data, in time linear in its length. `name` is what errors call it. */
export function readSvgPath(text: string, name: string): Subpath[] {
  let place = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = place;
    return pattern.test(text) ? text.slice(place, (place = pattern.lastIndex)) : '';
  };
  const fail = (what: string, wanted: string, at = place): never =>
    refuse(`${what}, at character ${at + 1} of ${name},`, text.slice(at, at + 12), wanted);
  const readValues = (count: number, isArc: boolean): number[] => {
    const values: number[] = [];
    for (let i = 0; i < count; i++) {
      const at = place;
      const isFlag = isArc && (i === 3 || i === 4);
      values[i] = parseFloat(take(isFlag ? FLAG : NUMBER));
      if (!Number.isFinite(values[i]))
        fail(
          `each of the ${count} values after ${command}`,
          isFlag ? 'a flag, 0 or 1' : 'a finite number',
          at,
        );
      take(SPACE);
    }
    return values;
  };

  const subpaths: Subpath[] = [];
  let [x, y] = [0, 0];
  // The last control point, which S mirrors after a cubic and T after a quadratic.
  let handle = [x, y];
  let previous = '';
  let command = '';
  for (take(SPACE); place < text.length;) {
    const at = place;
    // Values with no command repeat the last one.
    if (previous === 'Z' || !/[-+.\d]/.test(text[at])) command = text[place++];
    const kind = command.toUpperCase();
    if (!previous && kind !== 'M') fail('the text', 'SVG path data that starts with M', at);
    const count = COUNTS[COMMANDS.indexOf(kind)] ?? fail('a command', `a letter of ${COMMANDS}`, at);
    take(SPACE);
    const values = readValues(count, kind === 'A');

    const isRelative = command !== kind;
    if (kind === 'H') values.push(isRelative ? 0 : y);
    if (kind === 'V') values.unshift(isRelative ? 0 : x);
    const arc = values.splice(0, kind === 'A' ? 5 : 0);
    const given = isRelative ? values.map((value, i) => value + (i % 2 ? y : x)) : values;
    if (kind === 'S' || kind === 'T') {
      const isSmooth = (kind === 'S' ? 'CS' : 'QT').includes(previous);
      given.unshift(...(isSmooth ? [2 * x - handle[0], 2 * y - handle[1]] : [x, y]));
    }
    handle = given.slice(-4, -2);

    if (kind === 'M') subpaths.push({ points: given });
    else if (previous === 'Z' && kind !== 'Z') subpaths.push({ points: [x, y] });
    const subpath = subpaths.at(-1)!;
    const { points } = subpath;
    const [endX, endY] = kind === 'Z' ? points : given.slice(-2);
    if (kind === 'M') command = isRelative ? 'l' : 'L';
    else if (kind === 'Z') subpath.isClosed = true;
    else if (given.length === 6) points.push(...given);
    else if (!arc[0] || !arc[1]) addSegment(points, endX, endY, handle.length ? handle : undefined);
    // An arc that ends where it starts is left out.
    else if (endX !== x || endY !== y) points.push(...arcToCubics(x, y, arc, endX, endY));
    x = endX;
    y = endY;
    previous = kind;
  }
  return subpaths;
}
