import { bounce, createClock, type PlayOptions, spring, timeline } from '@ease/core';
import { expect, test } from 'vitest';
import { box, css, expectNear, frame, numberOf, reportsOf, run, SECOND, start } from '../../test/page.js';
import { tween } from '../index.js';

const keyframesOf = (element: Element) =>
  (element.getAnimations()[0].effect as KeyframeEffect).getKeyframes();

test.each<[string, (element: Element) => unknown]>([
  ['one tween', (it) => start(it, { x: 9, opacity: 0, width: 5 }, { duration: 60 })],
  ['a reversal', (it) => start(it, { x: 9 }).seek(60).reverse()],
  ['a finish', (it) => setTimeout((playback) => playback.finish(), 20, start(it, { x: 9 }))],
  [
    'axes that end apart',
    (it) => [start(it, { x: 9 }, { duration: 40 }), start(it, { y: 9 }, { duration: 150 })],
  ],
  ['a size that is measured late', (it) => start(it, { height: 'auto' }, { delay: 50, duration: 60 })],
])("the native animations' promises are fulfilled by the end of %s", async (_, begin) => {
  const element = box();
  begin(element);
  await Promise.resolve();
  const ends = await Promise.allSettled(element.getAnimations().map(({ finished }) => finished));
  expect(new Set(ends.map(({ status }) => status))).toEqual(new Set(['fulfilled']));
});

test("a timeline's ended value holds while another filling animation comes and goes", async () => {
  const element = box();
  run(
    timeline()
      .add(tween(element, { opacity: 0.5 }, { duration: 10 }))
      .call(() => {}, 1e5),
  ).seek(50);
  await frame();
  const other = element.animate({ opacity: 0 }, { duration: 10, fill: 'forwards' });
  await other.finished;
  await frame();
  other.cancel();
  expect(css(element, 'opacity')).toBe('0.5');
});

test.each<[string, (element: Element, options: PlayOptions) => any]>([
  ...[120, 200, 260].map((time): [string, any] => [
    'opacity',
    (it, options) => {
      const springy = { ...options, ease: spring({ bounce: 0.5, duration: 900 }), duration: undefined };
      start(it, { opacity: [0, 1] }, springy).seek(time);
      return start(it, { opacity: 0 }, springy);
    },
  ]),
  [
    'opacity',
    (it, options) =>
      start(it, { opacity: [1, 1] }, { ...options, velocity: 4, ease: spring({ bounce: 0.6 }) }),
  ],
  ['font-weight', (it, options) => start(it, { fontWeight: [900, 400] }, { ...options, velocity: 10 })],
  ['font-weight', (it, options) => start(it, { fontWeight: [900, 950] }, { ...options, velocity: -9000 })],
  [
    'padding-top',
    (it, options) => start(it, { paddingTop: [30, 20] }, { ...options, velocity: -900, ease: spring() }),
  ],
  [
    'width',
    (it, options) => {
      start(it, { width: [100, 0] }, { ...options, ease: (t) => 3 * t - 2 * t * t }).seek(750);
      return start(it, { width: 50 }, options);
    },
  ],
])('%s that starts at speed or beyond its range moves natively as it does from script', (name, begin) => {
  const elements = [box(), box()];
  const playbacks = [begin(elements[0], {}), begin(elements[1], { clock: createClock() })];
  const [native, driven] = playbacks.map((playback, i) =>
    Array.from(
      { length: 40 },
      (_, step) => (playback.seek((step * playback.duration) / 40), numberOf(elements[i], name)),
    ),
  );
  expect(elements[0].getAnimations()).toHaveLength(1);
  expectNear(native, driven, Math.max(...driven) / 300);
});

test.each<[string, (to: (x: number, options?: object) => any) => any]>([
  [
    'a long loop and a tween',
    (to) =>
      timeline()
        .add(to(1000, { repeat: 5000, yoyo: true }))
        .add(to(500)),
  ],
  [
    'a long loop and an endless one',
    (to) =>
      timeline()
        .add(to(1000, { repeat: 1e6 }))
        .add(to(0, { repeat: Infinity })),
  ],
  [
    'a long loop in an endless one',
    (to) =>
      timeline({ repeat: Infinity })
        .add(to(1000, { repeat: 5000 }))
        .add(to(0)),
  ],
])('%s take a bounded number of keyframes', (_, make) => {
  const elements = [box(), box()];
  const playbacks = elements.map((element, i) =>
    run(
      make((x, options) => tween(element, { x }, { ...SECOND, duration: 100, ...options })),
      i ? { clock: createClock() } : {},
    ),
  );
  for (const time of [0, 30, 2070, 250_010, 500_030, 500_150, 90_020]) {
    for (const playback of playbacks) playback.seek(time);
    expectNear([numberOf(elements[0], 'translate')], [numberOf(elements[1], 'translate')], 1, `at ${time}:`);
    expect(keyframesOf(elements[0]).length).toBeLessThan(250);
  }
});

const broken = (t: number) => (t > 0.1 && t < 0.49 ? NaN : t);
const rough = bounce({ bounces: 1000, bounciness: 1 });

test.each<[string, (element: Element) => any]>([
  ['a tween', (it) => start(it, { x: 100 }, { duration: 1500, ease: broken })],
  [
    'a timeline',
    (it) =>
      run(
        timeline()
          .add(tween(it, { x: 9 }, { duration: 9 }))
          .add(tween(it, { x: 100 }, { duration: 1500, ease: broken })),
      ),
  ],
  ['a variable', (it) => start(it, { '--k': 100 }, { duration: 1500, ease: broken })],
])('%s whose easing breaks on the way stops, and harms no neighbour', async (_, begin) => {
  const [element, neighbour] = [box('transition: all 1s'), box('transition: all 1s')];
  const reports = await reportsOf(async () => {
    const playback = begin(element);
    start(neighbour, { x: 1000 }, { duration: 1e4 });
    expect(await playback).toBe('stopped');
    await frame();
  });
  expect(reports).toEqual([
    expect.stringMatching(/the result of ease (must be a finite number|cannot be NaN)/),
  ]);
  expect([element.getAnimations(), neighbour.getAnimations().length]).toEqual([[], 1]);
  expect(numberOf(neighbour, 'translate')).toBeGreaterThan(9);
  expect([element, neighbour].map(({ style }) => style.transitionDuration)).toEqual(['1s', '1s']);
});

test('an easing that is too rough for CSS plays from script', async () => {
  const [element, neighbour] = [box(), box()];
  const reports = await reportsOf(async () => {
    const playback = start(element, { x: 100 }, { duration: 1e5, ease: rough });
    start(neighbour, { x: 100 }, { duration: 1e5 });
    playback.seek(12_345);
    expectNear([numberOf(element, 'translate')], [100 * rough(0.12345)]);
    const seen = new Set();
    for (let i = 0; i < 6; i++) seen.add((await frame(), css(element, 'translate')));
    expect(seen.size).toBeGreaterThan(3);
    expect([element, neighbour].map((each) => each.getAnimations().length)).toEqual([0, 1]);
    playback.finish();
  });
  expect([reports, element.style.translate]).toEqual([[], '100px']);
});
