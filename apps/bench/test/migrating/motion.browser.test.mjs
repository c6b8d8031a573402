import * as core from '@ease/core';
import { animate, tween } from '@ease/dom';
import * as motion from 'motion';
import { describe, expect, test } from 'vitest';
import {
  box,
  boxes,
  comparing,
  expectNear,
  frame,
  gapBetween,
  look,
  placedBox,
  square,
  xOf,
} from './compare.mjs';

const { play, spring, stagger, timeline } = core;

const THEIRS = { duration: 0.5, ease: 'easeOut' };
const OURS = { duration: 500, ease: 'easeOut' };

/** Motion writes in a frame of its own. */
const written = () => new Promise((resolve) => motion.frame.postRender(resolve));

async function seek(controls, time) {
  for (const each of [controls].flat()) {
    each.pause();
    each.time = time / 1000;
  }
  await written();
}
const expectSame = comparing(seek);

describe('calls', () => {
  test.each([
    ['a tween', {}, {}],
    ['a Bézier', { ease: [0.4, 0, 0.2, 1] }, { ease: [0.4, 0, 0.2, 1] }],
    ['a stagger', { delay: motion.stagger(0.1) }, { delay: stagger(100) }],
    ['a stagger that repeats', { delay: motion.stagger(0.1), repeat: 2 }, { delay: stagger(100), repeat: 2 }],
    ['a repeat in reverse', { repeat: 3, repeatType: 'reverse' }, { repeat: 3, yoyo: true }],
  ])('%s has its equal', (_, theirs, ours) =>
    expectSame(
      (all) => motion.animate(all, { x: 100 }, { ...THEIRS, ...theirs }),
      (all) => animate(all, { x: 100 }, { ...OURS, ...ours }),
      boxes(3),
    ),
  );

  test('a mirrored repeat is keyframes there and back', () =>
    expectSame(
      (el) => motion.animate(el, { x: 100 }, { ...THEIRS, repeat: 1, repeatType: 'mirror' }),
      (el) => animate(el, { x: [null, 100, null] }, { ...OURS, duration: 1000 }),
    ));

  test('a timing for each value is a call for each', () =>
    expectSame(
      (el) => motion.animate(el, { x: 100, y: 50 }, { x: THEIRS, y: { ...THEIRS, duration: 1 } }),
      (el) => [animate(el, { x: 100 }, OURS), animate(el, { y: 50 }, { ...OURS, duration: 1000 })],
    ));

  test.each([
    ['<', '<'],
    ['+0.2', '+=200'],
    ['-0.2', '-=200'],
  ])('a sequence with at: %s is a timeline with %s', (at, position) =>
    expectSame(
      ([a, b]) =>
        motion.animate([
          [a, { x: 100 }, THEIRS],
          [b, { x: 100 }, { ...THEIRS, at }],
        ]),
      ([a, b]) =>
        play(
          timeline()
            .add(tween(a, { x: 100 }, OURS))
            .add(tween(b, { x: 100 }, OURS), position),
        ),
      boxes(2),
    ),
  );

  test('a lone value is a field of an object', async () => {
    const seen = {};
    const counter = { value: 0 };
    await seek(motion.animate(0, 100, { ...THEIRS, onUpdate: (value) => (seen.theirs = value) }), 200);
    const onUpdate = () => (seen.ours = counter.value);
    core.animate(counter, { value: 100 }, { ...OURS, onUpdate, paused: true }).seek(200);
    expectNear([seen.ours], [seen.theirs]);
  });

  test('by default a transform is a spring, and anything else takes 300 ms', () => {
    const [moved, faded] = [motion.animate(box(), { x: 100 }), motion.animate(box(), { opacity: 0 })];
    expect(faded.duration).toBeCloseTo(0.3);
    moved.stop();
    return expectSame(
      (el) => motion.animate(el, { x: 100 }),
      (el) => animate(el, { x: 100 }, { ease: spring({ stiffness: 500, damping: 25 }) }),
      box,
      0.6,
    );
  });

  test.each([
    ['complete', 'finish'],
    ['cancel', 'revert'],
    ['stop', 'stop'],
  ])('%s() is %s()', async (theirName, ourName) => {
    const [theirs, ours] = boxes(2)();
    const their = motion.animate(theirs, { x: 100 }, THEIRS);
    await seek(their, 200);
    their[theirName]();
    animate(ours, { x: 100 }, OURS).pause().seek(200)[ourName]();
    await written();
    await frame();
    expectNear(look(ours), look(theirs));
  });

  test('speed is rate', async () => {
    const their = motion.animate(box(), { x: 100 }, { duration: 600 });
    const our = animate(box(), { x: 100 }, { duration: 600_000 });
    their.speed = our.rate = 1e5;
    expect((await Promise.all([their, our]))[1]).toBe('finished');
  });
});

describe('transforms', () => {
  test("Motion starts x from a stylesheet's transform, and Ease adds to it", async () => {
    const [theirs, ours] = [placedBox(), placedBox()];
    await seek(motion.animate(theirs, { x: 100 }, { duration: 1, ease: 'linear' }), 500);
    animate(ours, { x: 100 }, { duration: 1000, ease: 'linear', paused: true }).seek(500);
    expectNear([theirs, ours].map(xOf), [70, 90]);
  });

  test('a shape scales about its middle in Motion, and in Ease if its style says so', async () => {
    const shapes = [square(), square('transform-box: fill-box; transform-origin: center')];
    await seek(motion.animate(shapes[0], { scale: 2 }, THEIRS), 500);
    animate(shapes[1], { scale: 2 }).finish();
    expectNear(shapes.map(xOf), [40, 40]);
  });
});

describe('physics', () => {
  const BOUNCES = [0, 0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7];
  const EXACT = { keyframes: [0, 1], restDelta: 1e-9, restSpeed: 1e-9 };
  const gapTo = (generator, ease) => gapBetween(ease, (t) => generator.next(t * ease.duration).value);

  test('a spring by its constants has its equal', () => {
    const constants = { stiffness: 200, damping: 12, mass: 2 };
    expect(gapTo(motion.spring({ ...EXACT, ...constants }), spring(constants))).toBeLessThan(0.002);
  });

  test.each(BOUNCES)('visualDuration is five sixths of the period, at a bounce of %d', (bounce) => {
    const theirs = motion.spring({ ...EXACT, bounce, visualDuration: 0.5 });
    expect(gapTo(theirs, spring({ bounce, period: 600 }))).toBeLessThan(0.002);
  });

  test('springs by duration are up to 13% of the distance apart', () => {
    const gaps = BOUNCES.map((bounce) =>
      gapTo(motion.spring({ ...EXACT, bounce, duration: 800 }), spring({ bounce, duration: 800 })),
    );
    expect(Math.max(...gaps)).toBeCloseTo(0.13, 2);
  });

  test('inertia goes 800 where decay goes 499, and has its equal in a faster and rougher one', () => {
    const theirs = motion.inertia({ keyframes: [0], velocity: 1000 });
    const ours = core.decay({ velocity: 1000 * 2.46, retention: 0.046 });
    expectNear([theirs.next(1e5).value, core.decay({ velocity: 1000 }).distance], [800, 499], 0.5);
    expect(
      gapBetween(
        (t) => ours(t) * ours.distance,
        (t) => theirs.next(t * ours.duration).value,
      ),
    ).toBeLessThan(2);
  });
});
