import { batchWrites } from '@ease/core/adapter';
import { stage } from '../commit/commit.js';
import { findShowing } from '../commit/showing.js';
import type { Subject } from '../page/subject.js';
import { type Pivot, PIVOT_AXES, valueOf } from '../state/pivot.js';
import { findState, type PropertyState } from '../state/property-state.js';

/** The signs that other rules may apply to an element, although its attributes are the same. */
const EVENTS = ['pointerenter', 'pointerleave', 'pointerup', 'focusin', 'focusout', 'transitionrun'];

/** The inline declarations that a pivot depends on, but for those that Ease has and tells it of. */
function inlineOf(subject: Subject): string {
  const names = ['transform', 'scale', 'rotate', 'width', 'height'];
  return names.map((name) => (findState(subject, name) ? 0 : subject.style.getPropertyValue(name))).join();
}

/** Brings the axes that no track drives up to date with the page. */
function refresh(translate: PropertyState, pivot: Pivot, first: number): void {
  const { subject, property, origin } = translate;
  const values = PIVOT_AXES.map((prop) => valueOf(subject, prop));
  const isResized = pivot.measure(values[3]);
  values.forEach((value, i) => {
    const axis = first + i;
    if (!translate.tracks[axis] && (isResized || value !== translate.valueNow(axis)))
      stage(subject, property).leave(axis, value, origin);
  });
}

/** Keeps a pivot right when the page places its element anew. Returns a function that ends this. */
export function watchPlacement(translate: PropertyState, pivot: Pivot, first: number): () => void {
  const { subject } = translate;
  const { element } = subject;
  let inline = inlineOf(subject);
  const look = (): void => {
    if (findShowing(subject, 'translate')) batchWrites(() => refresh(translate, pivot, first));
    // Those are of its own reads and writes.
    observer.takeRecords();
  };
  const observer = new MutationObserver((records) => {
    const before = inline;
    inline = inlineOf(subject);
    if (inline !== before || records.some(({ attributeName }) => attributeName !== 'style')) look();
  });
  observer.observe(element, { attributes: true });
  for (const type of EVENTS) element.addEventListener(type, look);
  return () => {
    observer.disconnect();
    for (const type of EVENTS) element.removeEventListener(type, look);
  };
}
