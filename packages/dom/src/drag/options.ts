import type { EasingInput, PlayOptions } from '@ease/core';
import { checkChoice, checkNumber, refuse, resolveEasing } from '@ease/core/adapter';
import { checkOptions, type TweenOptions } from '../options.js';
import { isRelative } from '../keyframes.js';
import type { Axis, Point } from './point.js';

/** The least and the most of `x` and of `y`. A side that is left out is open. */
export interface DragBounds {
  readonly left?: number;
  readonly right?: number;
  readonly top?: number;
  readonly bottom?: number;
}

/** Where an element was let go, and where it is going. */
export interface DragRelease extends Point {
  /** In the units of `x` and `y` per second. */
  readonly velocity: Point;
  /** Where it will come to rest, with `snap` and `bounds` counted. */
  readonly landing: Point;
}

/** One axis may be left out. A number is for a drag that has an `axis`. */
export type SnapPoint = number | Partial<Point>;

export interface DragOptions {
  /** The only axis that it moves on. A touch across it scrolls the page. Default both. */
  axis?: Axis;
  /** An element or a selector to stay within, or to cover if that is the smaller. Or limits to `x` and `y`. */
  bounds?: Element | string | DragBounds;
  /** The share of a pull past the bounds that it follows, from 0 to 1. Default 0. */
  elastic?: number;
  /** Where it may land: on multiples of a step, at the nearest of some points, or where a function says. */
  snap?: number | readonly SnapPoint[] | ((landing: Point) => SnapPoint | undefined);
  /** The parts that it is dragged by. A selector is looked up within it first. Default the whole element. */
  handle?: string | Element | Iterable<Element>;
  /** The share of a throw's speed that is left after a second, as in `decay`. 0 is no throw. Default 0.135. */
  retention?: number;
  /** How far an arrow key moves it where there are no snap points. 0 leaves keys to the page. Default 20. */
  keyStep?: number;
  /** The easing of each move to a landing. Default: friction, or a spring with no bounce. */
  ease?: EasingInput;
  /** Whether it jumps to its landing for a user who prefers reduced motion. Default `'respect'`. */
  reducedMotion?: TweenOptions['reducedMotion'];
  /** Called when a pointer or a key takes hold of it. */
  onStart?: (position: Point) => void;
  /** Called each time it has moved: under the pointer, and in each frame on its way to a landing. */
  onMove?: (position: Point) => void;
  /** Called once for each `onStart`, when it is let go. */
  onRelease?: (release: DragRelease) => void;
  /** Called when it has come to rest at a landing. */
  onSettle?: (position: Point) => void;
  /** An `AbortSignal` that stops it. */
  signal?: PlayOptions['signal'];
}

const CALLBACKS = ['onStart', 'onMove', 'onRelease', 'onSettle'] as const;
const OTHERS = 'axis bounds elastic snap handle retention keyStep ease reducedMotion signal';

/** Throws unless `value` is an object with no key but these. */
function checkKeys(name: string, value: unknown, keys: readonly string[]): void {
  if (!value || typeof value !== 'object') refuse(name, value, `an object such as { ${keys.join(', ')} }`);
  for (const key in value) checkChoice(`a key of ${name}`, key, keys);
}

/** A place to move to. `'+=100'` counts from where the element is heading. */
export type Place = { readonly [Each in Axis]?: number | `${'+' | '-'}=${number}` };

/** Turns the relative amounts of a place into numbers. Anything else is left for `readPoint` to check. */
export function placeFrom(start: Point, place: Place): SnapPoint {
  const along = (axis: Axis): unknown => {
    const given = place[axis];
    const amount = isRelative(given) ? +(given as string).replace('=', '') : NaN;
    return isNaN(amount) ? given : start[axis] + amount;
  };
  return (place && typeof place === 'object' ? { x: along('x'), y: along('y') } : place) as SnapPoint;
}

/** Checks a place that the user gave. What it leaves out, and an axis that is locked, come from `rest`. */
export function readPoint(name: string, given: SnapPoint, rest: Point, axis: Axis | undefined): Point {
  const point: Partial<Point> = axis && typeof given === 'number' ? { [axis]: given } : (given as Point);
  if (!point || (point.x ?? point.y) === undefined)
    refuse(name, given, 'an object with x or y, or a number where there is an axis');
  const along = (each: Axis): number =>
    (axis ?? each) === each ? checkNumber(`${each} of ${name}`, point[each] ?? rest[each]) : rest[each];
  return { x: along('x'), y: along('y') };
}

export function checkSides(bounds: DragBounds): void {
  checkKeys('bounds', bounds, ['left', 'right', 'top', 'bottom']);
  for (const [low, high] of [
    ['left', 'right'],
    ['top', 'bottom'],
  ] as const) {
    const { [low]: least = -Infinity, [high]: most = Infinity } = bounds;
    if (least !== -Infinity) checkNumber(`bounds.${low}`, least);
    if (most !== Infinity) checkNumber(`bounds.${high}`, most, least);
  }
}

export function checkDragOptions(options: DragOptions): void {
  checkKeys('the options of drag()', options, [...OTHERS.split(' '), ...CALLBACKS]);
  const { axis, elastic = 0, snap, retention = 0, keyStep = 0, ease } = options;
  checkOptions(options);
  if (axis !== undefined) checkChoice('axis', axis, ['x', 'y']);
  if (checkNumber('elastic', elastic, 0) > 1) refuse('elastic', elastic, 'from 0 to 1');
  if (checkNumber('retention', retention, 0) >= 1) refuse('retention', retention, 'below 1');
  checkNumber('keyStep', keyStep, 0);
  if (Array.isArray(snap) && snap.length) {
    for (const point of snap) readPoint('a snap point', point, { x: 0, y: 0 }, axis);
  } else if (snap !== undefined && typeof snap !== 'function' && !(Number.isFinite(snap) && +snap > 0))
    refuse('snap', snap, 'a step above 0, a list of points or a function');
  if (ease !== undefined) resolveEasing(ease);
  for (const name of CALLBACKS) {
    const callback = options[name];
    if (callback !== undefined && typeof callback !== 'function') refuse(name, callback, 'a function');
  }
}
