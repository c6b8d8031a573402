import { type Styled, subjectOf } from '../page/subject.js';
import { Ghost, type Seat, SEATS } from './ghost.js';

/** What selectors such as `:last-child`, `:nth-child()` and `+` are mostly used to set. */
const LAYOUT = ['width', 'height', 'margin', 'padding', 'border-width', 'grid-area'];
const PAINT = ['background-color', 'border-color', 'border-radius', 'color'];

/** Such selectors count from an end, so this many children at each end tell of them all. */
const WITNESSES = 12;

function stylesOf(element: Element | null, names: readonly string[]): string {
  return names.map((name) => element && subjectOf(element as Styled).computed.getPropertyValue(name)).join();
}

/** A row's stripe is often painted by its cells. */
const paintOf = (element: Element): string =>
  stylesOf(element, PAINT) + stylesOf(element.firstElementChild, PAINT);

/** Notes how a parent's children look, and returns a way to tell how far they are from that. Layout counts most. */
function noteLooks(parent: ParentNode): () => number {
  const witnesses = [...parent.children].filter(
    (_, i, { length }) => i < WITNESSES || i >= length - WITNESSES,
  );
  const looks = witnesses.map((element) => [stylesOf(element, LAYOUT), paintOf(element)]);
  return () =>
    witnesses.reduce((harm, element, i) => {
      const [layout, paint] = looks[i];
      return harm + (stylesOf(element, LAYOUT) === layout ? +(paintOf(element) !== paint) : 2 * WITNESSES);
    }, 0);
}

/** The search for the best seat in one parent. */
interface Search {
  readonly harmNow: () => number;
  least: number;
  best: Seat;
}

/**
 * Shows ghosts that are out of the page. One that is put back counts for its siblings' selectors, so it takes the
 * seat that leaves them most as they are without it. All parents try a seat at once.
 */
export function seatGhosts(ghosts: readonly Ghost[]): void {
  const removed = ghosts.filter(({ element }) => !element.isConnected);
  const searches = new Map<ParentNode, Search>();
  for (const { parent } of removed.map(({ home }) => home))
    if (!searches.has(parent))
      searches.set(parent, { harmNow: noteLooks(parent), least: Infinity, best: SEATS[0] });

  const showAt = (seatFor: (search: Search) => Seat): void => {
    const seats = new Map(removed.map((ghost) => [ghost, seatFor(searches.get(ghost.home.parent)!)]));
    Ghost.lift(removed.filter((ghost) => ghost.seat !== seats.get(ghost)));
    seats.forEach((seat, ghost) => (ghost.seat = seat));
    Ghost.show(ghosts);
  };
  for (const seat of SEATS) {
    showAt(({ least, best }) => (least ? seat : best));
    for (const search of searches.values()) {
      const harm = search.least && search.harmNow();
      if (harm < search.least) [search.least, search.best] = [harm, seat];
    }
  }
  showAt(({ best }) => best);
}
