import * as d3Ease from 'd3-ease';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../index.js';

const ease = { ...core };
const d3 = { ...d3Ease };

const D3_NAMES = {
  Quad: 'Quad',
  Cubic: 'Cubic',
  Quart: 4,
  Quint: 5,
  Sine: 'Sin',
  Expo: 'Exp',
  Circ: 'Circle',
  Back: 'Back',
  Elastic: 'Elastic',
  Bounce: 'Bounce',
};
const MODES = ['In', 'Out', 'InOut'];
const grid = Array.from({ length: 1001 }, (_, i) => i / 1000);
const gap = (f, g) => Math.max(...grid.map((t) => Math.abs(f(t) - g(t))));

describe.each(Object.entries(D3_NAMES))('%s', (family, theirs) => {
  test.each(MODES)('%s equals d3-ease', (mode) => {
    const reference =
      typeof theirs === 'number' ? d3[`easePoly${mode}`].exponent(theirs) : d3[`ease${theirs}${mode}`];
    expect(gap(ease[`ease${mode}${family}`], reference)).toBeLessThan(1e-9);
  });

  test('out is the mirror of in', async () => {
    const mirrored = (t) =>
      Math.abs(ease[`easeOut${family}`](t) + ease[`easeIn${family}`](1 - t) - 1) < 1e-12;
    await fc.assert(fc.property(fc.double({ min: 0, max: 1, noNaN: true }), mirrored), { seed: 1 });
  });

  test.each(MODES)('%s is found by its name', (mode) => {
    expect(ease.parseEasing(`ease${mode}${family}`)).toBe(ease[`ease${mode}${family}`]);
    expect(ease.parseEasing(family + mode)).toBe(ease[`ease${mode}${family}`]);
  });
});

function expectExactEnds(f) {
  expect([-5, -1e-9, 0, 1, 1 + 1e-9, 5].map((t) => f(t))).toEqual([0, 0, 0, 1, 1, 1]);
  expect(Math.abs(f(1e-9))).toBeLessThan(1e-4);
  expect(Math.abs(f(1 - 1e-9) - 1)).toBeLessThan(1e-4);
}

test.each(Object.keys(ease).filter((name) => /^(ease|linear)/.test(name)))(
  '%s has exact ends, no jump beside them, and holds them outside',
  (name) => expectExactEnds(ease[name]),
);

test('configured easings have exact ends, no jump beside them, and hold them outside', async () => {
  const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
  const mode = fc.constantFrom('in', 'out', 'inOut');
  const [phase, limit] = [fc.nat(1000), between(0.1, 100)];
  const easing = fc.oneof(
    fc.record({ exponent: between(0.5, 20), mode }).map(ease.power),
    fc.record({ overshoot: between(0, 20), mode }).map(ease.back),
    fc.record({ amplitude: between(1, 10), period: between(0.05, 2), mode }).map(ease.elastic),
    fc
      .record({ bounces: fc.nat(1000), bounciness: between(0, 20), gravity: fc.boolean(), mode })
      .map(ease.bounce),
    fc.record({ accel: phase, glide: phase, decel: limit }).map(ease.trapezoid),
    fc
      .record({ distance: limit, maxVelocity: limit, maxAcceleration: limit, maxJerk: limit })
      .map(ease.motionProfile),
    fc.record({ bounce: between(-0.99, 0.99) }).map(ease.spring),
    fc.record({ velocity: limit, retention: between(0.01, 0.99) }).map(ease.decay),
  );
  await fc.assert(fc.property(easing, expectExactEnds), { seed: 2, numRuns: 800 });
});

test('the factories default to the named ease-outs', () => {
  expect(gap(ease.power(), ease.easeOutCubic)).toBeLessThan(1e-15);
  expect(gap(ease.back(), ease.easeOutBack)).toBe(0);
  expect(gap(ease.elastic(), ease.easeOutElastic)).toBe(0);
});

test('the factories follow their parameters as d3-ease does', () => {
  expect(gap(ease.power({ exponent: 2.5, mode: 'inOut' }), d3.easePolyInOut.exponent(2.5))).toBeLessThan(
    1e-9,
  );
  expect(gap(ease.back({ overshoot: 3, mode: 'in' }), d3.easeBackIn.overshoot(3))).toBeLessThan(1e-9);
  const theirs = d3.easeElasticOut.amplitude(1.5).period(0.4);
  expect(gap(ease.elastic({ amplitude: 1.5, period: 0.4 }), theirs)).toBeLessThan(1e-9);
});

test("Penner's own in-out constants give his curves", () => {
  const s = 1.70158 * 1.525;
  const firstHalf = (f) => (t) => 2 * f(t / 2);
  const hisBack = (t) => t * t * ((s + 1) * t - s);
  const hisElastic = (t) => -(2 ** (10 * t - 10)) * Math.sin(((10 * t - 11.125) * 2 * Math.PI) / 4.5);
  expect(gap(firstHalf(ease.back({ overshoot: s, mode: 'inOut' })), hisBack)).toBeLessThan(1e-12);
  expect(gap(firstHalf(ease.elastic({ period: 0.45, mode: 'inOut' })), hisElastic)).toBeLessThan(0.001);
});

test.each([
  ['power', { exponent: 0 }, /exponent must be .* above 0, but is 0/],
  ['power', { mode: 'sideways' }, /mode must be one of in, out, inOut, but is 'sideways'/],
  ['power', 2, /options of power\(\) must be an object such as \{ exponent, mode \}/],
  ['back', { overshoot: NaN }, /overshoot .* NaN/],
  ['elastic', { amplitude: 0.5 }, /amplitude .* 1 or more/],
  ['elastic', { period: 0 }, /period/],
  ['bounce', { bounces: 2.5 }, /bounces must be a whole number up to 1000, but is 2.5/],
  ['bounce', { bounces: 1001 }, /bounces/],
  ['bounce', { bounces: NaN }, /bounces/],
  ['bounce', { bounciness: NaN }, /bounciness/],
  ['bounce', { gravity: 9.8 }, /gravity must be true or false/],
  ['bounce', { bouncyness: 2 }, /one of bounces, bounciness, gravity, mode, but is 'bouncyness'/],
  ['trapezoid', { accel: -1, glide: 5 }, /accel .* -1/],
  ['trapezoid', { glide: '1s' }, /glide .* '1s'/],
  ['trapezoid', {}, /accel \+ glide \+ decel/],
  ['trapezoid', undefined, /options of trapezoid/],
  ['motionProfile', { distance: 1, maxVelocity: 1 }, /maxAcceleration/],
  ['motionProfile', { distance: 1, maxVelocity: 1, maxAcceleration: 1, maxJerk: 0 }, /maxJerk/],
  ['spring', { stiffness: 100, damping: 0 }, /damping .*never settles.* but is 0/],
  ['spring', { stiffness: 100, damping: 10, duration: 300 }, /duration must be left out/],
  ['spring', { duration: 300, period: 300 }, /period must be left out/],
  ['spring', { bounce: 1 }, /bounce must be above -1 and below 1/],
  ['spring', { stiffness: 0 }, /stiffness/],
  ['decay', { velocity: 1, retention: 1 }, /retention/],
  ['decay', {}, /velocity/],
])('%s refuses %o by name', (factory, options, message) => {
  expect(() => ease[factory](options)).toThrow(message);
});
