import { refuse } from '../input/check.js';
import { lerp } from '../interpolate/lerp.js';
import { addArc } from './svg-arc.js';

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
const COMMAND = /([^-+.\d])[\s,]*/y;
const NUMBER = /([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[\s,]*/iy;
/** An arc's flags need nothing between them and what follows. */
const FLAG = /([01])[\s,]*/y;

/** Adds a quadratic curve or, with no handle, a line that is travelled at an even pace. */
export function addSegment(points: number[], end: number[], handle: number[] = []): void {
  const start = points.slice(-2);
  for (const node of [start, end])
    for (const i of [0, 1]) points.push(lerp(node[i], handle[i] ?? (start[i] + end[i]) / 2, 2 / 3));
  points.push(...end);
}

/** Reads SVG path data, in time linear in its length. `name` is what errors call it. */
export function readSvgPath(text: string, name: string): Subpath[] {
  // Where the last token started, and where the next one does.
  let [last, next] = [0, 0];
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = last = next;
    const [all, token] = pattern.exec(text) ?? [''];
    next += all.length;
    return token;
  };
  const fail = (what: string, wanted: string): never =>
    refuse(`${what}, at character ${last + 1} of ${name},`, text.slice(last, last + 12), wanted);

  const subpaths: Subpath[] = [];
  let pen = [0, 0];
  // The last control point, which S mirrors after a cubic and T after a quadratic.
  let handle = pen;
  let previous = '';
  let command = '';
  for (take(SPACE); next < text.length;) {
    // Values with no command repeat the last one.
    command = take(COMMAND) ?? (previous === 'Z' ? '?' : command);
    const kind = command.toUpperCase();
    if (!previous && kind !== 'M') fail('the text', 'SVG path data that starts with M');
    const count = COUNTS[COMMANDS.indexOf(kind)] ?? fail('a command', `one of ${COMMANDS}`);
    const values: number[] = [];
    for (let i = 0; i < count; i++) {
      const isFlag = kind === 'A' && (i === 3 || i === 4);
      if (!Number.isFinite((values[i] = +take(isFlag ? FLAG : NUMBER)!)))
        fail(`each of the ${count} values after ${command}`, isFlag ? 'a flag, 0 or 1' : 'a finite number');
    }

    const isRelative = command !== kind;
    if (kind === 'H') values.push(isRelative ? 0 : pen[1]);
    if (kind === 'V') values.unshift(isRelative ? 0 : pen[0]);
    const arc = values.splice(0, kind === 'A' ? 5 : 0);
    const given = values.map((value, i) => (isRelative ? value + pen[i % 2] : value));
    if (kind === 'S' || kind === 'T') {
      const isSmooth = (kind === 'S' ? 'CS' : 'QT').includes(previous);
      given.unshift(...pen.map((value, i) => (isSmooth ? 2 * value - handle[i] : value)));
    }
    handle = given.slice(-4, -2);

    if (kind === 'M') subpaths.push({ points: given });
    else if (previous === 'Z' && kind !== 'Z') subpaths.push({ points: pen });
    const subpath = subpaths.at(-1)!;
    const { points } = subpath;
    pen = kind === 'Z' ? points.slice(0, 2) : given.slice(-2);
    if (kind === 'M') command = isRelative ? 'l' : 'L';
    else if (kind === 'Z') subpath.isClosed = true;
    else if (given.length === 6) points.push(...given);
    else if (arc[0] && arc[1]) addArc(points, pen, arc);
    else addSegment(points, pen, handle);
    previous = kind;
  }
  return subpaths;
}
