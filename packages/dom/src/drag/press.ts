import type { Undo } from '../page/inline.js';
import { pageOf, type Styled } from '../page/subject.js';
import { listen } from './listen.js';
import { type Point, ZERO } from './point.js';
import { Trail } from './trail.js';

/** What hears of one pointer, in pixels on screen. */
export interface PressListener {
  /** Called when the pointer moves, and in each frame, as the page may move under a pointer that does not. */
  move(pointer: Point): void;
  /** `velocity` is undefined where the user has called it off. */
  end(velocity: Point | undefined): void;
}

export const pointerOf = (event: PointerEvent): Point => ({ x: event.clientX, y: event.clientY });

const prevent = (event: Event): void => event.preventDefault();

/** Whether a press is meant for a field or a scrollbar within the handle. */
export function isForContent(event: PointerEvent, handle: Styled): boolean {
  const path = event.composedPath() as HTMLElement[];
  const [{ clientWidth, clientHeight, offsetWidth, offsetHeight, scrollWidth, scrollHeight }] = path;
  const { offsetX, offsetY } = event;
  return (
    (scrollHeight > clientHeight && offsetWidth > clientWidth && (offsetX < 0 || offsetX > clientWidth)) ||
    (scrollWidth > clientWidth && offsetHeight > clientHeight && offsetY > clientHeight) ||
    path
      .slice(0, path.indexOf(handle as HTMLElement))
      .some((each) => each.isContentEditable || each.matches?.('input, textarea, select'))
  );
}

/** Follows the pointer that has been pressed until it is let go, or until what this returns is called. */
export function followPress(press: PointerEvent, handle: Styled, listener: PressListener): Undo {
  const view = pageOf(handle).defaultView!;
  const trail = new Trail();
  let pointer = pointerOf(press);
  let frame = 0;
  trail.add(press);

  const onFrame = (): void => {
    frame = requestAnimationFrame(onFrame);
    listener.move(pointer);
  };
  const sight = (event: PointerEvent): void => {
    const coalesced = event.getCoalescedEvents?.();
    for (const each of coalesced?.length ? coalesced : [event]) trail.add(each);
    listener.move((pointer = pointerOf(event)));
  };
  const own =
    (handler: (event: PointerEvent) => void) =>
    (event: PointerEvent): void => {
      if (event.pointerId === press.pointerId) handler(event);
    };
  // The window still hears of a pointer whose element has been moved in the document, and has lost its capture.
  const unlisten = listen(
    view,
    {
      // A menu or another window may have swallowed the release.
      pointermove: own((event) => (event.isTrusted && !event.buttons ? listener.end(ZERO) : sight(event))),
      pointerup: own((event) => {
        try {
          sight(event);
        } finally {
          listener.end(trail.velocityAt(event.timeStamp));
        }
      }),
      pointercancel: own(() => listener.end(ZERO)),
      keydown(event) {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        listener.end(undefined);
      },
      selectstart: prevent,
      dragstart: prevent,
    },
    true,
  );
  frame = requestAnimationFrame(onFrame);
  return () => {
    unlisten();
    cancelAnimationFrame(frame);
  };
}

/** A click comes within this many milliseconds of the release that causes it. */
const CLICK_DELAY = 100;

/** Swallows the click of a pointer that has dragged. That of a key or a script has no count. */
export function swallowClick(press: PointerEvent, handle: Styled): Undo {
  let releasedAt: number | undefined;
  const stop = listen(
    pageOf(handle).defaultView!,
    {
      pointerup({ pointerId, timeStamp }) {
        if (pointerId === press.pointerId) releasedAt = timeStamp;
      },
      pointerdown: () => releasedAt !== undefined && stop(),
      pointercancel: ({ pointerId }) => pointerId === press.pointerId && stop(),
      click(event) {
        if (!event.detail || releasedAt === undefined) return;
        stop();
        if (event.timeStamp - releasedAt > CLICK_DELAY) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
    },
    true,
  );
  return stop;
}
