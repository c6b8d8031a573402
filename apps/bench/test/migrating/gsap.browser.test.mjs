import * as core from '@ease/core';
import { animate, stopTweens, tween } from '@ease/dom';
import { gsap } from 'gsap';
import { MotionPathPlugin } from 'gsap/all';
import { afterEach, describe, expect, test } from 'vitest';
import { box, boxes, comparing, driven, expectNear, look, placedBox, square, xOf } from './compare.mjs';

const { play, stagger, timeline } = core;
gsap.registerPlugin(MotionPathPlugin);

/** GSAP's defaults. */
const USUAL = { duration: 500, ease: 'power1.out' };

/** Holds GSAP's animations in a timeline that the test moves, delays included. */
const holding = (...animations) => {
  const parent = gsap.timeline({ paused: true, smoothChildTiming: true });
  for (const animation of animations) parent.add(animation, 0);
  return parent;
};
const expectSame = comparing(
  (animation, time) => void (animation.held ??= holding(animation)).totalTime(time / 1000),
);

afterEach(() => void gsap.globalTimeline.clear());

describe('tweens', () => {
  test.each([
    ['to', (el) => gsap.to(el, { x: 100 }), { x: 100 }],
    ['from', (el) => gsap.from(el, { x: 100, delay: 0.2 }), { x: [100, null] }, { delay: 200 }],
    ['fromTo', (el) => gsap.fromTo(el, { x: 20 }, { x: 100 }), { x: [20, 100] }],
    ['rotation', (el) => gsap.to(el, { rotation: 60 }), { rotate: 60 }],
    ['rotationX', (el) => gsap.to(el, { rotationX: 60 }), { rotateX: 60 }],
    ['xPercent', (el) => gsap.to(el, { xPercent: 50 }), { x: '50%' }],
    ['xPercent with x', (el) => gsap.to(el, { xPercent: 50, x: 10 }), { x: 'calc(50% + 10px)' }],
    [
      'keyframes',
      (el) => gsap.to(el, { keyframes: { x: [0, 100, 50] }, duration: 0.5 }),
      { x: [0, 100, 50] },
      { ease: 'power1.inOut' },
    ],
    [
      'endless repeats',
      (el) => gsap.to(el, { x: 100, repeat: -1, yoyo: true, repeatDelay: 0.1, delay: 0.05 }),
      { x: 100 },
      { repeat: Infinity, yoyo: true, repeatDelay: 100, delay: 50 },
    ],
  ])('%s has its equal', (_, theirs, props, options) =>
    expectSame(theirs, (el) => animate(el, props, { ...USUAL, ...options })),
  );

  test('a function value gets its target third', () =>
    expectSame(
      (all) => gsap.to(all, { x: (index, target) => index * target.offsetWidth }),
      (all) => animate(all, { x: (index, _, target) => index * target.offsetWidth }, USUAL),
      boxes(3),
    ));

  test('set writes at once, which takes finish()', async () => {
    const [theirs, ours, finished] = boxes(3)();
    gsap.set(theirs, { x: 100 });
    animate(finished, { x: 100 }, { duration: 0 }).finish();
    animate(ours, { x: 100 }, { duration: 0 });
    expect([theirs, finished, ours].map(xOf)).toEqual([100, 100, 0]);
    await Promise.resolve();
    expect(xOf(ours)).toBe(100);
  });

  test('autoAlpha is opacity with visibility, both ways', () => {
    const [theirs, ours] = boxes(2)();
    const seen = (element) => [getComputedStyle(element).visibility, Math.round(look(element)[4])];
    for (const [opacity, visibility] of [
      [0, 'hidden'],
      [1, 'visible'],
    ]) {
      const their = gsap.to(theirs, { autoAlpha: opacity, paused: true });
      const our = animate(ours, { opacity, visibility }, { ...USUAL, paused: true });
      for (const progress of [0.1, 0.9, 1]) {
        their.progress(progress);
        our.progress = progress;
        expect(seen(ours)).toEqual(seen(theirs));
      }
    }
  });

  test('clearProps removes an inline value, where revert puts back the earlier one', () => {
    const left = ['', 'opacity: 0.8'].flatMap((style) => {
      const [theirs, ours] = [box(style), box(style)];
      gsap.to(theirs, { opacity: 0.5, clearProps: 'opacity' }).progress(1);
      animate(ours, { opacity: 0.5 }, { onComplete: (playback) => playback.revert() }).finish();
      return [theirs.style.opacity, ours.style.opacity];
    });
    expect(left).toEqual(['', '', '', '0.8']);
  });

  test('a motion path of cubic curves is a Bézier path', () => {
    const points = [
      [0, 0],
      [100, 0],
      [100, 100],
      [200, 150],
    ];
    const path = points.map(([x, y]) => ({ x, y }));
    return expectSame(
      (el) => gsap.to(el, { motionPath: { path, type: 'cubic', autoRotate: true, resolution: 400 } }),
      (el) => animate(el, { translate: core.bezierPath(points) }, { ...USUAL, orient: true }),
      box,
      0.5,
    );
  });

  test('a motion path through points starts where the element is, and bends a little differently', () => {
    const [theirs, ours] = boxes(2)();
    const points = [
      [100, 80],
      [200, 0],
    ];
    const their = gsap.to(theirs, { motionPath: points.map(([x, y]) => ({ x, y })), paused: true });
    const our = animate(
      ours,
      { translate: core.splinePath([[0, 0], ...points]) },
      { ...USUAL, paused: true },
    );
    const gaps = [0.0001, 0.1, 0.6, 1].map((progress) => {
      their.progress(progress);
      our.progress = progress;
      return Math.hypot(...[0, 1].map((i) => look(ours)[i] - look(theirs)[i]));
    });
    expectNear([gaps[0], gaps[3]], [0, 0]);
    expect(Math.max(...gaps)).toBeGreaterThan(0.5);
    expect(Math.max(...gaps)).toBeLessThan(15);
  });
});

describe('transforms', () => {
  test("GSAP starts x from a stylesheet's transform, and Ease adds to it", () => {
    const [theirs, ours] = [placedBox(), placedBox()];
    gsap.set(theirs, { x: 100 });
    animate(ours, { x: 100 }).finish();
    expect([theirs, ours].map(xOf)).toEqual([100, 140]);
  });

  test('animating transform itself does as GSAP does', () =>
    expectSame(
      (el) => gsap.to(el, { x: 100 }),
      (el) => animate(el, { transform: 'translateX(100px)' }, USUAL),
      placedBox,
    ));

  test("a shape scales about its own corner in GSAP, and in Ease about the drawing's unless told", () => {
    const shapes = [square(), square(), square('transform-box: fill-box')];
    gsap.set(shapes[0], { scale: 2 });
    animate(shapes.slice(1), { scale: 2 }).finish();
    expect(shapes.map(xOf)).toEqual([50, 100, 50]);
  });
});

describe('staggers', () => {
  test.each([
    ['a number', 0.1, { delay: stagger(100) }],
    ['an amount', { amount: 0.6 }, { delay: stagger(600 / 3) }],
    ['one from the end', { each: 0.1, from: 'end' }, { delay: stagger(100, { from: 'end' }) }],
    ['one with a repeat inside', { each: 0.1, repeat: 2 }, { delay: stagger(100), repeat: 2 }],
  ])('%s has its equal', (_, given, options) =>
    expectSame(
      (all) => gsap.to(all, { x: 100, stagger: given }),
      (all) => animate(all, { x: 100 }, { ...USUAL, ...options }),
      boxes(4),
    ),
  );

  test('a repeat beside one repeats the whole group, as a timeline does', () =>
    expectSame(
      (all) => gsap.to(all, { x: 100, stagger: 0.1, repeat: 2 }),
      (all) => play(timeline({ repeat: 2 }).add(tween(all, { x: 100 }, { ...USUAL, delay: stagger(100) }))),
      boxes(4),
    ));

  test.each([
    ['the middle of a row', { from: 'center' }, { from: 'center' }, 1100],
    ['the edges of a row', { from: 'edges' }, { from: 'edges' }, 1100],
    ['an index', { from: 5 }, { from: 5 }, 1100],
    ['the corner of a grid', { grid: [3, 4] }, { grid: [4, 3] }, 400],
    ['the middle of a grid', { grid: [3, 4], from: 'center' }, { grid: [4, 3], from: 'center' }, 400],
  ])('one from %s has the same order, but GSAP stretches it', (_, vars, options, total) => {
    const targets = Array.from({ length: 12 }, () => ({}));
    const [their, our] = [gsap.utils.distribute({ each: 100, ...vars }), stagger(100, options)];
    const ours = targets.map((_, index) => our(index, 12));
    const [least, most] = [Math.min(...ours), Math.max(...ours)];
    const theirs = targets.map((target, index) => their(index, target, targets));
    const order = (delays) => delays.map((delay) => delays.filter((other) => other < delay - 0.01).length);
    expect(order(ours)).toEqual(order(theirs));
    expectNear([Math.min(...theirs), Math.max(...theirs)], [0, total]);
    expect(most - least).toBeLessThan(total - 30);
  });
});

describe('timelines', () => {
  test.each([
    [undefined, undefined],
    [0.3, 300],
    ['-=0.2', '-=200'],
    ['<', '<'],
    ['>', '>'],
    ['<0.2', '<+=200'],
  ])('the position %s is %s, and defaults are spread', (theirs, ours) => {
    const defaults = { duration: 400, ease: 'power2.inOut' };
    return expectSame(
      ([a, b]) =>
        gsap
          .timeline({ defaults: { duration: 0.4, ease: 'power2.inOut' } })
          .from(a, { opacity: 0, duration: 0.6 })
          .to(b, { x: 40 }, theirs),
      ([a, b]) =>
        play(
          timeline()
            .add(tween(a, { opacity: [0, null] }, { ...defaults, duration: 600 }))
            .add(tween(b, { x: 40 }, defaults), ours),
        ),
      boxes(2),
    );
  });
});

describe('controls', () => {
  /** The same tween in each, and a function that lets time pass for both and gives their values. */
  function pair(vars = {}, options = {}) {
    const [a, b] = [{ x: 0 }, { x: 0 }];
    const { clock } = driven();
    const theirs = gsap.to(a, { x: 100, duration: 1, ease: 'none', ...vars });
    const parent = holding(theirs).add(() => {}, 100);
    const ours = core.animate(b, { x: 100 }, { duration: 1000, ease: 'none', clock, ...options });
    const pass = (time) => {
      parent.totalTime(parent.totalTime() + time / 1000);
      clock.advance(time);
      return [a.x, b.x].map(Math.round);
    };
    return { theirs, ours, pass };
  }

  const CONTROLS = {
    play: [(theirs) => theirs.play(), (ours) => ours.forward()],
    reverse: [(theirs) => theirs.reverse(), (ours) => ours.backward()],
    restart: [(theirs) => theirs.restart(), (ours) => ours.seek(0).forward()],
    pause: [(theirs) => theirs.pause(), (ours) => ours.pause()],
  };
  const names = Object.keys(CONTROLS);

  test.each(names.flatMap((first) => names.map((second) => [first, second])))(
    '%s and then %s have their equals, on the way and at the ends',
    (...steps) => {
      for (const wait of [300, 1500]) {
        const { theirs, ours, pass } = pair();
        for (const step of steps) {
          pass(wait);
          CONTROLS[step][0](theirs);
          CONTROLS[step][1](ours);
          const [their, our] = pass(100);
          expect(our, `${step} after ${wait} ms`).toBe(their);
        }
      }
    },
  );

  test("Ease's play() starts again at the end, and its reverse() turns round each time", () => {
    const { theirs, ours, pass } = pair();
    pass(1500);
    theirs.play();
    ours.play();
    expect(pass(500)).toEqual([100, 50]);
    theirs.reverse().reverse();
    ours.reverse().reverse();
    expect(pass(100)).toEqual([90, 60]);
  });

  test("restart() skips the delay, which is part of Ease's time", () => {
    const { theirs, ours, pass } = pair({ delay: 0.5 }, { delay: 500 });
    pass(2000);
    theirs.restart();
    ours.seek(0).forward();
    expect(pass(200)).toEqual([20, 0]);
  });

  test('timeScale is rate, and kill is stop', () => {
    const { theirs, ours, pass } = pair();
    theirs.timeScale(2);
    ours.rate = 2;
    expect(pass(200)).toEqual([40, 40]);
    theirs.kill();
    ours.stop();
    expect(pass(200)).toEqual([40, 40]);
  });

  test.each([
    ['the same with no delay or repeat', {}, {}, 'progress', [25, 25]],
    ['totalProgress with repeats', { repeat: 1 }, { repeat: 1 }, 'totalProgress', [50, 50]],
    ['not that of one play', { repeat: 1 }, { repeat: 1 }, 'progress', [25, 50]],
    ['spent on the delay too', { delay: 1 }, { delay: 1000 }, 'progress', [25, 0]],
  ])('progress is %s', (_, vars, options, method, values) => {
    const { theirs, ours, pass } = pair(vars, options);
    theirs.pause()[method](0.25);
    ours.pause().progress = 0.25;
    expect(pass(0)).toEqual(values);
  });

  test('onComplete is called at both ends', () => {
    const calls = [];
    const { theirs, ours, pass } = pair(
      {
        onComplete: () => calls.push('onComplete'),
        onReverseComplete: () => calls.push('onReverseComplete'),
      },
      { onComplete: ({ rate }) => calls.push(rate) },
    );
    pass(1500);
    theirs.reverse();
    ours.backward();
    pass(1500);
    expect(calls).toEqual(['onComplete', 1, 'onReverseComplete', -1]);
  });
});

describe('a second tween of one property', () => {
  /** x and y of each, after a short tween of x has interrupted a long one of both. */
  function interrupt(overwrite, before, options) {
    const [theirs, ours] = boxes(2)();
    const { clock } = driven();
    const parent = holding(gsap.to(theirs, { x: 100, y: 100, duration: 1, ease: 'none' }));
    animate(ours, { x: 100, y: 100 }, { duration: 1000, ease: 'none', clock });
    parent.totalTime(0.5);
    clock.advance(500);
    gsap.globalTimeline.add(parent);
    parent.add(gsap.to(theirs, { x: 0, duration: 0.1, overwrite }), 0.5);
    before?.(ours);
    animate(ours, { x: 0 }, { duration: 100, clock, ...options });
    for (const time of [0.55, 0.7, 0.8]) parent.totalTime(time);
    clock.advance(300);
    return [theirs, ours].map((element) => look(element).slice(0, 2).map(Math.round));
  }

  test("takes it over, as with 'auto', where by default GSAP's first comes back", () => {
    expect(interrupt('auto').flat()).toEqual([0, 80, 0, 80]);
    expect(interrupt(false).flat()).toEqual([80, 80, 0, 80]);
  });

  test("with GSAP's overwrite: true ends the other properties too, as stopTweens does", () => {
    expect(interrupt(true, stopTweens).flat()).toEqual([0, 50, 0, 50]);
    expect(interrupt(true, undefined, { overwrite: true }).flat()).toEqual([0, 50, 0, 80]);
  });

  test('killTweensOf is stopTweens', () => {
    const [theirs, ours] = boxes(2)();
    const [their, our] = [gsap.to(theirs, { x: 100, delay: 1 }), animate(ours, { x: 100 }, { delay: 1000 })];
    gsap.killTweensOf(theirs);
    stopTweens(ours);
    expect([their.parent, our.state]).toEqual([null, 'stopped']);
  });

  test('quickTo is animate again', () => {
    const [theirs, ours] = boxes(2)();
    const { clock } = driven();
    const moveTo = gsap.quickTo(theirs, 'x');
    for (const x of [100, -50, 20]) {
      moveTo(x).time(0.2);
      animate(ours, { x }, { ...USUAL, clock });
      clock.advance(200);
      expectNear(look(ours), look(theirs));
    }
  });
});
