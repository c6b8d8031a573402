import { type Styled, subjectOf } from '../page/subject.js';
import type { Past } from './change.js';
import type { Flight } from './flight.js';
import { isGhost } from './ghost.js';
import { AT_REST, WIDTH } from './move.js';
import { UNSEEN } from './moves.js';
import { isShown, sight, type Sighting, type Sightings } from './sighting.js';
import { apply, type Box, containerOf, lengthsOf, type Pair, pair, Ruler, unapply } from '../page/space.js';

/** The nearest element around another that has a box. */
function holderOf(element: Styled): Styled {
  const container = containerOf(element) ?? element.ownerDocument.documentElement;
  return subjectOf(container).computed.display === 'contents' ? holderOf(container) : container;
}

/** How far an element is scrolled. That of the page shows in the root's own box. */
const scrollOf = (element: Styled): Pair =>
  element === element.ownerDocument.scrollingElement ? [0, 0] : [element.scrollLeft, element.scrollTop];

/** Where layout has put an element's middle in the content around it, whatever transforms are doing to either. */
function placeOf(element: Styled, ruler: Ruler): Pair {
  const holder = holderOf(element);
  const [box, outer] = [ruler.box(element), ruler.box(holder)];
  const way = unapply(
    ruler.within(holder),
    pair((i) => box.centre[i] - outer.centre[i]),
  );
  const translate = lengthsOf(subjectOf(element).computed.translate, box.ownSize);
  const [plain, transformed] = ruler.arms(element);
  const scroll = scrollOf(holder);
  return pair((i) => way[i] + outer.ownSize[i] / 2 + scroll[i] - translate[i] - transformed[i] + plain[i]);
}

/** How far an element's content has been scrolled on screen, by itself and all that scrolls it. */
function totalScrollOf(element: Styled | undefined): Pair {
  if (!element) return [0, 0];
  const isFixed = subjectOf(element).computed.position === 'fixed';
  const [x, y] = totalScrollOf(isFixed ? undefined : containerOf(element));
  return [x + element.scrollLeft, y + element.scrollTop];
}

/** Where layout has put an element's top left in the page, to the nearest pixel. */
function originOf(element: Element | null): Pair {
  if (!element) return [0, 0];
  const { offsetLeft = 0, offsetTop = 0, offsetParent = null } = element as Partial<HTMLElement>;
  const [x, y] = originOf(offsetParent);
  return [x + offsetLeft, y + offsetTop];
}

/**
 * The layout of a parent's children, kept for a change that gives no warning. Anything may scroll or be transformed
 * before that comes, so it holds what layout did, and works out what was on screen from that and the page as it is.
 */
export class Survey implements Past {
  readonly sightings: Sightings;
  readonly isStale = true;
  focused: Element | undefined;
  readonly #parent: Styled;
  readonly #places = new Map<Styled, Pair>();
  readonly #size: Pair;
  readonly #origin: Pair;
  #scroll: Pair;
  #drift: Pair | undefined;

  constructor(parent: Styled) {
    const ruler = new Ruler();
    this.#parent = parent;
    this.sightings = sight([...parent.children] as Styled[], ruler, isGhost);
    for (const element of this.sightings.keys()) this.#places.set(element, placeOf(element, ruler));
    this.#size = ruler.box(parent).ownSize;
    this.#origin = originOf(parent);
    this.#scroll = totalScrollOf(parent);
  }

  noteScroll(): void {
    this.#scroll = totalScrollOf(this.#parent);
  }

  /** Whether any of these, the parent or its children, has another size than it was surveyed with. */
  isResized(elements: readonly Styled[]): boolean {
    const ruler = new Ruler();
    return elements.some((element) => {
      const size = element === this.#parent ? this.#size : this.sightings.get(element)?.box.ownSize;
      return ruler.box(element).ownSize.some((length, i) => Math.abs(length - (size?.[i] ?? 0)) > UNSEEN);
    });
  }

  isUnchanged(sighting: Sighting, ruler: Ruler): boolean {
    const { element, box } = sighting;
    if (!isShown(element)) return false;
    const way = this.#wayBack(sighting, element, ruler);
    const { ownSize } = ruler.box(element);
    return way.every((pixels, i) => Math.abs(pixels) + Math.abs(ownSize[i] - box.ownSize[i]) < 3 * UNSEEN);
  }

  boxOf(sighting: Sighting, element: Styled, ruler: Ruler, flights: ReadonlyMap<Styled, Flight>): Box {
    const rest = ruler.box(element);
    const offsets = flights.get(sighting.element)?.offsets ?? AT_REST;
    const own = this.#wayBack(sighting, element, ruler);
    const way = apply(
      ruler.around(element),
      pair((i) => own[i] + offsets[i]),
    );
    const ownSize = pair((i) => sighting.box.ownSize[i] + offsets[WIDTH + i]);
    const holder = holderOf(element);
    const outer = sighting.home ? undefined : this.sightings.get(holderOf(sighting.element));
    // A part is carried by the top left of what it is in.
    const [from, to] = outer ? [this.boxOf(outer, holder, ruler, flights), ruler.box(holder)] : [rest, rest];
    return {
      centre: pair(
        (i) => rest.centre[i] + way[i] + from.centre[i] - to.centre[i] - (from.size[i] - to.size[i]) / 2,
      ),
      size: pair((i) => (rest.size[i] * ownSize[i]) / rest.ownSize[i] || 0),
      ownSize,
    };
  }

  /** From where layout has an element to where it had what was sighted. */
  #wayBack(sighting: Sighting, element: Styled, ruler: Ruler): Pair {
    const [then, now] = [this.#places.get(sighting.element)!, placeOf(element, ruler)];
    const drift = sighting.home && (this.#drift ??= this.#measureDrift(ruler));
    return pair((i) => then[i] - now[i] - (drift?.[i] ?? 0));
  }

  /**
   * How far the change has moved the parent's content on screen. The parent may have moved unseen since the survey,
   * so only what its new size explains counts: all of that if it is aligned to its end, and half if to its middle.
   */
  #measureDrift(ruler: Ruler): Pair {
    const parent = this.#parent;
    const [origin, scroll, { ownSize }] = [originOf(parent), totalScrollOf(parent), ruler.box(parent)];
    return pair((i) => {
      const shrunk = this.#size[i] - ownSize[i];
      const moved = [0, shrunk, shrunk / 2].find((each) => Math.abs(origin[i] - this.#origin[i] - each) <= 1);
      return (moved ?? 0) - scroll[i] + this.#scroll[i];
    });
  }
}
