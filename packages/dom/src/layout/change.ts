import type { Clip } from '@ease/core';
import type { Styled } from '../page/subject.js';
import { inMicrotask } from '../script-run.js';
import { clipOf, inheritsVelocity, type Role } from './clip.js';
import { type Flight, isShifted, isStranded, land } from './flight.js';
import { Ghost, ghostOf } from './ghost.js';
import { Choreographer, type Scene } from './moves.js';
import type { Settings } from './options.js';
import { seatGhosts } from './seating.js';
import { idOf, isShown, type Sighting, type Sightings } from './sighting.js';
import { type Box, containerOf, type Pair, Ruler } from '../page/space.js';

/** What is known of the page before a change. */
export interface Past {
  readonly sightings: Sightings;
  /** The element that had the focus. */
  readonly focused: Element | null | undefined;
  /** Whether it was noted before the clips that were made in this run of script, and so does not know of them. */
  readonly isStale?: boolean;
  /** Whether an element, which may be on its way somewhere, is as it was. */
  isUnchanged(sighting: Sighting, ruler: Ruler): boolean;
  /** Where what was sighted stood on screen. `element` has taken its place, and `ruler` measures that at rest. */
  boxOf(sighting: Sighting, element: Styled, ruler: Ruler, flights: ReadonlyMap<Styled, Flight>): Box;
}

const justMoved = /* @__PURE__ */ new Set<Styled>();

/** Keeps observers, which hear of a change in the next microtask, from animating it once more. */
function noteMoved(roles: ReadonlyMap<Styled, Role>): void {
  if (!justMoved.size) inMicrotask(() => justMoved.clear());
  for (const [target, { moves }] of roles) {
    justMoved.add(target);
    for (const { element } of moves) justMoved.add(element);
  }
}

/** The targets that an element is, or is inside, from the inside out. */
function targetsAround(element: Styled, targets: ReadonlySet<Styled>): Styled[] {
  const found = [];
  for (let each: Styled | undefined = element; each; each = containerOf(each))
    if (targets.has(each)) found.push(each);
  return found;
}

/** The targets that are on their way and can go on as they are, as nothing in or around them has changed. */
function findSteady(past: Past, targets: ReadonlySet<Styled>, ruler: Ruler): Set<Styled> {
  const rootOf = (element: Styled): Styled | undefined => targetsAround(element, targets).at(-1);
  const roots = new Set([...targets].filter(isShifted).map(rootOf));
  for (const target of targets) if (roots.size && !past.sightings.has(target)) roots.delete(rootOf(target));
  for (const [element, sighting] of past.sightings) {
    if (!roots.size) break;
    const root = rootOf(element.isConnected ? element : ((sighting.home?.parent as Styled) ?? element));
    if (roots.has(root) && (isStranded(element) || !past.isUnchanged(sighting, ruler))) roots.delete(root);
  }
  return new Set([...targets].filter((target) => roots.size && roots.has(rootOf(target))));
}

/** A node that is moved in the tree loses the focus. */
function refocus({ focused }: Past, targets: ReadonlySet<Styled>): void {
  const page = focused?.ownerDocument;
  if (page && page.activeElement === page.body && targetsAround(focused as Styled, targets).length)
    (focused as HTMLElement).focus?.({ preventScroll: true });
}

/** Of several that have an id, one that has gone or is leaving counts before one that stays. */
function indexById(sightings: Sightings): Map<string | null, Sighting> {
  const index = new Map<string | null, Sighting>();
  for (const sighting of sightings.values()) {
    const { id, element } = sighting;
    if (id !== null && (!index.has(id) || ghostOf(element) || !isShown(element))) index.set(id, sighting);
  }
  return index;
}

/** Whether a target that is no longer one has left a parent that it can still be shown in. */
function canExit({ element, home }: Sighting): boolean {
  const parent = ((home!.parent as ShadowRoot).host ?? home!.parent) as Styled;
  const isThere = isShown(parent) || (parent.isConnected && getComputedStyle(parent).display === 'contents');
  return (
    isThere &&
    !element.getClientRects().length &&
    (!element.isConnected || element.parentNode === home!.parent)
  );
}

/**
 * The clip from a past to the page as it is, if anything has changed. `lifted` are the ghosts that were taken out for `found` to be looked
 * up. It reads, then writes what must be in place to be measured, and reads once more.
 */
export function clipSince(
  past: Past,
  found: readonly Styled[],
  lifted: readonly Ghost[],
  settings: Settings,
): Clip | undefined {
  const { sightings } = past;
  for (const { element, isLeaving } of sightings.values())
    if (isLeaving && !ghostOf(element)) sightings.delete(element);
  const targets = new Set(found.filter(isShown));
  const byId = indexById(sightings);
  const sourceOf = (element: Styled): Sighting | undefined =>
    sightings.get(element) ?? byId.get(idOf(element)) ?? (targets.has(element) ? undefined : twinOf(element));
  /** Inside two elements that share an id, the parts of the same kind in the same place stand for each other. */
  const twinOf = (part: Styled): Sighting | undefined => {
    const parent = part.parentElement;
    const source = parent && sourceOf(parent)?.element;
    const twin =
      source && source !== parent ? source.children[[...parent.children].indexOf(part)] : undefined;
    return twin?.localName === part.localName ? sightings.get(twin as Styled) : undefined;
  };
  refocus(past, targets);

  const roles = new Map<Styled, Role>();
  const sources = new Set(Array.from(targets, sourceOf));
  const leavers = [...sightings.values()].filter(
    (each) => settings.exit && each.home && !sources.has(each) && !ghostOf(each.element) && canExit(each),
  );
  const exits = leavers.map((sighting) => new Ghost(sighting, sightings));
  for (const exit of exits) roles.set(exit.element, { moves: [], exit });
  let ruler = new Ruler();
  const steady = findSteady(past, targets, ruler);
  if (past.isStale) for (const target of targets) if (justMoved.has(target)) steady.add(target);
  for (const target of targets) {
    const revival = ghostOf(target);
    revival?.revive();
    if (!steady.has(target) || revival)
      roles.set(target, { moves: [], revival, enters: !!settings.enter && !revival && !sourceOf(target) });
  }

  const lingering = lifted.filter((ghost) => !ghost.isRevived);
  const untouched = new Set([...steady, ...lingering.map(({ element }) => element)]);
  const stays = (element: Styled): boolean => targetsAround(element, untouched).length > 0;
  const shifted = [...sightings.keys(), ...targets].filter(
    (element) => isShifted(element) && !stays(element),
  );
  seatGhosts([...lingering, ...exits]);
  try {
    const flights = land(shifted);
    if (flights.size || lifted.length || exits.length) ruler = new Ruler();
    const heirs = new Map(Array.from(targets, (target) => [idOf(target), target]));
    const inherits = inheritsVelocity(settings.timing);
    const nudges = new Map<Ghost, Pair>();
    const scene: Scene = {
      ruler,
      isTarget: (element) => roles.has(element) || !!ghostOf(element),
      startOf(element) {
        const source = sourceOf(element);
        const velocity = source && inherits ? flights.get(source.element)?.velocity : undefined;
        return source && { box: past.boxOf(source, element, ruler, flights), radii: source.radii, velocity };
      },
      settle(element) {
        const ghost = ghostOf(element);
        const heir = ghost && idOf(element) !== null && heirs.get(idOf(element));
        return ghost && ((by) => (nudges.set(ghost, by), heir ? ruler.box(heir) : undefined));
      },
    };
    const choreographer = new Choreographer(scene);
    const all = new Set(roles.keys());
    const depths = new Map(Array.from(all, (element) => [element, targetsAround(element, all).length]));
    for (const element of [...all].sort((a, b) => depths.get(a)! - depths.get(b)!))
      roles.get(element)!.moves.push(...choreographer.movesOf(element));
    for (const { element } of lingering) choreographer.pin(element);
    nudges.forEach((by, ghost) => ghost.nudge(by));
    for (const [element, { moves, enters, exit, revival }] of roles)
      if (!(moves.length || enters || exit || revival)) roles.delete(element);
    noteMoved(roles);
    return roles.size ? clipOf(roles, settings) : undefined;
  } finally {
    Ghost.dismiss(exits);
  }
}
