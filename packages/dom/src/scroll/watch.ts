import { pageOf } from '../page/subject.js';
import { REDUCED_MOTION } from '../state/reduced-motion.js';
import type { Finding } from './survey.js';

/** Milliseconds from a change of markup until all is measured again. */
const PATIENCE = 100;

/** What a watch tells of. */
export interface Watcher {
  /** Something has scrolled, or may have another size. */
  readonly look: (event?: Event) => void;
  /** Anything may have moved. With `isLate` the frame is being painted, and no size may change in it. */
  readonly measure: (isLate?: boolean) => void;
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
 * or the children of an element around it, or of a sibling of one.
 */
export class Watch {
  readonly #watcher: Watcher;
  readonly #targets = new Set<EventTarget>();
  readonly #elements = new Set<Element>();
  readonly #unreported = new WeakSet<Element>();
  readonly #preference = globalThis.matchMedia?.(REDUCED_MOTION);
  readonly #sizes: ResizeObserver | undefined;
  readonly #markup: MutationObserver | undefined;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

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
    exchange(this.#targets, targets, (target, isIn) =>
      target[isIn ? 'addEventListener' : 'removeEventListener'](
        'document' in target ? 'resize' : 'scroll',
        this.#watcher.look,
      ),
    );
    exchange(this.#elements, elements, (element, isIn) => {
      this.#unreported.add(element);
      this.#sizes?.[isIn ? 'observe' : 'unobserve'](element, { box: 'border-box' });
    });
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
    if (this.#frame) cancelAnimationFrame(this.#frame);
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
