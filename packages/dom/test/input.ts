import { afterEach } from 'vitest';
import { commands } from 'vitest/browser';
import { frame } from './page.js';

export type Place = readonly [x: number, y: number];

const send = commands as any;

/** A place in the test's frame as one in the top window. */
function inWindow([x, y]: Place): Place {
  const { left, top, width } = frameElement!.getBoundingClientRect();
  const scale = width / innerWidth;
  return [Math.round(left + x * scale), Math.round(top + y * scale)];
}

export function middleOf(element: Element): Place {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

let mouseAt: Place = [0, 0];
let isDown = false;

/** The browser's own mouse. Each action has reached the page when its promise settles. */
export const mouse = {
  async to(place: Place): Promise<void> {
    mouseAt = place;
    await send.mouse('move', ...inWindow(place));
    await frame();
  },
  by: (x: number, y = 0): Promise<void> => mouse.to([mouseAt[0] + x, mouseAt[1] + y]),
  async down(on: Element | Place): Promise<void> {
    await mouse.to('nodeType' in on ? middleOf(on) : on);
    isDown = true;
    await send.mouse('down');
    await frame();
  },
  async up(): Promise<void> {
    isDown = false;
    await send.mouse('up');
    await frame();
  },
};

export async function pressKey(key: string): Promise<void> {
  await send.key(key);
  await frame();
}

/** Chromium's own touches. `time` is the event's, in milliseconds since 1970. */
export async function touch(type: string, fingers: Record<number, Place>, time?: number): Promise<void> {
  const touchPoints = Object.entries(fingers).map(([id, place]) => {
    const [x, y] = inWindow(place);
    return { id: +id, x, y };
  });
  await send.touch({ type: `touch${type}`, touchPoints, timestamp: time && time / 1000 });
  await frame();
}

/** A pointer whose events are made by script, so that their times are exact. Places count from the press. */
export function scriptedPointer(element: Element, init: PointerEventInit = {}) {
  const [left, top] = middleOf(element);
  let [x, y, time] = [0, 0, 0];
  const fire = async (type: string): Promise<void> => {
    const fields = { bubbles: true, composed: true, pointerId: 7, clientX: left + x, clientY: top + y };
    const event = new PointerEvent(type, { ...fields, ...init });
    element.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: time }));
  };
  return {
    down: () => fire('pointerdown'),
    /** Moves by so much in so many milliseconds, with an event every 10. */
    async move(right: number, down = 0, duration = 50): Promise<void> {
      const [fromX, fromY, steps] = [x, y, duration / 10];
      for (let step = 1; step <= steps; step++) {
        [x, y, time] = [fromX + (right * step) / steps, fromY + (down * step) / steps, time + 10];
        await fire('pointermove');
      }
    },
    wait: (milliseconds: number) => void (time += milliseconds),
    up: () => fire('pointerup'),
    cancel: () => fire('pointercancel'),
  };
}

afterEach(async () => {
  if (isDown) await mouse.up();
});
