import { batchWrites } from '@ease/core/adapter';
import { stage } from '../commit/commit.js';
import { splitAxes } from '../css/axes.js';
import { sumOf } from '../css/sum.js';
import { isSameList, type Value } from '../css/value.js';
import { saveInline } from '../page/inline.js';
import { inMicrotask } from '../script-run.js';
import type { StyleTrack } from '../state/motion.js';
import type { Origin, PropertyState, Term } from '../state/property-state.js';
import { readBeneath } from './beneath.js';

export const round = (number: number, parts: number): number => Math.round(number * parts) / parts;

export const times = (value: Value, factor: number): Value =>
  typeof value === 'number' ? round(value * factor, 1e6) : sumOf(value, factor, 0, 0, '');

/** The overlays whose elements the page has restyled in this run of script. */
const restyled = /* @__PURE__ */ new Set<Overlay>();

/** A term that layout lays over a property. The value beneath stays the page's, which may change it meanwhile. */
export abstract class Overlay implements Term {
  readonly state: PropertyState;
  readonly values: readonly Value[];
  /** The index of its first axis in the state. */
  readonly first: number;
  #origin: Origin;
  /** The inline text as it was last seen or written. */
  #inline: string | undefined;
  /** Present while a track has one of its axes. */
  #observer: MutationObserver | undefined;

  constructor(state: PropertyState, values: readonly Value[]) {
    this.state = state;
    this.values = values;
    this.first = state.addTerm(this);
    this.#origin = state.origin;
  }

  abstract adjust(own: readonly Value[], values: readonly Value[]): readonly Value[];
  abstract isStraight(tracks: readonly (StyleTrack | undefined)[]): boolean;

  follow(axis: number, track: StyleTrack): void {
    this.#checkInline();
    this.state.follow(this.first + axis, track);
    if (this.#observer) return;
    this.#observer = new MutationObserver((records) => {
      this.#checkInline();
      if (records.some(({ attributeName }) => attributeName !== 'style')) this.#readSoon();
    });
    this.#observer.observe(this.state.subject.element, { attributes: true });
  }

  leave(axis: number, value: Value): void {
    this.#checkInline();
    this.state.leave(this.first + axis, value, this.#origin);
    if (this.values.some((_, each) => this.state.tracks[this.first + each])) return;
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  noteWritten(): void {
    this.#inline = this.state.subject.style.getPropertyValue(this.state.name);
  }

  /** The values of the property's own axes, unless a track has any of them. */
  #stillValues(): Value[] | undefined {
    const { state } = this;
    const { axes } = state.property;
    return axes.some((_, axis) => state.tracks[axis])
      ? undefined
      : axes.map((_, axis) => state.valueNow(axis));
  }

  /** What the page has set inline meanwhile, as a framework does, is the declaration to go back to. */
  #checkInline(): void {
    const { subject, name, isWritten } = this.state;
    const before = this.#inline;
    this.noteWritten();
    const values = isWritten && this.#inline !== (before ?? this.#inline) && this.#stillValues();
    if (!values) return;
    this.#origin = { values, restore: saveInline(subject, name) };
    this.#readSoon();
  }

  /** Whether it is in play over a value that is the page's, and not one that a tween has left. */
  #isOverPage(): boolean {
    const values = this.#observer && this.state.subject.element.isConnected && this.#stillValues();
    return !!values && isSameList(values, this.#origin.values);
  }

  #readSoon(): void {
    if (!restyled.size) inMicrotask(() => batchWrites(Overlay.#readRestyled));
    restyled.add(this);
  }

  static #readRestyled(this: void): void {
    const all = [...restyled].filter((overlay) => overlay.#isOverPage());
    restyled.clear();
    const texts = readBeneath(all.map((overlay) => [overlay.state, overlay.#origin]));
    all.forEach((overlay, i) => overlay.#rebase(texts[i]));
  }

  #rebase(text: string): void {
    const { subject, property } = this.state;
    const state = stage(subject, property);
    const values = splitAxes(property, text);
    this.#origin = { ...this.#origin, values };
    values.forEach((value, axis) => state.leave(axis, value));
    // These values are on the page already.
    state.markWritten();
  }
}
