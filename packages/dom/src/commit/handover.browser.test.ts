import { createClock, type Playback, spring, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import {
  box,
  CLOCKS,
  css,
  expectNear,
  frame,
  numberOf,
  numbersIn,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { inVirtualTime, leaveRealTime, readNow, virtualFrames } from '../../test/virtual-time.js';
import { tween } from '../index.js';

const look = (element: Element) =>
  ['translate', 'opacity', 'color', 'width'].flatMap((name) => numbersIn(css(element, name)));
const PROPS = { x: 100, opacity: 0, color: 'rgb(200, 0, 0)', width: '10em' };
const HALF = [50, 0.5, 100, 0, 0, 60];
const plain = (style = '') => box(`color: #000; font-size: 10px; ${style}`);

describe.each(CLOCKS)('on %s', (_, on) => {
  test('stop leaves the values inline, and no animation', () => {
    const element = plain();
    start(element, PROPS, on()).seek(500).stop();
    expect(element.getAnimations()).toEqual([]);
    expectNear(look(element), HALF);
  });

  test('a takeover goes on from the values on screen, and the first playback stops', async () => {
    const element = plain();
    const first = start(element, PROPS, on()).seek(500);
    const before = element.getAnimations();
    const second = start(element, { x: 0, opacity: 1, color: '#000', width: 20 }, on());
    await Promise.resolve();
    expect(first.state).toBe('stopped');
    expect(element.getAnimations().filter((each) => before.includes(each))).toEqual([]);
    expectNear(look(element), HALF);
    second.seek(500);
    expectNear(look(element), [25, 0.75, 50, 0, 0, 40]);
  });

  test('a longhand is taken from its shorthand, which keeps the rest', () => {
    const element = plain();
    const first = start(element, { margin: 40, translate: '100px 100px' }, on()).seek(500);
    start(element, { marginLeft: 0, y: 0 }, on()).finish();
    expect([first.state, css(element, 'margin'), css(element, 'translate')]).toEqual([
      'running',
      '20px 20px 20px 0px',
      '50px',
    ]);
  });

  test('velocity carries over', () => {
    const element = plain();
    start(element, { x: 1000 }, on()).seek(500);
    start(
      element,
      { x: 0 },
      { ...on(), ease: spring({ stiffness: 10, damping: 6 }), duration: undefined },
    ).seek(20);
    expectNear([numberOf(element, 'translate')], [518], 1.5);
  });

  test.each(['transition: all 1s', 'transition-delay: 1s', '--time: 1s; transition: all var(--time)'])(
    '"%s" starts no second animation',
    async (style) => {
      const element = plain(style);
      const transition = css(element, 'transition');
      const playback = start(element, PROPS, on()).seek(500);
      expectNear(look(element), HALF);
      playback.finish();
      expectNear(look(element), [100, 0, 200, 0, 0, 100]);
      await frame();
      expect([element.getAnimations(), css(element, 'transition')]).toEqual([[], transition]);
    },
  );

  test('a transition that comes later is not set off, and one on another property runs on', () => {
    const element = plain();
    const playback = start(element, { opacity: 0 }, on()).seek(500);
    element.style.transition = 'all 100s';
    element.style.height = '50px';
    playback.finish();
    expect(element.getAnimations().map((each) => (each as CSSTransition).transitionProperty)).toEqual([
      'height',
    ]);
  });
});

test('no frame shows an old value as one tween ends and a delayed one takes over', async () => {
  const element = plain();
  start(element, { x: [100, 200] }, { duration: 300 });
  const last = start(element, { x: 400 }, { duration: 100, delay: 100 });
  const seen = [];
  while (last.state === 'running') seen.push((await frame(), numberOf(element, 'translate')));
  expect(Math.min(...seen)).toBeGreaterThanOrEqual(100);
  expect([css(element, 'translate'), element.getAnimations()]).toEqual(['400px', []]);
});

test('a delayed takeover starts from the value at its own moment', () => {
  const element = plain();
  const clock = createClock();
  start(element, PROPS, { clock });
  start(element, { color: '#000' }, { clock, delay: 500 });
  clock.advance(1000);
  expect(css(element, 'color')).toBe('rgb(50, 0, 0)');
});

test.each<[string, (playback: Playback) => unknown, number]>([
  ['reverses it', (playback) => playback.reverse(), 40],
  ['doubles its rate', (playback) => (playback.rate = 2), 220],
])('a call that %s in the middle of a frame does so from its own moment', async (_, change, x) => {
  await leaveRealTime();
  await inVirtualTime(async () => {
    const element = plain();
    const line = timeline().add(tween(element, { x: 1000 }, SECOND));
    const playback: Playback = run(line.call(() => void change(playback), 100));
    await Promise.resolve();
    await virtualFrames(10);
    const shown = readNow(element, () => numberOf(element, 'translate'));
    playback.stop();
    expectNear([shown], [x]);
  }, true);
});

test('a loop that ends before its playback does rests on its last keyframe, whatever its duration', () => {
  const element = plain();
  for (const repeat of [2, 5, 6]) {
    for (let duration = 180; duration < 210; duration++) {
      const line = timeline().add(tween(element, { x: [0, 90] }, { duration, repeat, ease: 'steps(3)' }));
      run(line.call(() => {}, 5000)).seek(4000);
      expect(css(element, 'translate'), `${repeat + 1} × ${duration} ms`).toBe('90px');
    }
  }
});

test('many stops in a row each hold their value, and a style set after one stays', async () => {
  const elements = Array.from({ length: 30 }, () => plain());
  const playbacks = elements.map((element) => start(element, PROPS).seek(500));
  for (const playback of playbacks) playback.stop();
  for (const element of elements) expectNear(look(element), HALF);
  elements[29].style.color = 'blue';
  await Promise.resolve();
  expect(elements.slice(28).map((element) => css(element, 'color'))).toEqual([
    'rgb(100, 0, 0)',
    'rgb(0, 0, 255)',
  ]);
  expect(document.getAnimations()).toEqual([]);
});
