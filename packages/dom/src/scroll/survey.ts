import { hasWebAnimations } from '../css/engine.js';
import { computedStyleOf, pageOf, parentOf, type Styled } from '../page/subject.js';
import { boxOf } from './box.js';
import { type Passage, rangesOf, type Stretch } from './geometry.js';
import { landmarkOf } from './landmark.js';
import { pixelsOf } from './length.js';
import { isOverfull } from './overflow.js';
import type { Axis, Place } from './place.js';
import { pageScrollerOf, Port, scrolled } from './port.js';
import type { Edge } from './range.js';
import { stickingOf } from './sticky.js';

/** What a survey found of a place. */
export interface Finding {
  readonly port: Port;
  /** That port, and any nearer ones, which would take its place if they were scrolled. */
  readonly ports: readonly Port[];
  /** The subject or scroller, and the elements that it is laid out within. */
  readonly chain: readonly Styled[];
  /** Each tells whether one of those has moved since. One that sticks moves by itself, and has none. */
  readonly landmarks: readonly (() => boolean)[];
  /** The scroll offset of each edge. It has none where nothing can scroll, or while the subject has no box. */
  readonly offsets?: readonly number[];
  /** Whether the subject is not laid out, as under `display: none`. */
  readonly isAbsent?: boolean;
  /** The sizes of the scroller and the subject, as a text to compare. */
  readonly sizes: string;
}

function memoised<Key, Answer>(ask: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => (answers.has(key) ? answers : answers.set(key, ask(key))).get(key)!;
}

/** The element whose scrolling and sticking carry this one along. One that is fixed to the screen has none. */
function containerOf(element: Styled, position: string): Styled | null | undefined {
  const isOut = /absolute|fixed/.test(position) && 'offsetParent' in element;
  return isOut ? (element.offsetParent as Styled | null) : (element.assignedSlot ?? parentOf(element));
}

/** An element's `overflow`, unless that is the page's. */
function overflowOf(element: Styled): string {
  const { documentElement: root, body } = pageOf(element);
  const isPages = element === root || (element === body && computedStyleOf(root).overflow === 'visible');
  return isPages ? '' : computedStyleOf(element).overflow;
}

/** One look at the page's layout. What places have in common is read once. */
export class Survey {
  readonly #positionOf = memoised((element: Styled) => computedStyleOf(element).position);
  readonly #overflowOf = memoised(overflowOf);
  readonly #portOf = memoised((axis: Axis) => memoised((scroller: Styled) => new Port(scroller, axis)));
  readonly #landmarkOf = memoised(landmarkOf);
  readonly #isOverfull = memoised(isOverfull);
  readonly #stickingOf = memoised((port: Port) => memoised((element: Styled) => stickingOf(element, port)));
  readonly #chainOf: (element: Styled) => Styled[] = memoised((element) => {
    const container = containerOf(element, this.#positionOf(element));
    return [element, ...(container ? this.#chainOf(container) : [])];
  });

  find(place: Place, edges: readonly Edge[]): Finding {
    const { subject, source, axis } = place;
    const element = subject ?? source!;
    const page = pageScrollerOf(element);
    const chain = this.#chainOf(element);
    const isPage = source?.contains(pageOf(source).body) && !this.#overflowOf(source);
    const ports = source ? [this.#portOf(axis)(isPage ? page : source)] : this.#portsOf(chain, page, axis);
    const port = ports.at(-1)!;
    const sizes = [port.scroller, element].map((each) => [each.clientWidth, each.clientHeight]).join();
    const landmarks = subject
      ? chain.filter((each) => this.#positionOf(each) !== 'sticky').map(this.#landmarkOf)
      : [];
    const found = { port, ports, chain, landmarks, sizes };
    if (subject && hasWebAnimations() && !subject.getClientRects().length)
      return { ...found, isAbsent: true };
    if (!port.travel || (subject && !chain.includes(port.scroller))) return found;

    const passage = subject && this.#passageOf(chain.slice(0, chain.indexOf(port.scroller)), port, place);
    const ranges = passage && rangesOf(passage);
    const offsets = edges.map(({ name = 'cover', length }) => {
      const [start, end]: Stretch = ranges?.[name] ?? [0, port.travel];
      return start + pixelsOf(length, end - start, element);
    });
    return { ...found, offsets };
  }

  /**
   * The ports up to the nearest that layout gives somewhere to go along the axis. One with `overflow: hidden`, or
   * larger than the window, is mostly there to crop. It counts only once it has been scrolled, or if no other can be.
   */
  #portsOf(chain: readonly Styled[], page: Styled, axis: Axis): Port[] {
    const portOf = this.#portOf(axis);
    const scrollers = chain.filter((each, i) => i && (each === page || this.#scrolls(each)));
    const ports = scrollers
      .map(portOf)
      .filter((port) => port.travel && (port.scroller === page || this.#isOverfull(port)));
    const isUsed = ({ scroller, isVertical, size }: Port): boolean =>
      scrolled.has(scroller) ||
      (size <= portOf(page).size &&
        this.#overflowOf(scroller)
          .split(' ')
          .at(isVertical ? -1 : 0) !== 'hidden');
    return ports.length ? ports.slice(0, ports.findIndex(isUsed) + 1 || 1) : [portOf(page)];
  }

  #scrolls(element: Styled): boolean {
    return /auto|scroll|hidden/.test(this.#overflowOf(element));
  }

  /** `inner` is the subject and what lies between it and the scroller. */
  #passageOf(inner: readonly Styled[], port: Port, { subject, insets }: Place): Passage {
    const { scroller, isVertical, isReversed, sides } = port;
    const [present, size] = boxOf(subject!, isVertical);
    const corner =
      port.target === scroller
        ? boxOf(scroller, isVertical)[0] + (isVertical ? scroller.clientTop : scroller.clientLeft)
        : 0;
    // What lies within a nearer scroller sticks to that one.
    const stickings = inner
      .slice(
        Math.max(
          0,
          inner.findLastIndex((each) => this.#scrolls(each)),
        ),
      )
      .filter((each) => this.#positionOf(each) === 'sticky')
      .map(this.#stickingOf(port));
    const start = stickings.reduce((sum, { shift }) => sum - shift, present);
    const turned = (position: number): number => (isReversed ? port.size - position - size : position);
    const stops = stickings.flatMap((sticking) =>
      sticking.stops.map(({ position, reach }) => ({
        position: turned(position + start - sticking.start),
        reach: isReversed ? -reach : reach,
      })),
    );
    const [before, after] = (isReversed ? sides.toReversed() : sides).map((side, i) => {
      const inset = insets[i] ?? insets[0];
      const length =
        inset === 'auto' ? computedStyleOf(scroller).getPropertyValue(`scroll-padding-${side}`) : inset;
      return pixelsOf(length, port.size, subject!);
    });
    return { view: [before, port.size - after], offset: turned(start - corner), size, stops };
  }
}
