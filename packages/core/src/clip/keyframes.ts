import type { Easing, SpringEasing } from '../easing/easing.js';
import { lastAtMost } from '../easing/last-at-most.js';
import { slopeAt } from '../easing/slope.js';
import { checkNumber, refuse } from '../input/check.js';
import { lerp } from '../interpolate/lerp.js';
import { mixNumberStrings, unitOf } from '../interpolate/number-string.js';
import type { Channel, Keyframes, Mix } from './channel.js';
import { eased } from './eased.js';
import type { Interpolate } from './options.js';
import type { Timing } from './timing.js';

/** A prop's value as it was given, before the start is known. */
export interface Given {
  /** The prop as errors name it. */
  readonly name: string;
  /** Two or more keyframes, of which any may be null or relative. */
  readonly values: readonly unknown[];
  /** The starting velocity, in units per second. */
  readonly velocity?: number;
  readonly interpolate?: Interpolate;
  /** A course of its own from the first value to the second, such as one axis of a path. */
  readonly course?: Mix;
}

export const isRelative = (value: unknown): value is string =>
  typeof value === 'string' && /^[-+]=/.test(value);

export const numberIn = (value: unknown): number =>
  typeof value === 'number' ? value : parseFloat(value as string);

function resolve(value: unknown, current: unknown, name: string, channel: Channel): unknown {
  if (!isRelative(value)) return value ?? current;
  const amount = value.slice(2).trim();
  const unit = unitOf(current);
  const sign = value[0] === '-' ? -1 : 1;
  const amountUnit = unitOf(amount) ?? refuse(name, value, `a relative value such as '+=10'`);
  if (unit === undefined || (amountUnit && amountUnit !== unit)) {
    return channel.add
      ? channel.add(current, sign * numberIn(amount) + amountUnit)
      : refuse(`the current ${name}`, current, `a number in the unit of '${value}'`);
  }
  const sum = checkNumber(name, numberIn(current) + sign * numberIn(amount));
  return typeof current === 'number' ? sum : sum + unit;
}

/** Whether an easing has a slope to correct at its start: it neither jumps, holds a step nor rises vertically. */
function startsSmoothly(ease: Easing): boolean {
  return ease(0.001) !== 0 && Math.abs(ease(1e-9)) * 1000 <= 2 * Math.abs(ease(1e-6)) + 1e-9;
}

/** The unit of values that are all numbers, or all lengths of one unit. Their amounts are then checked. */
function sharedUnit(values: readonly unknown[], name: string): string | undefined {
  const unit = unitOf(values[0]);
  if (unit === undefined) return undefined;
  for (let i = 1; i < values.length; i++)
    if (typeof values[i] !== typeof values[0] || unitOf(values[i]) !== unit) return undefined;
  for (let i = 0; i < values.length; i++) checkNumber(name, numberIn(values[i]));
  return unit;
}

function mixOf({ name, course, interpolate }: Given, channel: Channel, from: unknown, to: unknown): Mix {
  if (course) return course;
  const mix = interpolate
    ? interpolate(from as never, to as never)
    : channel.mix
      ? channel.mix(from, to, name)
      : mixNumberStrings(from, to, name);
  return typeof mix === 'function' ? mix : refuse('the result of interpolate', mix, 'a function');
}

const ONE_SEGMENT = [0, 1];

const evenTimes = (segments: number): number[] =>
  segments > 1 ? Array.from({ length: segments + 1 }, (_, i) => i / segments) : ONE_SEGMENT;

export class FixedKeyframes implements Keyframes {
  readonly values: readonly unknown[];
  readonly times: readonly number[];
  readonly eases: readonly Easing[];
  readonly mixes: readonly Mix[];
  /** The unit that all values share, if they are numbers or lengths. */
  readonly unit: string | undefined;
  /** How far a carried-over velocity moves the value, at each time from 0 to 1 in the first segment. */
  readonly kick: ((t: number) => number) | undefined;
  /** What the property held before. */
  readonly original: unknown;

  constructor(given: Given, timing: Timing, channel: Channel, current: unknown, inherited?: number) {
    const { name, interpolate, course } = given;
    const values = given.values.map((value) => resolve(value, current, name, channel));
    const first = values[0];
    const unit = course || (interpolate && typeof first !== 'number') ? undefined : sharedUnit(values, name);
    const segments = values.length - 1;
    const eases = Array<Easing>(segments);
    const mixes = Array<Mix>(segments);
    for (let i = 0; i < segments; i++) {
      eases[i] = timing.eases?.[i] ?? timing.ease;
      mixes[i] =
        unit === undefined
          ? mixOf(given, channel, values[i], values[i + 1])
          : this.#mixAmounts(numberIn(values[i]), numberIn(values[i + 1]));
    }
    this.values = values;
    this.unit = unit;
    this.original = current;
    this.times = timing.times?.length === values.length ? timing.times : evenTimes(segments);
    this.eases = eases;
    this.mixes = mixes;

    const velocity = given.velocity ?? (given.values[0] === null ? inherited : undefined);
    const { ease } = timing;
    const impulse = (ease as Partial<SpringEasing>).impulse;
    if (velocity !== undefined && unit !== undefined && (impulse || startsSmoothly(ease))) {
      const seconds = (timing.duration * (this.times[1] - this.times[0])) / 1000;
      const size = velocity * seconds - (numberIn(values[1]) - numberIn(first)) * slopeAt(ease, 0);
      this.kick = (t) => size * (impulse ? impulse(t) : t * (1 - t) ** 2);
    }
  }

  /** Whether it is no more than one segment between two numbers, over the whole play. */
  get isPlain(): boolean {
    const { values, times } = this;
    const isNumeric = this.unit !== undefined && typeof values[0] === 'number';
    return isNumeric && !this.kick && values.length === 2 && times[0] === 0 && times[1] === 1;
  }

  /** A number as a value of this property. */
  inUnit(amount: number): unknown {
    return typeof this.values[0] === 'number' ? amount : amount + this.unit!;
  }

  segmentAt(phase: number): number {
    return lastAtMost(this.times, phase, this.eases.length - 1);
  }

  /** The share of a segment's time that has passed. */
  timeAt(phase: number, segment: number): number {
    const from = this.times[segment];
    const to = this.times[segment + 1];
    return phase >= to ? 1 : (phase - from) / (to - from);
  }

  progressAt(phase: number, segment: number): number {
    return phase < this.times[0] ? 0 : eased(this.eases[segment], this.timeAt(phase, segment));
  }

  at(phase: number, inFirstPlay: boolean): unknown {
    if (phase < this.times[0]) return this.values[0];
    const segment = this.segmentAt(phase);
    const progress = this.progressAt(phase, segment);
    const kick = this.kick && inFirstPlay && !segment ? this.kick(this.timeAt(phase, 0)) : 0;
    const value =
      progress === 0 || progress === 1 ? this.values[segment + progress] : this.mixes[segment](progress);
    return kick ? this.inUnit(numberIn(value) + kick) : value;
  }

  #mixAmounts(from: number, to: number): Mix {
    return (progress) => this.inUnit(lerp(from, to, progress));
  }
}
