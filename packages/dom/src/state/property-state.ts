import { isAtRest, joinAxes, splitAxes } from '../css/axes.js';
import type { Property } from '../css/property.js';
import { textOf, type Value } from '../css/value.js';
import { saveInline, type Undo } from '../page/inline.js';
import { readPresent } from '../page/present.js';
import type { Subject } from '../page/subject.js';
import { type StyleTrack, valueShown } from './motion.js';

/** A property as it was before any track had it. */
export interface Origin {
  readonly values: readonly Value[];
  /** Puts its inline declaration back. */
  readonly restore: Undo;
}

/**
 * Further axes of a property, which adjust its own: an offset on `translate`, say. Tracks drive them like any
 * other axis, and they play in the same native animation.
 */
export interface Term {
  /** The first value of each of its axes. */
  readonly values: readonly Value[];
  /** The values of the property's own axes, adjusted for these values of the term's. With `isIdle`, none moves. */
  adjust(own: readonly Value[], values: readonly Value[], isIdle: boolean): readonly Value[];
  /** Whether the result moves in a straight line while the axes that have these tracks do. */
  isStraight(tracks: readonly (StyleTrack | undefined)[]): boolean;
  /** Its property has been closed. */
  close?(): void;
  /** Called once the state's values have been written to the page. */
  noteWritten?(): void;
}

const states = /* @__PURE__ */ new WeakMap<Subject, PropertyState[]>();

/** The states that are open on a subject. Elements carry nothing of ours. */
export const statesOf = (subject: Subject): readonly PropertyState[] => states.get(subject) ?? [];

export function findState(subject: Subject, name: string): PropertyState | undefined {
  for (const state of statesOf(subject)) if (state.property.name === name) return state;
  return undefined;
}

/** One CSS property of one subject, while Ease has a say in it. It knows nothing of how it is shown. */
export class PropertyState {
  readonly subject: Subject;
  readonly property: Property;
  readonly origin: Origin;
  /** Whether it was `none` with nothing inline, so that removing the declaration is sure to give `none`. */
  readonly wasBare: boolean;
  readonly #tracks: (StyleTrack | undefined)[];
  /** Where each axis was left, or was at the last `update`. */
  readonly #values: Value[];
  /** Each term, with the index of its first axis. */
  readonly #terms: [term: Term, first: number][] = [];
  #name: string;
  /** A bit for each axis that has been left at a value which is not yet on the page. */
  #unwritten = 0;
  /** Whether any value has changed since the last `markWritten`. */
  #hasChanged = false;
  #returning: Origin | undefined;

  /** Reads the subject's style. */
  constructor(subject: Subject, property: Property) {
    const { name } = property;
    const values = splitAxes(property, readPresent(subject, property));
    this.subject = subject;
    this.property = property;
    this.origin = { values, restore: saveInline(subject, name) };
    this.wasBare = isAtRest(property, values) && !subject.style.getPropertyValue(name);
    this.#name = name;
    this.#values = [...values];
    this.#tracks = values.map(() => undefined);
    states.set(subject, [...statesOf(subject), this]);
  }

  /** The track that owns each axis: the property's own axes, and then those of its terms. */
  get tracks(): readonly (StyleTrack | undefined)[] {
    return this.#tracks;
  }

  /** The longhand to write it as. */
  get name(): string {
    return this.#name;
  }

  get isIdle(): boolean {
    return !this.#tracks.some(Boolean);
  }

  /** Whether a track has let go of an axis since the last `markWritten`, and no other has taken it. */
  get isLeft(): boolean {
    return this.#unwritten > 0;
  }

  /** Whether its values are those that it was opened with, or that were last written. */
  get isWritten(): boolean {
    return !(this.#hasChanged || this.isLeft);
  }

  /** Whether the browser would go another way between two keyframes than the axes do. */
  get isCurved(): boolean {
    // It could not match the lists of a `transform` that has functions added.
    return (
      (!!this.#tracks[0] && this.#hasAdditions) ||
      this.#terms.some(([term, first]) => !term.isStraight(this.#tracks.slice(first)))
    );
  }

  /** Whether its text alone would not tell the axes apart again, so that it must stay open while it is idle. */
  get isCompound(): boolean {
    const own = this.#values.slice(0, this.property.axes.length);
    return this.#hasAdditions || (this.#terms.length > 0 && this.textOf(this.#values) !== this.#join(own));
  }

  /** The origin that it has come back to, if it has. */
  get returnedTo(): Origin | undefined {
    const origin = this.#returning;
    return origin && this.isIdle && this.textOf(this.#values) === this.#join(origin.values)
      ? origin
      : undefined;
  }

  /** Whether it is a transform that has been left doing nothing. */
  get hasComeToRest(): boolean {
    return this.isIdle && isAtRest(this.property, this.#adjust(this.#values));
  }

  get #hasAdditions(): boolean {
    return (
      this.property.name === 'transform' &&
      this.#values.some((value, axis) => axis && !this.#isUnused(axis, value))
    );
  }

  valueNow(axis: number): Value {
    const track = this.#tracks[axis];
    return track ? valueShown(track, track.playhead!.time) : this.#values[axis];
  }

  /** Brings each axis to where its track is now. */
  update(): readonly Value[] {
    const values = this.#values;
    for (let axis = 0; axis < values.length; axis++) this.#set(axis, this.valueNow(axis));
    return values;
  }

  /** The property's text for these values of all its axes. */
  textOf(values: readonly Value[]): string {
    return this.#join(this.#adjust(values));
  }

  follow(axis: number, track: StyleTrack): void {
    this.#tracks[axis] = track;
    this.#unwritten &= ~(1 << axis);
    if (!axis) this.#name = track.channel.name;
  }

  /** Leaves an axis at a value. With `origin`, the page is put back once every axis is as it was there. */
  leave(axis: number, value = this.#values[axis], origin?: Origin): void {
    this.#tracks[axis] = undefined;
    this.#set(axis, value);
    this.#unwritten |= 1 << axis;
    this.#returning = origin;
  }

  markWritten(): void {
    this.#unwritten = 0;
    this.#hasChanged = false;
    for (const [term] of this.#terms) term.noteWritten?.();
  }

  /** The index of the first axis of the term of this class, if it has one. */
  firstAxisOf(kind: abstract new (...parameters: never[]) => Term): number | undefined {
    return this.#terms.find(([term]) => term instanceof kind)?.[1];
  }

  /** The term whose axes begin at this index. */
  termAt(first: number): Term {
    return this.#terms.find((each) => each[1] === first)![0];
  }

  /** Returns the index of the term's first axis. */
  addTerm(term: Term): number {
    const first = this.#values.length;
    this.#terms.push([term, first]);
    this.#values.push(...term.values);
    this.#tracks.push(...term.values.map(() => undefined));
    return first;
  }

  close(): void {
    const others = statesOf(this.subject).filter((state) => state !== this);
    states.set(this.subject, others);
    for (const [term] of this.#terms) term.close?.();
  }

  #set(axis: number, value: Value): void {
    this.#hasChanged ||= value !== this.#values[axis];
    this.#values[axis] = value;
  }

  #adjust(values: readonly Value[]): readonly Value[] {
    if (!this.#terms.length) return values;
    return this.#terms.reduce<readonly Value[]>(
      (own, [term, first]) => term.adjust(own, values.slice(first), this.isIdle),
      values.slice(0, this.property.axes.length),
    );
  }

  #isUnused(axis: number, value: Value): boolean {
    return this.property.name === 'transform' && !this.#tracks[axis] && parseFloat(value as string) === 0;
  }

  #join(own: readonly Value[]): string {
    const { property } = this;
    return joinAxes(
      property,
      own.map((value, axis) => (this.#isUnused(axis, value) ? '' : textOf(value, property.unit))),
    );
  }
}
