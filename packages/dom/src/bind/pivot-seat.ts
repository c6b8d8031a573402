import { stage } from '../commit/commit.js';
import { findShowing, showingOf } from '../commit/showing.js';
import { propertyOf } from '../css/property.js';
import { isPlaced, Pivot, PIVOT_AXES, valueOf } from '../state/pivot.js';
import { findState, type PropertyState, statesOf } from '../state/property-state.js';
import { PivotWatch } from './pivot-watch.js';

/** The states of `scale` and `rotate` whose subjects have been looked at, which is done once for each. */
const checked = /* @__PURE__ */ new WeakSet<PropertyState>();

function addPivot(translate: PropertyState, former: Pivot | undefined): number {
  const { subject } = translate;
  const pivot = new Pivot(subject, former);
  const first = translate.addTerm(pivot);
  const watch = new PivotWatch(translate, pivot, first);
  pivot.close = () => watch.stop();
  PIVOT_AXES.forEach((prop, i) => {
    const { name, axes } = propertyOf(prop);
    const track = findState(subject, name)?.tracks[axes.indexOf(prop)];
    if (track) translate.follow(first + i, track);
  });
  return first;
}

/** The axis of `translate` that must follow this axis too, for the subject to scale and turn where it stands. */
export function pivotSeat(
  state: PropertyState,
  axis: number,
  former?: Pivot,
): [translate: PropertyState, axis: number, pivot: Pivot] | undefined {
  const { subject, property } = state;
  const index = PIVOT_AXES.indexOf(property.axes[axis]);
  if (index < 0) return undefined;
  const first = findShowing(subject, 'translate')?.state.firstAxisOf(Pivot);
  const isNew = property.name !== 'transform' && !checked.has(state);
  if (!first) {
    if (!isNew) return undefined;
    const isKnown = statesOf(subject).some((sibling) => checked.has(sibling) && showingOf(sibling).isStaged);
    checked.add(state);
    if (isKnown || !isPlaced(subject)) return undefined;
  }
  const translate = stage(subject, propertyOf('translate'));
  if (first && isNew) {
    // The page may have placed it anew since it was last scaled or turned.
    const placement = first + PIVOT_AXES.indexOf('transform');
    if (!translate.tracks[placement]) translate.leave(placement, valueOf(subject, 'transform'));
    checked.add(state);
  }
  const start = first ?? addPivot(translate, former);
  return [translate, start + index, translate.termAt(start) as Pivot];
}
