import { lerp } from '@ease/core';
import { splitAxes } from '../css/axes.js';
import { splitValue } from '../css/declaration.js';
import { hasWebAnimations } from '../css/engine.js';
import { matrixOf } from '../css/matrix.js';
import { propertyOf } from '../css/property.js';
import { sumOf } from '../css/sum.js';
import { isLazy, textOf, type Value } from '../css/value.js';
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

/**
 * CSS applies `scale` and `rotate` outside `transform`, so they would also scale and turn the offset that it
 * gives. This term of `translate` takes that back, and so leaves `transform` to the page.
 */
export class Pivot implements Term {
  readonly values: readonly Value[];
  /** The scale and turn that the page gave it, which put it where it stands. */
  readonly #turn: DOMMatrix;
  readonly #size: number[];
  #last: { transform: Value; placement: Placement };

  constructor(subject: Subject) {
    const element = subject.element as HTMLElement;
    this.values = PIVOT_AXES.map((prop) => valueOf(subject, prop));
    this.#turn = turnOf(this.values) ?? new DOMMatrix();
    const transform = this.values[3];
    this.#last = { transform, placement: placementOf(transform) ?? Array<number>(6).fill(0) };
    const hasShares = this.#last.placement.slice(2).some(Boolean);
    this.#size = hasShares
      ? revealed([subject], () => [element.offsetWidth || 0, element.offsetHeight || 0])
      : [0, 0];
  }

  isStraight([x, y, angle, transform]: readonly (StyleTrack | undefined)[]): boolean {
    return !angle && !(transform && (x ?? y));
  }

  adjust([x, y, z]: readonly Value[], values: readonly Value[]): Value[] {
    const transform = values[3];
    if (transform !== this.#last.transform)
      this.#last = { transform, placement: placementOf(transform) ?? this.#last.placement };
    const { placement } = this.#last;
    const before = this.#turn;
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
