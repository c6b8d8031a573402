import { clamp, lerp } from '@ease/core';
import { splitAxes } from '../css/axes.js';
import { splitValue } from '../css/declaration.js';
import { hasWebAnimations } from '../css/engine.js';
import { matrixOf } from '../css/matrix.js';
import { propertyOf } from '../css/property.js';
import { sumOf } from '../css/sum.js';
import { isLazy, isSameList, textOf, type Value } from '../css/value.js';
import { readPresent } from '../page/present.js';
import { revealed } from '../page/reveal.js';
import type { Subject } from '../page/subject.js';
import { remember } from '../script-run.js';
import type { StyleTrack } from './motion.js';
import { findState, type Term } from './property-state.js';

/** The props that a pivot's axes follow. */
export const PIVOT_AXES = ['scaleX', 'scaleY', 'rotate', 'transform'];

/** How far a `transform` moves a box: x and y in pixels, then for each pixel of width, then of height. */
type Placement = readonly number[];

const TRANSLATION = /translate(Y?)\w*\(((?:[^()]|\([^()]*\))*)\)/g;
const PERCENTAGE = /-?[\d.]+(e-?\d+)?%/g;

function placementOf(transform: Value): Placement | undefined {
  if (isLazy(transform) && !transform.text) {
    const [from, to] = [placementOf(transform.from), placementOf(transform.to)];
    return to && from?.map((number, i) => lerp(number, to[i], transform.progress));
  }
  const text = textOf(transform, '');
  return remember(`place ${text}`, () => measurePlacement(text));
}

function measurePlacement(text: string): Placement | undefined {
  const offsetFor = (...size: number[]): number[] => {
    const list = text.replace(TRANSLATION, (whole, isY: string, lengths: string) => {
      const inPixels = splitValue(lengths, /,/).map((length, i) =>
        length.replace(PERCENTAGE, (share) => `${(parseFloat(share) / 100) * size[isY ? 1 : i]}px`),
      );
      return whole.replace(lengths, inPixels.join());
    });
    const matrix = matrixOf(list);
    return [matrix?.e ?? NaN, matrix?.f ?? NaN];
  };
  const fixed = offsetFor(0, 0);
  const growth = [...offsetFor(1000, 0), ...offsetFor(0, 1000)].map((far, i) => (far - fixed[i % 2]) / 1000);
  return isNaN(fixed[0]) ? undefined : [...fixed, ...growth];
}

/** The present value of one of a pivot's props. */
export function valueOf(subject: Subject, prop: string): Value {
  const property = propertyOf(prop);
  const axis = property.axes.indexOf(prop);
  return (
    findState(subject, property.name)?.valueNow(axis) ??
    splitAxes(property, readPresent(subject, property))[axis]
  );
}

/** Whether a subject's `transform` moves it from where layout put it. */
export function isPlaced(subject: Subject): boolean {
  const transform = hasWebAnimations() ? valueOf(subject, 'transform') : 'none';
  return transform !== 'none' && !!placementOf(transform)?.some(Boolean);
}

const turnOf = ([x, y, angle]: readonly Value[]): DOMMatrix | undefined =>
  matrixOf(`rotate(${textOf(angle, 'deg')}) scale(${textOf(x, '')}, ${textOf(y, '')})`);

const round = (number: number): number => Math.round(number * 1e4) / 1e4;

/** The scales and the turn that do nothing. */
const REST = [1, 1, 0];

/**
 * The scale or turn at whose place an element is kept. From the page's own to none, that is wherever CSS puts it, so
 * that it neither jumps at the one nor is displaced at the other.
 */
function standingOf(own: Value, now: Value, rest: number): Value {
  if (typeof own !== 'number' || typeof now !== 'number') return own;
  return clamp(now, Math.min(own, rest), Math.max(own, rest));
}

const isFlat = ([x, y]: readonly Value[]): boolean => x === 0 || y === 0;

/**
 * CSS applies `scale` and `rotate` outside `transform`, so they would also scale and turn the offset that it
 * gives. This term of `translate` takes that back, and so leaves `transform` to the page.
 */
export class Pivot implements Term {
  readonly values: readonly Value[];
  close: (() => void) | undefined;
  readonly #subject: Subject;
  /** The scales and turn that the page gave it, which put it where it stands. One that is flat stands nowhere. */
  readonly #own: readonly Value[];
  #size = [0, 0];
  #last: { transform: Value; placement: Placement };

  /** A tween that comes back after its end brings its `former` pivot, as the page's own values are gone by then. */
  constructor(subject: Subject, former?: Pivot) {
    const values = (this.values = PIVOT_AXES.map((prop) => valueOf(subject, prop)));
    const transform = values[3];
    this.#subject = subject;
    this.#own = former ? former.#own : isFlat(values) ? REST : values.slice(0, 3);
    this.#last = { transform, placement: placementOf(transform) ?? Array<number>(6).fill(0) };
    this.measure(transform);
  }

  /** Reads the size of its box, if this `transform` has shares of that. Tells whether the size has changed. */
  measure(transform: Value): boolean {
    if (!placementOf(transform)?.slice(2).some(Boolean)) return false;
    const element = this.#subject.element as HTMLElement;
    const before = this.#size;
    this.#size = revealed([this.#subject], () => [element.offsetWidth || 0, element.offsetHeight || 0]);
    return !isSameList(before, this.#size);
  }

  isStraight([x, y, angle, transform]: readonly (StyleTrack | undefined)[]): boolean {
    return !angle && !((transform || !isSameList(this.#own, REST)) && (x ?? y));
  }

  adjust([x, y, z]: readonly Value[], values: readonly Value[], isIdle: boolean): Value[] {
    if (isIdle && isFlat(values)) return [x, y, z];
    const transform = values[3];
    if (transform !== this.#last.transform)
      this.#last = { transform, placement: placementOf(transform) ?? this.#last.placement };
    const { placement } = this.#last;
    const before = turnOf(this.#own.map((own, i) => standingOf(own, values[i], REST[i]))) ?? new DOMMatrix();
    const now = turnOf(values) ?? before;
    const rows = [
      [before.a - now.a, before.c - now.c],
      [before.b - now.b, before.d - now.d],
    ];
    const shifted = [x, y].map((own, axis) => {
      const [fixed, ...shares] = [0, 2, 4].map(
        (i) => rows[axis][0] * placement[i] + rows[axis][1] * placement[i + 1],
      );
      // A percentage follows the box as it changes size, but only along its own axis.
      const pixels = round(fixed + shares[1 - axis] * this.#size[1 - axis]);
      const percent = round(shares[axis] * 100);
      const offset = new Map(Object.entries({ '1px': pixels, '1%': percent }));
      return pixels || percent ? sumOf(own, 1, offset, 1, 'px') : own;
    });
    return [...shifted, z];
  }
}
