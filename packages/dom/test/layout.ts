import { createClock, linear, type Playback } from '@ease/core';
import { animateLayout } from '../src/index.js';
import { keep, SECOND } from './page.js';

/** The left, top, width and height of an element on screen. */
export function rectOf(element: Element): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
}

export const between = (from: number[], to: number[], share: number): number[] =>
  from.map((each, i) => each + (to[i] - each) * share);

/** `animateLayout`, linear and one second long unless told otherwise, and stopped after the test. */
export const change = (targets: any, work: () => unknown, options: object = {}): Playback =>
  keep(animateLayout(targets, work, { ...SECOND, ...options }));

/** Linear options on a clock of their own, and a way to move that on once observers and starts have had their turn. */
export function driven(duration = 1000) {
  const clock = createClock();
  const advance = async (milliseconds = 0): Promise<void> => {
    for (let i = 0; i < 4; i++) await Promise.resolve();
    clock.advance(milliseconds);
    for (let i = 0; i < 4; i++) await Promise.resolve();
  };
  return { options: { clock, duration, ease: linear }, advance };
}

export const items = (count: number, tag = 'li'): string =>
  Array.from({ length: count }, (_, i) => `<${tag} class="item">${i}</${tag}>`).join('');

export const LIST = '#it { margin: 0; padding: 0; width: 200px } .item { display: block; height: 40px }';
