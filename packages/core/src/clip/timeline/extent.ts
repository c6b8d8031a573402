import { WeakList } from '../weak-list.js';

const MAX_DEPTH = 100;
const MAX_SIZE = 1e6;
/** A played property takes 0.7 to 2 kB, so this many fit in a gigabyte. */
const MAX_PROPERTIES = 4e5;

/** What a timeline holds, nested timelines included. */
interface Amounts {
  /** Clips and calls. */
  readonly size: number;
  /** The properties of each tween, added up. */
  readonly properties: number;
}

/** A timeline, as one that holds it sees it. */
export interface Nested {
  readonly extent: Extent;
  readonly duration: number;
}

/** One place where a timeline is nested. */
interface Link {
  readonly outer: Extent;
  readonly inner: Nested;
  readonly at: number;
  /** What the outer one has counted of the inner one. */
  counted: Amounts;
  /** Whether the inner one has grown since. */
  isStale: boolean;
}

function checkLimits(depth: number, size: number, properties: number): void {
  if (depth > MAX_DEPTH || size > MAX_SIZE || properties > MAX_PROPERTIES) {
    throw new RangeError(
      'Ease: a timeline may nest 100 deep, hold 1,000,000 clips and calls, and tween 400,000 properties in all. ' +
        'Flatten it, split it, or use repeat',
    );
  }
}

/**
 * How far a timeline reaches. A nested timeline may still grow: it then marks the places where it is nested,
 * and only those are measured again.
 */
export class Extent {
  #end = 0;
  /** The levels of timelines in it, with its own. */
  #depth = 1;
  #size = 0;
  #properties = 0;
  /** Its nested timelines. Nothing else holds these links strongly. */
  readonly #links: Link[] = [];
  readonly #stale: Link[] = [];
  /** Where it is nested itself. A clip that is used again and again must not keep its users alive. */
  #places: WeakList<Link> | undefined;
  /** Whether all of those are marked as stale. */
  #hasTold = false;

  /** The end of its last entry. */
  get end(): number {
    this.measure();
    return this.#end;
  }

  get isNested(): boolean {
    return !!this.#places;
  }

  /** Counts a tween or a call. */
  add(end: number, properties: number): void {
    this.measure();
    this.#grow(end, 1, { size: 1, properties });
  }

  nest(inner: Nested, at: number): void {
    const link: Link = { outer: this, inner, at, counted: { size: -1, properties: 0 }, isStale: false };
    this.measure();
    this.#count(link, 1);
    this.#links.push(link);
    (inner.extent.#places ??= new WeakList()).add(new WeakRef(link));
  }

  /** Catches up with nested growth. That can make a chain of any length, so `level` bounds the descent. */
  measure(level = 1): void {
    checkLimits(level, 0, 0);
    for (let link; (link = this.#stale.at(-1)); this.#stale.pop()) this.#count(link, level);
  }

  #count(link: Link, level: number): void {
    const { inner, at, counted } = link;
    const { extent } = inner;
    extent.measure(level + 1);
    const [size, properties] = [extent.#size, extent.#properties];
    this.#grow(at + inner.duration, 1 + extent.#depth, {
      size: size - counted.size,
      properties: properties - counted.properties,
    });
    link.counted = { size, properties };
    link.isStale = extent.#hasTold = false;
  }

  #grow(end: number, depth: number, { size, properties }: Amounts): void {
    checkLimits(depth, this.#size + size, this.#properties + properties);
    this.#end = Math.max(this.#end, end);
    this.#depth = Math.max(this.#depth, depth);
    this.#size += size;
    this.#properties += properties;
    this.#tell();
  }

  #tell(): void {
    if (this.#hasTold || !this.#places) return;
    this.#hasTold = true;
    for (const link of this.#places.items) {
      if (link.isStale) continue;
      link.isStale = true;
      link.outer.#stale.push(link);
      link.outer.#tell();
    }
  }
}
