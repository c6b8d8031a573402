import type { StyleChannel } from '../bind/channel.js';
import { hold } from '../page/hold.js';
import { overrideUnlessSet, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { withoutTransitions } from '../page/transitions.js';
import { inMicrotask } from '../script-run.js';
import { stopTweens } from '../stop-tweens.js';
import type { Home, Sighting, Sightings } from './sighting.js';
import { containerOf, type Pair, pair, ZERO } from '../page/space.js';

type Styles = Record<string, string>;

/** The places among its siblings that a removed element may be put back in, the best first. */
export const SEATS = ['between', 'last', 'before last', 'first'] as const;
export type Seat = (typeof SEATS)[number];

/** The elements that are leaving, from the change that removed them until their exits end. */
const ghosts = /* @__PURE__ */ new Map<Node, Ghost>();
let observer: MutationObserver | undefined;

export const ghostOf = (element: Node): Ghost | undefined => ghosts.get(element);
export const isGhost = (element: Node): boolean => ghosts.has(element);
export const listGhosts = (): Ghost[] => [...ghosts.values()];

/** Notes the ghosts that the page has put back itself. Unless a change of layout sees to them, their exits end. */
function notice(records = observer?.takeRecords() ?? []): void {
  for (const { addedNodes, removedNodes } of records) {
    for (const node of [...addedNodes, ...removedNodes]) if (node.isConnected) ghosts.get(node)?.adopt();
  }
}

const sized = ([width, height]: Pair): Styles => ({
  'box-sizing': 'border-box',
  width: `${width}px`,
  height: `${height}px`,
});

const dress = (element: Styled, styles: Styles): Undo[] =>
  Object.entries(styles).map(([name, text]) => overrideUnlessSet(subjectOf(element), name, text));

/** The box that would neither clip nor scroll an element that is out of the flow, as it is not positioned. */
function scrollerOf(parent: ParentNode): Styled | undefined {
  let element = ((parent as ShadowRoot).host ?? parent) as Styled | undefined;
  for (; element && element !== element.ownerDocument.body; element = containerOf(element)) {
    const { position, overflow } = subjectOf(element).computed;
    if (position !== 'static') break;
    if (overflow !== 'visible') return element;
  }
  return undefined;
}

/** An element that has been removed or hidden, and is shown where it was for as long as its exit takes. */
export class Ghost {
  readonly element: Styled;
  readonly home: Home;
  /** The axes that its exit moves, each with its channel. */
  readonly keys = new Map<string, StyleChannel>();
  /** Whether its exit fades it. */
  fades = false;
  seat: Seat = 'between';
  readonly #styles = new Map<Styled, Styles>();
  readonly #scroller: Styled | undefined;
  #inset = ZERO;
  /** Whether it is in the page only while Ease has put it there. */
  #isRemoved: boolean;
  #isAdopted = false;
  #isRevived = false;
  /** Present while it is shown. */
  #undos: Undo[] | undefined;

  /** Reads styles. */
  constructor({ element, box, home }: Sighting, sightings: Sightings) {
    const { parent, display, isFixed } = (this.home = home!);
    const styles: Styles = {
      ...sized(box.ownSize),
      display,
      position: isFixed ? 'fixed' : 'absolute',
      'transition-property': 'none',
      'animation-name': 'none',
    };
    for (const side of ['top', 'right', 'bottom', 'left']) styles[`margin-${side}`] = '0';
    for (const size of ['width', 'height']) {
      styles[`min-${size}`] = '0';
      styles[`max-${size}`] = 'none';
    }
    styles.right = styles.bottom = 'auto';
    this.element = element;
    this.#isRemoved = !element.isConnected;
    this.#scroller = isFixed ? undefined : scrollerOf(parent);
    this.#styles.set(element, styles);
    if (display !== 'table-row') return;
    // Out of the flow a row has left its table, whose columns gave the cells their widths.
    const { borderCollapse, borderSpacing } = subjectOf(parent as Styled).computed;
    const gap = borderCollapse === 'collapse' ? '0' : borderSpacing.split(' ')[0];
    Object.assign(styles, { display: 'flex', 'justify-content': 'center', 'column-gap': gap });
    for (const cell of element.children as Iterable<Styled>) {
      const size = sightings.get(cell)?.box.ownSize;
      if (size) this.#styles.set(cell, { ...sized(size), 'flex-shrink': '0', 'align-content': 'center' });
    }
  }

  /** Whether a later change has brought it back, so that its exit has no more say. */
  get isRevived(): boolean {
    return this.#isRevived;
  }

  /** Shows ghosts, and counts them as leaving. */
  static show(all: readonly Ghost[]): void {
    notice();
    for (const ghost of all) ghost.#show();
    observer?.takeRecords();
  }

  /** Leaves the page as it would be without these ghosts. They still count as leaving. */
  static lift(all: readonly Ghost[]): void {
    notice();
    const shown = all.filter((ghost) => ghost.#undos);
    for (const ghost of shown) if (ghost.#isRemoved && !ghost.#isAdopted) ghost.element.remove();
    const subjects = shown
      .filter(({ element }) => element.isConnected)
      .map(({ element }) => subjectOf(element));
    withoutTransitions(subjects, () => {
      for (const ghost of shown) {
        undoAll(ghost.#undos!);
        ghost.#undos = undefined;
      }
    });
    observer?.takeRecords();
  }

  static dismiss(all: readonly Ghost[]): void {
    Ghost.lift(all);
    for (const ghost of all) if (ghosts.get(ghost.element) === ghost) ghosts.delete(ghost.element);
    if (!ghosts.size) observer?.disconnect();
  }

  /** For a lifted ghost whose element is a target again. */
  revive(): void {
    this.#isRevived = true;
    Ghost.dismiss([this]);
  }

  adopt(): void {
    this.#isAdopted = true;
    inMicrotask(() => {
      if (ghosts.get(this.element) !== this) return;
      stopTweens(this.element);
      Ghost.dismiss([this]);
    });
  }

  /** Moves it by these pixels of its container's. */
  nudge(by: Pair): void {
    const inset = (this.#inset = pair((i) => this.#inset[i] + by[i]));
    this.#undos?.push(...dress(this.element, { left: `${inset[0]}px`, top: `${inset[1]}px` }));
  }

  #show(): void {
    const { element, home } = this;
    if (this.#undos || this.#isRevived) return;
    ghosts.set(element, this);
    if (this.#isRemoved && element.isConnected) return this.adopt();
    const wasInert = element.hasAttribute('inert');
    const undos = (this.#undos = [...this.#styles].flatMap((each) => dress(...each)));
    element.toggleAttribute('inert', true);
    undos.push(() => element.toggleAttribute('inert', wasInert));
    this.nudge(ZERO);
    if (this.#scroller) {
      const animation = hold(subjectOf(this.#scroller), { position: ['relative', 'relative'] });
      undos.push(() => animation.cancel());
    }
    if (!element.isConnected) {
      this.#isRemoved = true;
      this.#isAdopted = false;
      home.parent.insertBefore(element, this.#successor());
    }
    (observer ??= new MutationObserver(notice)).observe(home.parent, { childList: true });
  }

  /** `'between'` is where it was, but not at an end, so that the others keep `:first-child` and `:last-child`. */
  #successor(): Element | null {
    const { parent, next } = this.home;
    const { firstElementChild: first, lastElementChild: last } = parent;
    if (this.seat === 'last') return null;
    if (this.seat !== 'between') return this.seat === 'first' ? first : last;
    if (next?.parentNode !== parent) return first === last ? null : last;
    return next === first ? (first.nextElementSibling ?? first) : next;
  }
}
