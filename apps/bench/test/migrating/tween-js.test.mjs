import {
  animate,
  bezierPath,
  createClock,
  easeInQuad,
  linear,
  play,
  splinePath,
  timeline,
  tween,
} from '@ease/core';
import { Easing, Group, Interpolation, Tween } from '@tweenjs/tween.js';
import { expect, test } from 'vitest';
import { expectNear } from './compare.mjs';

/** The defaults of tween.js. */
const USUAL = { duration: 1000, ease: linear };

/** The `y` of each, every 50 ms and just after. `theirs` returns its tweens, of which the first is started. */
function run(theirs, ours) {
  const [a, b] = [{ y: 10 }, { y: 10 }];
  const clock = createClock();
  const tweens = [theirs(a)].flat();
  const group = new Group(...tweens);
  tweens[0].start(0);
  ours(b, clock);
  const values = [[], []];
  for (let time = 0; time < 3500; time += 25) {
    group.update(time);
    clock.tick(time);
    // At the boundary of a repeat either value is right.
    if (time % 50) [a, b].forEach(({ y }, side) => values[side].push(y));
  }
  return values;
}

const gapOf = ([theirs, ours]) => Math.max(...ours.map((y, i) => Math.abs(y - theirs[i])));
const to = (ball, y = 300) => new Tween(ball).to({ y });
const playing = (y, options) => (ball, clock) => animate(ball, { y }, { ...USUAL, ...options, clock });

test.each([
  ['a tween', (ball) => to(ball), playing(300)],
  ['a relative value', (ball) => to(ball, '+100'), playing('+=100')],
  ['a list of values', (ball) => to(ball, [50, 200]), playing([null, 50, 200])],
  [
    'a delay with a repeat',
    (ball) => to(ball).delay(200).repeat(2),
    playing(300, { delay: 200, repeat: 2, repeatDelay: 200 }),
  ],
  [
    'a delay of its own for repeats',
    (ball) => to(ball).delay(200).repeat(2).repeatDelay(100),
    playing(300, { delay: 200, repeat: 2, repeatDelay: 100 }),
  ],
  [
    'a yoyo with a symmetric easing',
    (ball) => to(ball).easing(Easing.Quadratic.InOut).repeat(2).yoyo(true),
    playing(300, { ease: 'Quadratic.InOut', repeat: 2, yoyo: true }),
  ],
  [
    'a yoyo with any other',
    (ball) => to(ball).easing(Easing.Quadratic.In).repeat(1).yoyo(true),
    playing([null, 300, null], { ease: easeInQuad, duration: 2000 }),
  ],
  [
    'a chain',
    (ball) => {
      const second = to(ball, 0);
      return [to(ball).chain(second), second];
    },
    (ball, clock) =>
      play(
        timeline()
          .add(tween(ball, { y: 300 }, USUAL))
          .add(tween(ball, { y: 0 }, USUAL)),
        { clock },
      ),
  ],
])('%s has its equal', (_, theirs, ours) => {
  const values = run(theirs, ours);
  expectNear(values[1], values[0], 0.01);
  expect(new Set(values[1]).size).toBeGreaterThan(10);
});

test.each([
  [
    "Ease's yoyo runs the easing backwards",
    (ball) => to(ball).easing(Easing.Quadratic.In).repeat(1).yoyo(true),
    playing(300, { ease: easeInQuad, repeat: 1, yoyo: true }),
  ],
  [
    "Ease's delay is not repeated",
    (ball) => to(ball).delay(200).repeat(1),
    playing(300, { delay: 200, repeat: 1 }),
  ],
  [
    'Ease eases each segment of a list',
    (ball) => to(ball, [200, 300]).easing(Easing.Quadratic.In),
    playing([null, 200, 300], { ease: easeInQuad }),
  ],
  [
    "Ease's relative value does not add up over repeats",
    (ball) => to(ball, '+100').repeat(1),
    playing('+=100', { repeat: 1 }),
  ],
])('%s, unlike that of tween.js', (_, theirs, ours) => {
  expect(gapOf(run(theirs, ours))).toBeGreaterThan(20);
});

const POINTS = [
  [0, 0],
  [20, 40],
  [200, 60],
  [220, 0],
];
const through = (interpolate, t) =>
  [0, 1].map((axis) =>
    interpolate(
      POINTS.map((point) => point[axis]),
      t,
    ),
  );
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

test('a spline passes the points of CatmullRom, but bends differently and keeps a steady speed', () => {
  const path = splinePath(POINTS);
  for (const t of [0, 1 / 3, 2 / 3, 1]) expectNear(path.at(t), through(Interpolation.CatmullRom, t), 1e-6);
  expect(distance(path.at(1 / 6), through(Interpolation.CatmullRom, 1 / 6))).toBeGreaterThan(3);
  expect(distance(path.along(1 / 3), through(Interpolation.CatmullRom, 1 / 3))).toBeGreaterThan(30);
});

test('a Bézier of four points has the same shape, but a steady speed', () => {
  const path = bezierPath(POINTS);
  for (const t of [0.1, 0.25, 0.8]) expectNear(path.at(t), through(Interpolation.Bezier, t), 1e-6);
  expect(distance(path.along(0.25), through(Interpolation.Bezier, 0.25))).toBeGreaterThan(3);
});

test('pause, resume and end are pause, play and finish, and onUpdate gets the playback', () => {
  const [a, b] = [{ y: 0 }, { y: 0 }];
  const clock = createClock();
  const given = [];
  const theirs = to(a)
    .onUpdate((object) => (given[0] = object))
    .start(0);
  const ours = playing(300, { onUpdate: (playback) => (given[1] = playback) })(b, clock);
  theirs.pause(0).resume(500).update(600);
  ours.pause();
  clock.advance(500);
  ours.play();
  clock.advance(100);
  expectNear([a.y, b.y], [30, 30]);
  theirs.end();
  ours.finish();
  expect([a.y, b.y, given[0] === a, given[1] === ours]).toEqual([300, 300, true, true]);
});
