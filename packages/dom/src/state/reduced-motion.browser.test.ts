import { createClock, timeline } from '@ease/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  expectNear,
  isChromium,
  mount,
  numberOf,
  offsetOf,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { tween } from '../index.js';

const prefer = (value: string) =>
  (cdp() as any).send('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value }],
  });
const look = (element: HTMLElement) => [offsetOf(element)[0], numberOf(element, 'opacity')];

// Only Chromium lets a test set the preference.
describe.runIf(isChromium)('for a user who prefers reduced motion', () => {
  beforeAll(async () => {
    await prefer('reduce');
  });
  afterAll(() => prefer(''));

  test('movement jumps at its own start, while fades and timing stay', () => {
    const element = box();
    const playback = run(
      timeline()
        .add(tween(element, { x: 100, opacity: 0 }, SECOND), 200)
        .add(tween(element, { x: 300 }, SECOND)),
    );
    expectNear(
      [100, 700, 1300].flatMap((time) => (playback.seek(time), look(element))),
      [0, 1, 100, 0.5, 300, 0],
    );
    expect(playback.duration).toBe(2200);
  });

  test('sizes and scroll jump too', () => {
    const element = mount(
      '<div style="height: 50px; overflow: auto"><div style="height: 900px"></div></div>',
    );
    start(element, { height: 80, scrollTop: 300 }).seek(10);
    expect([element.offsetHeight, element.scrollTop]).toEqual([80, 300]);
  });

  test('so does the geometry of SVG, but not its paint', () => {
    const shape = mount('<svg><circle id="it" r="1" d="M0 0" points="0 0" x2="0" opacity="1"/></svg>');
    const attr = { r: 9, d: 'M9 9', points: '9 9', x2: 9, transform: 'scale(9)', opacity: 0 };
    start(shape, { attr }).seek(500);
    expect(Object.keys(attr).map((name) => shape.getAttribute(name))).toEqual([
      '9',
      'M9 9',
      '9 9',
      '9',
      'scale(9)',
      '0.5',
    ]);
  });

  test('pause and stop leave the jump, and a seek while paused scrubs', () => {
    const element = box();
    const playback = start(element, { x: 100 }).seek(500).pause();
    expectNear(offsetOf(element), [100, 0]);
    playback.seek(250);
    expectNear(offsetOf(element), [25, 0]);
    playback.play().stop();
    expectNear(offsetOf(element), [100, 0]);
  });

  test('in reverse it jumps to its start', () => {
    const element = box();
    const playback = start(element, { x: 100 }).seek(900).reverse();
    expectNear(offsetOf(element), [0, 0]);
    playback.finish();
    expectNear(offsetOf(element), [0, 0]);
  });

  test('an endless movement stands still', () => {
    const element = box();
    const playback = start(element, { x: 100 }, { repeat: Infinity, yoyo: true });
    expectNear(
      [100, 1500, 7700].map((time) => (playback.seek(time), offsetOf(element)[0])),
      [100, 100, 100],
    );
  });

  test.each([{ reducedMotion: 'ignore' }, { clock: createClock() }])('%o moves as usual', (options) => {
    const element = box();
    start(element, { x: 100 }, options).seek(500);
    expectNear(offsetOf(element), [50, 0]);
  });
});
