import { type Clock, createClock, setDefaultClock } from '@ease/core';
import { afterEach } from 'vitest';
import { type Drag, drag, type DragOptions } from '../src/index.js';
import { scriptedPointer } from './input.js';
import { mount } from './page.js';

const drags: Drag[] = [];

/** A box of 100 by 100 in a parent, which by default is 500 by 300 and in the corner of the window. */
export const scene = (style = '', parentStyle = '', content = ''): HTMLElement =>
  mount(
    `<div style="position: absolute; left: 0; top: 0; width: 500px; height: 300px; ${parentStyle}">
      <div id="it" style="width: 100px; height: 100px; ${style}">${content}</div>
    </div>`,
  );

/** `drag`, stopped after the test. */
export function draggable(target: any, options?: DragOptions): Drag {
  const made = drag(target, options);
  drags.push(made);
  return made;
}

/** Has throws play on a clock that the test moves. */
export function driveClock(): Clock {
  const clock = createClock();
  setDefaultClock(clock);
  return clock;
}

/** Drags by so much in 50 ms, and lets go at once or after a rest. */
export async function fling(element: Element, right: number, down = 0, rest = 0): Promise<void> {
  const pointer = scriptedPointer(element);
  await pointer.down();
  await pointer.move(right, down);
  pointer.wait(rest);
  await pointer.up();
}

export const carry = (element: Element, right: number, down = 0): Promise<void> =>
  fling(element, right, down, 200);

/** Where an element is on screen. */
export function cornerOf(element: Element): [number, number] {
  const { x, y } = element.getBoundingClientRect();
  return [x, y];
}

afterEach(() => {
  for (const each of drags.splice(0)) each.stop();
  setDefaultClock();
});
