import type { Undo } from '../page/inline.js';
import type { Styled } from '../page/subject.js';
import { gripOn } from './grip.js';
import { confine } from './limits.js';
import type { Mover } from './mover.js';
import type { DragOptions } from './options.js';
import { distance, minus, type Point, pointOf, ZERO } from './point.js';
import { positionOf } from './position.js';
import { followPress, isForContent, pointerOf, swallowClick } from './press.js';
import { apply, inverseSpaceOf } from './space.js';

/** How far a mouse and a finger may stray in a click, in pixels on screen. */
const MOUSE_SLOP = 3;
const TOUCH_SLOP = 8;
/** A press catches an element that has further than this to go. One that is nearly there can be clicked. */
const CATCHING = 8;

/** The presses that have become drags. Of nested elements, only the first that a press moves has it. */
const taken = /* @__PURE__ */ new WeakSet<PointerEvent>();

/** Turns one pointer at a time into a drag. */
export class Hand {
  readonly #element: Styled;
  readonly #options: DragOptions;
  readonly #mover: Mover;
  /** Called when a drag ends, with the place to go back to if it was called off. */
  readonly #release: (from: Point, velocity: Point, back?: Point) => void;
  #stopFollowing: Undo | undefined;
  #stopSwallowing: Undo | undefined;
  #held: Point | undefined;

  constructor(
    element: Styled,
    options: DragOptions,
    mover: Mover,
    release: (from: Point, velocity: Point, back?: Point) => void,
  ) {
    this.#element = element;
    this.#options = options;
    this.#mover = mover;
    this.#release = release;
  }

  /** Where it holds the element, while it does. */
  get held(): Point | undefined {
    return this.#held;
  }

  press(event: PointerEvent, handle: Styled): void {
    if (event.button || this.#stopFollowing || taken.has(event) || isForContent(event, handle)) return;
    const element = this.#element;
    const mover = this.#mover;
    const { axis, elastic = 0, onStart, onMove } = this.#options;
    const pressed = pointerOf(event);
    let grip: (pointer: Point) => Point;
    let back: Point;

    const take = (): void => {
      const from = (this.#held = positionOf(element));
      taken.add(event);
      this.#stopSwallowing?.();
      this.#stopSwallowing = swallowClick(event, handle);
      back = mover.heading ?? from;
      grip = gripOn(element, from, pressed, elastic, mover.limits);
      // A pointer that a script made up cannot be captured.
      if (event.isTrusted && handle.isConnected) handle.setPointerCapture(event.pointerId);
      mover.hold(from);
      mover.tell(onStart, from);
    };

    /** Puts the element under the pointer, and says whether that moved it. */
    const follow = (pointer: Point): boolean => {
      if (!this.#held) return false;
      // A tween may have moved it since, and the hand has the last word.
      const from = positionOf(element);
      const under = grip(pointer);
      const to = axis ? { ...from, [axis]: under[axis] } : under;
      if (distance(to, from) < 0.01) return false;
      mover.hold((this.#held = to));
      mover.report(to);
      return true;
    };

    this.#stopFollowing = followPress(event, handle, {
      move: (pointer) => {
        if (!this.#held && !taken.has(event) && this.#isDrag(event, minus(pointer, pressed))) take();
        // `onMove` may change the layout, as a list that reorders does, and that must not show for a frame.
        if (follow(pointer) && onMove) follow(pointer);
      },
      end: (velocity) => {
        const from = this.#held;
        this.#letGo();
        if (!from) return;
        const inside = confine(from, mover.limits());
        const own = apply(inverseSpaceOf(element), velocity ?? ZERO);
        // Past its limits it has been following only a share of the pointer's movement.
        const speed = pointOf((each) =>
          (axis ?? each) === each ? own[each] * (inside[each] === from[each] ? 1 : elastic) + 0 : 0,
        );
        this.#release(from, speed, velocity ? undefined : back);
      },
    });
    if (mover.heading && distance(mover.heading, positionOf(element)) > CATCHING) take();
  }

  stop(): void {
    this.#letGo();
    this.#stopSwallowing?.();
  }

  #letGo(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = this.#held = undefined;
  }

  /** Whether a pointer has gone too far for a click. A finger that goes across the axis is scrolling. */
  #isDrag({ pointerType }: PointerEvent, travel: Point): boolean {
    const { axis } = this.#options;
    const own = apply(inverseSpaceOf(this.#element), travel);
    const share = axis ? Math.abs(own[axis]) / distance(own, ZERO) : 1;
    const along = distance(travel, ZERO) * share;
    return pointerType === 'touch' ? along > TOUCH_SLOP && share > Math.SQRT1_2 : along > MOUSE_SLOP;
  }
}
