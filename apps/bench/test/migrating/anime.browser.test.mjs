import * as core from '@ease/core';
import { animate, tween } from '@ease/dom';
import * as anime from 'animejs';
import { describe, expect, test } from 'vitest';
import {
  box,
  boxes,
  comparing,
  driven,
  expectNear,
  frame,
  look,
  mount,
  placedBox,
  square,
  xOf,
} from './compare.mjs';

const { play, stagger, timeline } = core;

/** The defaults of anime.js. */
const USUAL = { duration: 1000, ease: 'outQuad' };

const expectSame = comparing((animation, time) => void animation.pause().seek(time));

describe('calls', () => {
  test.each([
    ['a tween', { x: 100 }, { x: 100 }, {}],
    ['from', { x: { from: 100 } }, { x: [100, null] }, {}],
    ['keyframes', { x: [0, 100, 50] }, { x: [0, 100, 50] }, {}],
    ['a function value', { x: (_, index) => index * 50 }, { x: (index) => index * 50 }, {}],
    ['a stagger', { x: 100, delay: anime.stagger(50) }, { x: 100 }, { delay: stagger(50) }],
    [
      'a grid stagger',
      { x: 100, delay: anime.stagger(50, { grid: [3, 2], from: 'last' }) },
      { x: 100 },
      { delay: stagger(50, { grid: [3, 2], from: 'last' }) },
    ],
    ['a loop', { x: 100, duration: 500, loop: 2 }, { x: 100 }, { duration: 500, repeat: 2 }],
    [
      'an endless loop that alternates',
      { x: 100, duration: 500, loop: true, alternate: true },
      { x: 100 },
      { duration: 500, repeat: Infinity, yoyo: true },
    ],
    ['a loop with a pause', { x: 100, loop: 1, loopDelay: 200 }, { x: 100 }, { repeat: 1, repeatDelay: 200 }],
  ])('%s has its equal', (_, theirs, props, options) =>
    expectSame(
      (all) => anime.animate(all, theirs),
      (all) => animate(all, props, { ...USUAL, ...options }),
      boxes(6),
    ),
  );

  test('a loop with a stagger repeats the whole group, as a timeline does', () =>
    expectSame(
      (all) => anime.animate(all, { scale: 2, delay: anime.stagger(50), loop: true, alternate: true }),
      (all) =>
        play(
          timeline({ repeat: Infinity, yoyo: true }).add(
            tween(all, { scale: 2 }, { ...USUAL, delay: stagger(50) }),
          ),
        ),
      boxes(3),
    ));

  test.each([
    [undefined, undefined],
    ['<<', '<'],
    ['<', '>'],
    ['-=200', '-=200'],
  ])('the position %s is %s', (theirs, ours) =>
    expectSame(
      ([a, b]) => anime.createTimeline().add(a, { x: 100 }).add(b, { x: 100 }, theirs),
      ([a, b]) =>
        play(
          timeline()
            .add(tween(a, { x: 100 }, USUAL))
            .add(tween(b, { x: 100 }, USUAL), ours),
        ),
      boxes(2),
    ),
  );

  test('an attribute goes in attr', () =>
    expectSame(
      (el) => anime.animate(el, { r: 20 }),
      (el) => animate(el, { attr: { r: 20 } }, USUAL),
      () => mount('<svg><circle class="it" cx="50" cy="50" r="5"/></svg>'),
    ));

  test('a spring by its constants has its equal', () => {
    const constants = { stiffness: 200, damping: 12 };
    return expectSame(
      (el) => anime.animate(el, { x: 100, ease: anime.spring(constants) }),
      (el) => animate(el, { x: 100 }, { ease: core.spring(constants) }),
    );
  });
});

describe('transforms', () => {
  test("anime.js drops a stylesheet's transform, and Ease adds to it", () => {
    const [theirs, ours] = [placedBox(), placedBox()];
    anime.animate(theirs, { x: 100, ease: 'linear', autoplay: false }).seek(500);
    animate(ours, { x: 100 }, { duration: 1000, ease: 'linear', paused: true }).seek(500);
    expectNear([theirs, ours].map(xOf), [50, 90]);
  });

  test('a shape scales about the same point', () =>
    expectSame(
      (el) => anime.animate(el, { scale: 2 }),
      (el) => animate(el, { scale: 2 }, USUAL),
      square,
    ));
});

describe('controls', () => {
  test.each([
    ['complete', 'finish'],
    ['cancel', 'stop'],
    ['revert', 'revert'],
  ])('%s() is %s()', (theirName, ourName) => {
    const [theirs, ours] = boxes(2)();
    anime.animate(theirs, { x: 100 }).seek(200)[theirName]();
    animate(ours, { x: 100 }, { ...USUAL, ...driven() })
      .seek(200)
      [ourName]();
    expectNear(look(ours), look(theirs));
  });

  test('autoplay: false is paused, speed is rate, and onBegin and onLoop are onStart and onRepeat', async () => {
    const [theirs, ours] = [[], []];
    const [a, b] = [box(), box()];
    const their = anime.animate(a, {
      x: 100,
      duration: 300_000,
      loop: 1,
      autoplay: false,
      onBegin: () => theirs.push('start'),
      onLoop: () => theirs.push('repeat'),
    });
    const our = animate(
      b,
      { x: 100 },
      {
        duration: 300_000,
        repeat: 1,
        paused: true,
        onStart: () => ours.push('start'),
        onRepeat: () => ours.push('repeat'),
      },
    );
    await frame();
    expect([theirs, ours]).toEqual([[], []]);
    their.speed = our.rate = 2000;
    await Promise.all([their.play(), our.play()]);
    expect([ours, xOf(b)]).toEqual([['start', 'repeat'], 100]);
    expect([theirs[0], xOf(a)]).toEqual(['start', 100]);
  });
});
