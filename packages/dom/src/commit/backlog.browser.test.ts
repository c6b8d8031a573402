import { createClock, spring, timeline } from '@ease/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { FRAME } from '../../../core/test/random-programs.js';
import { box, centreOf, css, expectNear, frame, numbersIn, run, SECOND, start } from '../../test/page.js';
import {
  inVirtualTime,
  leaveRealTime,
  readNow,
  virtualFrame,
  virtualFrames,
} from '../../test/virtual-time.js';
import { stopTweens, tween } from '../index.js';

const SPRING = { ease: spring({ bounce: 0.3, duration: 2000 }), duration: undefined };

const boxes = (count: number, style = ''): HTMLElement[] => Array.from({ length: count }, () => box(style));
const isNative = (element: Element): boolean => element.getAnimations().length > 0;
const placeOf = (element: Element): number[] =>
  readNow(element, () => [...numbersIn(css(element, 'translate')), 0, 0].slice(0, 2));

/** A test in virtual time, which its playbacks do not outlast. */
const virtually = (work: () => Promise<void>) => () =>
  inVirtualTime(() => work().finally(() => stopTweens('div')));

beforeEach(leaveRealTime);
afterEach(() => void vi.restoreAllMocks());

describe('a goal that changes in each frame', () => {
  test.each([
    ['on one element', 1, ''],
    ['on many', 20, ''],
    ['beside a CSS transition', 1, 'transition: all 1s'],
    ['on many with a transition', 20, 'transition: all 1s'],
  ])('is written from script and handed over once it is left alone, %s', (_, count, style) =>
    virtually(async () => {
      const elements = boxes(count, style);
      const twin = box();
      const clock = createClock();
      const step = async (): Promise<void> => {
        await virtualFrame();
        clock.advance(FRAME);
        for (const element of elements) expectNear(placeOf(element), placeOf(twin), 0.2);
      };
      for (let i = 0; i < 12; i++) {
        const goal = { x: 100 * Math.cos(i), y: 10 * i };
        for (const element of elements) start(element, goal, SPRING);
        start(twin, goal, { ...SPRING, clock });
        await Promise.resolve();
        expect(elements.map(isNative)).toEqual(elements.map(() => i < 2));
        await step();
      }
      for (let i = 0; i < 12; i++) await step();
      expect(elements.every(isNative)).toBe(true);
      const frames = vi.spyOn(globalThis, 'requestAnimationFrame');
      for (let i = 0; i < 12; i++) await step();
      expect(frames).not.toHaveBeenCalled();
      frames.mockRestore();
    })(),
  );

  test.each<[string, (i: number) => string, string?]>([
    ['background-color', (i) => `hsl(${30 * i} 80% 50% / ${1 - i / 20})`],
    ['color', (i) => `#${(15 - i).toString(16)}8${i.toString(16)}`, 'transition: all 1s'],
    ['transform', (i) => `translateX(${10 * i + 5}px) rotate(${i + 1}turn) scale(${2 + i})`],
    ['transform', (i) => `translate(${i + 1}%, ${i + 1}em) rotateX(${9 * i + 1}deg) skewY(${i + 1}deg)`],
    ['transform', (i) => `perspective(500px) rotateY(${9 * i + 1}deg)`, 'transform: perspective(500px)'],
    ['filter', (i) => `blur(${i + 1}px) brightness(${i / 4})`],
    ['box-shadow', (i) => `${i}px 4px ${2 * i}px 1px rgb(${20 * i} 0 0 / 0.5)`],
    ['clip-path', (i) => `circle(40px at ${5 * i}px 20px)`, 'clip-path: circle(9px at 0px 0px)'],
  ])('makes no animation for %s, and shows what the browser would (%#)', (name, goalAt, style = '') =>
    virtually(async () => {
      const [element, twin] = boxes(2, style);
      const key = name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
      const look = (each: Element): number[] => numbersIn(css(each, name));
      const made = vi.spyOn(Animation.prototype, 'id', 'set');
      for (let i = 0; i < 12; i++) {
        if (i === 3) made.mockClear();
        const from = element.style.getPropertyValue(name);
        start(element, { [key]: goalAt(i) }, { duration: 4 * FRAME });
        await virtualFrame();
        if (i < 3) continue;
        const animation = twin.animate({ [key]: [from, goalAt(i)] }, 4);
        animation.currentTime = 1;
        // The inline style rounds a colour's channels.
        expectNear(look(element), look(twin), /color|shadow/.test(name) ? 1.01 : 0.01);
        animation.cancel();
      }
      expect(made).not.toHaveBeenCalled();
      start(element, { [key]: goalAt(0) });
      await virtualFrames(12);
      expect(isNative(element)).toBe(true);
    })(),
  );

  test(
    'brings a colour along in steps that are each too small to show',
    virtually(async () => {
      const element = box('color: rgb(0, 0, 0)');
      for (let i = 0; i < 30; i++) {
        start(element, { color: 'rgb(20, 0, 0)' });
        await virtualFrame();
      }
      expectNear(numbersIn(css(element, 'color')), [20 * (1 - 0.984 ** 30), 0, 0], 0.6);
    }),
  );

  test.each([
    ['color', 'oklch(0.5 0.1 20)', 'rgb(0, 90, 200)'],
    ['transform', 'matrix(1, 0, 0, 1, 0, 0)', 'matrix(0, 1, -1, 0, 0, 0)'],
    ['transform', 'perspective(100px)', 'perspective(900px)'],
    ['transform', 'rotate3d(1, 0, 0, 90deg)', 'rotate3d(0, 1, 0, 20deg)'],
    ['transform', 'scale(50%)', 'scale(3)'],
  ])('leaves to the browser what it mixes in its own way: %s from %s', (name, from, to) => {
    const [element, twin] = boxes(2);
    start(element, { [name]: [from, to] }, { paused: true }).seek(250);
    twin.animate({ [name]: [from, to] }, 4).currentTime = 1;
    expectNear(numbersIn(css(element, name)), numbersIn(css(twin, name)), 1e-4);
  });

  test(
    'is known also where each playback is stopped before the next begins',
    virtually(async () => {
      const element = box();
      for (let i = 0; i < 5; i++) {
        const playback = start(element, { x: 1000 });
        await virtualFrame();
        expect(isNative(element)).toBe(i < 2);
        playback.stop();
      }
      expectNear(placeOf(element), [1000 * (1 - 0.984 ** 5), 0], 0.1);
    }),
  );

  test(
    'takes the other axis with it, and leaves other properties to the browser',
    virtually(async () => {
      const element = box();
      start(element, { y: 1000, opacity: 0 });
      const scrubbed = start(element, { x: 1000 }, { paused: true });
      for (let i = 1; i <= 5; i++) {
        scrubbed.seek(100 * i);
        await virtualFrame();
        expectNear(placeOf(element), [100 * i, FRAME * i]);
      }
      const keyframes = element.getAnimations().flatMap(({ effect }: any) => effect.getKeyframes());
      expect(keyframes.map((each) => ['translate' in each, 'opacity' in each])).toContainEqual([false, true]);
      expect(keyframes.some((each) => 'translate' in each)).toBe(false);
      await virtualFrames(10);
      expect(element.getAnimations()).toHaveLength(2);
      expectNear(placeOf(element), [500, FRAME * 15], 1);
    }),
  );

  test(
    'takes a turn with it where the box must stay in its place',
    virtually(async () => {
      const element = box('transform: translate(40px, 0)');
      const [x, y] = centreOf(element);
      start(element, { rotate: 360 });
      for (let i = 0; i < 20; i++) {
        if (i < 5) start(element, { z: i });
        await virtualFrame();
        if (i === 4) expect(isNative(element)).toBe(false);
        if (!isNative(element)) expectNear(centreOf(element), [x, y], 0.1);
      }
      expect(element.getAnimations().length).toBeGreaterThan(0);
      expect(readNow(element, () => parseFloat(css(element, 'rotate')))).toBeCloseTo(0.36 * 20 * FRAME, 0);
    }),
  );

  test('never goes back on screen, through real frames and both switches', async () => {
    const element = box();
    const seen = [0];
    const look = async (): Promise<void> => {
      await frame();
      await new Promise((resolve) => setTimeout(resolve));
      seen.push(parseFloat(css(element, 'translate')) || 0);
    };
    const chase = (i: number) => start(element, { x: 1e4 + i }, { duration: 1e5 });
    for (let i = 0; i < 10 || (isNative(element) && i < 200); i++) await (chase(i), look());
    expect(isNative(element)).toBe(false);
    while (!isNative(element)) await look();
    for (let i = 0; i < 3; i++) await look();
    // The browser's time for a frame may be a few milliseconds from the clock's, at 0.1 px each.
    expect(Math.min(...seen.slice(1).map((x, i) => x - seen[i]))).toBeGreaterThan(-2);
    expect(seen.at(-1)).toBeGreaterThan(10);
  });
});

describe('a batch', () => {
  const twoSteps = (element: Element) =>
    run(
      timeline()
        .add(tween(element, { x: 1000 }, SECOND))
        .add(tween(element, { x: 0 }, SECOND)),
    );
  const apart = (element: Element) => {
    start(element, { x: 1000 });
    start(element, { y: 0 }, { duration: 700 });
  };

  test.each<[string, number, (element: Element) => unknown]>([
    ['plain tweens', 100, (element) => start(element, { x: 100, opacity: 0 })],
    ['loops with keyframes', 100, (element) => start(element, { x: [0, 9, 5] }, { repeat: Infinity })],
    ['a few timelines', 30, twoSteps],
    ['a few axes timed apart', 30, apart],
  ])('of %s is native from its first frame', async (_, count, begin) => {
    const elements = boxes(count);
    elements.forEach(begin);
    await Promise.resolve();
    expect(elements.every(isNative)).toBe(true);
  });

  test.each<[string, (element: Element) => unknown]>([
    ['timelines', twoSteps],
    ['axes timed apart', apart],
  ])('of many %s begins from script, and is handed over a few at a time', (_, begin) =>
    virtually(async () => {
      const elements = boxes(100);
      const counts = [];
      elements.forEach(begin);
      for (let i = 1; i <= 8; i++) {
        await virtualFrame();
        counts.push(elements.filter(isNative).length);
        for (const element of elements) expectNear(placeOf(element), [FRAME * i, 0], 0.1);
      }
      expect([counts[0], counts.at(-1), new Set(counts).size > 3]).toEqual([0, 100, true]);
    })(),
  );

  test(
    'asks the page for its animations once, however many frames it takes to hand over',
    virtually(async () => {
      const elements = boxes(200);
      const asked = vi.spyOn(document, 'getAnimations');
      elements.forEach(apart);
      await virtualFrames(9);
      expect([asked.mock.calls.length, elements.every(isNative)]).toEqual([1, true]);
    }),
  );

  test('that waits shows its first keyframe at once, and a revert leaves nothing', async () => {
    const elements = boxes(40);
    const before = elements[0].style.cssText;
    const line = timeline().add(tween(elements, { x: [30, 60] }, SECOND));
    const playback = run(line.add(tween(elements, { x: 0 }, SECOND)));
    await Promise.resolve();
    expect([isNative(elements[39]), css(elements[39], 'translate')]).toEqual([false, '30px']);
    await frame();
    playback.revert();
    await leaveRealTime();
    expect(elements.filter((each) => isNative(each) || each.style.cssText !== before)).toEqual([]);
  });

  test('that is sought again and again shows each time, and ends on its values as they were given', () => {
    const elements = boxes(20);
    const playback = start(elements, { x: 100 / 3, y: '50%', opacity: 0, scale: 3 }, { paused: true });
    const look = (): string[] => ['opacity', 'scale'].map((name) => css(elements[19], name));
    for (const time of [100, 750, 500]) {
      playback.seek(time);
      expect(look()).toEqual([`${1 - time / 1000}`, `${1 + time / 500}`]);
    }
    elements[19].style.opacity = '1';
    playback.seek(500);
    expect(look()).toEqual(['0.5', '2']);
    playback.finish();
    expect(elements[19].style.translate).toMatch(/^33\.3333\d*px 50%$/);
  });
});
