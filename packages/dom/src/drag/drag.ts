import type { PlaybackOutcome } from '@ease/core';
import { lifetime } from '@ease/core/adapter';
import { propertyOf } from '../css/property.js';
import { type Undo, undoAll } from '../page/inline.js';
import { pageOf } from '../page/subject.js';
import { jumperFor } from '../state/reduced-motion.js';
import { Hand } from './hand.js';
import { findContainer, findHandles, oneElement, prepareHandle } from './parts.js';
import { Keeper } from './keeper.js';
import { wayOf } from './keys.js';
import { confine, type Limits, limitsOfSides, limitsWithin } from './limits.js';
import { listen } from './listen.js';
import { Mover } from './mover.js';
import {
  checkDragOptions,
  type DragBounds,
  type DragOptions,
  type Place,
  placeFrom,
  readPoint,
} from './options.js';
import { isAt, type Point, pointOf, ZERO } from './point.js';
import { isTweened, positionOf } from './position.js';
import { watchSizes } from './sizes.js';
import { nextStop, snapped } from './snap.js';
import { hasBox } from './space.js';
import { coastOf } from './throw.js';

/** An element that can be dragged. `x` and `y` are where it is now. */
export interface Drag extends Point {
  /** Sends it where a drag to this place would land. It does nothing while a pointer holds it. */
  moveTo(this: void, place: Place): Promise<PlaybackOutcome>;
  /** Ends it. The element stays where it is. */
  stop(this: void): void;
  /** Ends it, and puts the element back. */
  revert(this: void): void;
}

/** The drag that each element has. A newer one stops it. */
const drags = /* @__PURE__ */ new WeakMap<Element, Drag>();

/** Lets the user move an element with a mouse, a finger or the arrow keys, and throw it. */
export function drag(target: string | Element, options: DragOptions = {}): Drag {
  checkDragOptions(options);
  const { axis, bounds = {}, snap, keyStep, signal } = options;
  const element = oneElement('the target of drag()', target, signal);
  const container = findContainer(element, options);
  const handles = findHandles(element, options);
  const undos: Undo[] = [];
  const life = lifetime({ stop, revert: () => mover.revert(), keepsValues: true }, signal);
  const keeper = new Keeper(element, container);
  const mover = new Mover(element, options, life, limitsNow);
  const hand = new Hand(element, options, mover, release);

  function stop(): void {
    undoAll(undos);
    hand.stop();
    mover.stop();
  }

  /** An axis that is locked is limited to where it is. */
  function measureLimits(): Limits {
    const limits = container ? limitsWithin(element, container) : limitsOfSides(bounds as DragBounds);
    const locked = axis === 'x' ? 'y' : 'x';
    const place = axis && positionOf(element)[locked];
    return place === undefined ? limits : { ...limits, [locked]: [place, place] };
  }

  function limitsNow(): Limits {
    return keeper.note(measureLimits());
  }

  function release(from: Point, velocity: Point, landing?: Point): void {
    // With reduced motion it would jump to where it coasts, which is worth it only to reach a snap point.
    const coast = !snap && jumperFor(propertyOf('x'), options) ? 0 : coastOf(options);
    const aim = pointOf((each) => from[each] + velocity[each] * coast);
    mover.send(landing ?? snapped(aim, limitsNow(), options), velocity);
    mover.tell(options.onRelease, { ...from, velocity, landing: mover.goal! });
  }

  function onKey(event: KeyboardEvent): void {
    const way = keyStep !== 0 && wayOf(event, element, axis);
    if (!way) return;
    event.preventDefault();
    const from = positionOf(element);
    const landing = !hand.held && nextStop(mover.heading ?? from, way, limitsNow(), options);
    if (!landing) return;
    mover.send(landing);
    mover.tell(options.onStart, from);
    mover.tell(options.onRelease, { ...from, velocity: ZERO, landing });
  }

  /** Keeps it within its bounds, and on its snap point, unless the page has put it elsewhere. */
  function onResize(): void {
    const from = positionOf(element);
    const { goal } = mover;
    const isWhereLeft = !!goal && isAt(goal, from);
    if (hand.held || isTweened(element) || !hasBox(element) || !(isWhereLeft || container)) return;
    const limits = keeper.limitsAt(from, measureLimits(), isWhereLeft);
    const to = confine(isWhereLeft ? snapped(from, limits, options) : from, limits);
    if (isAt(to, from)) return;
    mover.hold(to);
    mover.report(to);
    mover.tell(options.onSettle, to);
  }

  const self: Drag = {
    get x() {
      return (hand.held ?? positionOf(element)).x;
    },
    get y() {
      return (hand.held ?? positionOf(element)).y;
    },
    moveTo(place) {
      const from = mover.heading ?? positionOf(element);
      const limits = limitsNow();
      const wish = snapped(
        readPoint('the place to move to', placeFrom(from, place), from, axis),
        limits,
        options,
      );
      if (hand.held || life.isOver) return Promise.resolve('stopped');
      if (!mover.heading && isAt(confine(wish, limits), from)) return Promise.resolve('finished');
      return Promise.all(mover.send(wish)).then((ends) =>
        ends.includes('stopped') ? 'stopped' : 'finished',
      );
    },
    stop: life.stop,
    revert: life.revert,
  };

  if (life.isOver) return self;
  drags.get(element)?.stop();
  drags.set(element, self);
  for (const handle of handles) {
    undos.push(
      prepareHandle(handle, options),
      listen(handle, { pointerdown: (event) => hand.press(event, handle), keydown: onKey }),
    );
  }
  undos.push(
    listen(element, { keydown: onKey }),
    listen(pageOf(element).defaultView!, { resize: onResize }),
    watchSizes(element, container, onResize),
  );
  return self;
}
