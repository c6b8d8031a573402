import { batchWrites } from '@ease/core/adapter';
import { stage } from '../commit/commit.js';
import { findShowing } from '../commit/showing.js';
import { propertyOf } from '../css/property.js';
import { forgetRivals, rivalsOf } from '../page/rivals.js';
import type { Subject } from '../page/subject.js';
import { inMicrotask } from '../script-run.js';
import { type Pivot, PIVOT_AXES, valueOf } from '../state/pivot.js';
import { findState, type PropertyState } from '../state/property-state.js';

/** The signs that other rules may apply to an element, although its attributes are the same. */
const EVENTS = [
  'pointerenter',
  'pointerleave',
  'pointerup',
  'focusin',
  'focusout',
  'transitionrun',
  'animationstart',
];

/** The inline declarations that a pivot depends on, but for those that Ease has and tells it of. */
function inlineOf(subject: Subject): string {
  const names = ['transform', 'scale', 'rotate', 'width', 'height'];
  return names.map((name) => (findState(subject, name) ? 0 : subject.style.getPropertyValue(name))).join();
}

/** The page's own transitions and animations of a subject's `transform` that are under way. */
const moversOf = (subject: Subject): Animation[] =>
  rivalsOf(subject, propertyOf('transform')).filter(({ playState }) => playState === 'running');

const isEndless = ({ effect }: Animation): boolean => effect!.getComputedTiming().endTime === Infinity;

/** The watches that are to look at the page. They read together, and then write together. */
const due = /* @__PURE__ */ new Set<PivotWatch>();
let isFrameAsked = false;

/** Keeps a pivot right when the page places its element anew. */
export class PivotWatch {
  readonly #translate: PropertyState;
  readonly #pivot: Pivot;
  readonly #first: number;
  readonly #observer = new MutationObserver((records) => this.#noteChanges(records));
  #inline: string;

  constructor(translate: PropertyState, pivot: Pivot, first: number) {
    const { subject } = translate;
    this.#translate = translate;
    this.#pivot = pivot;
    this.#first = first;
    this.#inline = inlineOf(subject);
    this.#observer.observe(subject.element, { attributes: true });
    for (const type of EVENTS) subject.element.addEventListener(type, this.#lookInFrame);
    if (moversOf(subject).length) this.#lookInFrame();
  }

  stop(): void {
    due.delete(this);
    this.#observer.disconnect();
    for (const type of EVENTS) this.#translate.subject.element.removeEventListener(type, this.#lookInFrame);
  }

  #noteChanges(records: MutationRecord[]): void {
    const before = this.#inline;
    this.#inline = inlineOf(this.#translate.subject);
    if (this.#inline === before && records.every(({ attributeName }) => attributeName === 'style')) return;
    due.add(this);
    inMicrotask(PivotWatch.#lookAll);
  }

  /** Each event has a microtask of its own, so it takes a frame to gather them. */
  readonly #lookInFrame = (): void => {
    due.add(this);
    if (isFrameAsked) return;
    isFrameAsked = true;
    requestAnimationFrame(() => {
      isFrameAsked = false;
      PivotWatch.#lookAll();
    });
  };

  /** Stages the axes that no track drives, where the page has changed them. Tells whether it goes on doing so. */
  #look(): boolean {
    const translate = this.#translate;
    const { subject, property, origin } = translate;
    if (!subject.element.isConnected || !findShowing(subject, 'translate')) return false;
    const movers = moversOf(subject);
    // To follow one that never ends would take every frame for ever.
    if (movers.some(isEndless)) return false;
    const values = PIVOT_AXES.map((prop) => valueOf(subject, prop));
    const isResized = this.#pivot.measure(values[3]);
    values.forEach((value, i) => {
      const axis = this.#first + i;
      if (!translate.tracks[axis] && (isResized || value !== translate.valueNow(axis)))
        stage(subject, property).leave(axis, value, origin);
    });
    return movers.length > 0;
  }

  static #lookAll(this: void): void {
    const all = [...due];
    if (!all.length) return;
    due.clear();
    forgetRivals();
    batchWrites(() => all.forEach((watch) => watch.#look() && watch.#lookInFrame()));
    // Those are of their own reads and writes.
    for (const watch of all) watch.#observer.takeRecords();
  }
}
