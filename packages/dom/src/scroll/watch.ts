import { pageOf } from '../page/subject.js';
import { REDUCED_MOTION } from '../state/reduced-motion.js';
import type { Finding } from './survey.js';

/** Milliseconds from a change of markup until all is measured again. */
const PATIENCE = 100;

/** Milliseconds from a hint that something has moved until that is checked, and so between two checks. */
const CHECK_DELAY = 200;

/** The events after which styles may place things otherwise, with no change of markup or of any size. */
const HINTS = ['transitionend', 'animationend', 'change', 'toggle', 'focusin', 'hashchange'];

/** What a watch tells of. */
export interface Watcher {
  /** Something has scrolled, or may have another size. */
  readonly look: (event?: Event) => void;
  /** Anything may have moved. With `isLate` the frame is being painted, and no size may change in it. */
  readonly measure: (isLate?: boolean) => void;
  /** Something may have moved unobserved, though that is unlikely. */
  readonly verify: () => void;
}

/** Brings a set to other members, and tells of each that comes or goes. */
function exchange<Item>(
  items: Set<Item>,
  wanted: Set<Item>,
  toggle: (item: Item, isIn: boolean) => void,
): void {
  for (const item of items) if (!wanted.has(item) && items.delete(item)) toggle(item, false);
  for (const item of wanted) if (!items.has(item) && items.add(item)) toggle(item, true);
}

/**
 * Notices scrolling, and whatever may move a subject within its scroller: a change to the size, the attributes
 * or the children of an element around it, or of a sibling of one. What else moves it cannot be observed, and is
 * checked for after scrolling and other hints.
 */
export class Watch {
  readonly #watcher: Watcher;
  readonly #targets = new Set<EventTarget>();
  #elements = new Set<Element>();
  readonly #observed = new Set<Element>();
  readonly #unreported = new WeakSet<Element>();
  readonly #preference = globalThis.matchMedia?.(REDUCED_MOTION);
  readonly #sizes: ResizeObserver | undefined;
  readonly #markup: MutationObserver | undefined;
  #frame = 0;
  #observingFrame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #checkTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
    if (this.#preference) this.#preference.onchange = watcher.look;
    // A test DOM may have neither.
    if (!('ResizeObserver' in globalThis && 'MutationObserver' in globalThis)) return;
    this.#sizes = new ResizeObserver((entries) => {
      // Each element is reported once as soon as it is observed.
      const hasChanged = entries.filter(({ target }) => !this.#unreported.delete(target)).length > 0;
      if (hasChanged) watcher.measure(true);
      this.measureIn(hasChanged ? 0 : PATIENCE);
    });
    this.#markup = new MutationObserver((records) => this.#noteMarkup(records));
  }

  /** Watches these places from now on, and no others. */
  cover(findings: readonly Finding[]): void {
    const targets = new Set<EventTarget>();
    const parents = new Set<Element>();
    const elements = new Set<Element>();
    for (const { chain, ports } of findings) {
      for (const { target } of ports) targets.add(target);
      for (const each of chain) parents.add(each);
      targets.add(pageOf(chain[0]).defaultView!);
    }
    for (const parent of parents) for (const each of [parent, ...parent.children]) elements.add(each);
    exchange(this.#targets, targets, (target, isIn) => {
      const method = isIn ? 'addEventListener' : 'removeEventListener';
      const isWindow = 'document' in target;
      target[method](isWindow ? 'resize' : 'scroll', this.#onScroll);
      if (isWindow) for (const type of HINTS) target[method](type, this.#checkSoon, true);
    });
    this.#elements = elements;
    this.#observeSizes();
    this.#markup?.disconnect();
    for (const element of elements) this.#markup?.observe(element, { attributes: true, childList: true });
  }

  /** Makes changes to styles that are no news. */
  quietly(write: () => void): void {
    this.#noteMarkup(this.#markup?.takeRecords());
    write();
    this.#noteMarkup(this.#markup?.takeRecords().filter(({ attributeName }) => attributeName !== 'style'));
  }

  measureIn(milliseconds: number): void {
    if (!milliseconds) this.#cancelTimer();
    this.#timer ??= setTimeout(() => {
      this.#cancelTimer();
      this.#watcher.measure();
    }, milliseconds);
  }

  end(): void {
    this.cover([]);
    if (this.#preference) this.#preference.onchange = null;
    this.#sizes?.disconnect();
    this.#cancelTimer();
    clearTimeout(this.#checkTimer);
    for (const frame of [this.#frame, this.#observingFrame]) if (frame) cancelAnimationFrame(frame);
  }

  readonly #onScroll = (event: Event): void => {
    this.#checkSoon();
    this.#watcher.look(event);
  };

  readonly #checkSoon = (): void => {
    this.#checkTimer ??= setTimeout(() => {
      this.#checkTimer = undefined;
      this.#watcher.verify();
    }, CHECK_DELAY);
  };

  /** To start within the callback of another ResizeObserver is an error, so new elements wait for a frame. */
  #observeSizes(): void {
    const sizes = this.#sizes;
    if (!sizes) return;
    const toggle = (element: Element, isIn: boolean): void => {
      this.#unreported.add(element);
      sizes[isIn ? 'observe' : 'unobserve'](element, { box: 'border-box' });
    };
    exchange(this.#observed, new Set([...this.#observed].filter((each) => this.#elements.has(each))), toggle);
    if (this.#observed.size === this.#elements.size) return;
    this.#observingFrame ||= requestAnimationFrame(() => {
      this.#observingFrame = 0;
      exchange(this.#observed, this.#elements, toggle);
    });
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Script may change a style in every frame. So a frame gets only a look, which is cheap, and catches most. */
  #noteMarkup(records?: readonly MutationRecord[]): void {
    if (!records?.length || !this.#elements.size) return;
    this.measureIn(PATIENCE);
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#watcher.look();
    });
  }
}
