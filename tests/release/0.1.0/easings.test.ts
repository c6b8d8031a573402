import * as ease from '@ease/core';
import { type ColorSpace, type HueDirection, mixColor, type MixColorOptions } from '@ease/core/color';
import { expect, test } from 'vitest';

const near = (value: number): unknown => expect.closeTo(value, 4);

test('the named easings', () => {
  const families: [ease.Easing, ease.Easing, ease.Easing, number][] = [
    [ease.easeInQuad, ease.easeOutQuad, ease.easeInOutQuad, 0.25],
    [ease.easeInCubic, ease.easeOutCubic, ease.easeInOutCubic, 0.125],
    [ease.easeInQuart, ease.easeOutQuart, ease.easeInOutQuart, 0.0625],
    [ease.easeInQuint, ease.easeOutQuint, ease.easeInOutQuint, 0.03125],
    [ease.easeInSine, ease.easeOutSine, ease.easeInOutSine, 0.29289],
    [ease.easeInCirc, ease.easeOutCirc, ease.easeInOutCirc, 0.13397],
    [ease.easeInExpo, ease.easeOutExpo, ease.easeInOutExpo, 0.0303],
    [ease.easeInBack, ease.easeOutBack, ease.easeInOutBack, -0.0877],
    [ease.easeInElastic, ease.easeOutElastic, ease.easeInOutElastic, -0.01515],
    [ease.easeInBounce, ease.easeOutBounce, ease.easeInOutBounce, 0.23438],
  ];
  for (const [easeIn, easeOut, easeInOut, half] of families)
    expect([easeIn(0.5), 1 - easeOut(0.5), 2 * easeInOut(0.25)]).toEqual([half, half, half].map(near));
});

test('the factories', () => {
  const mode: ease.EasingMode = 'in';
  const back: ease.BackOptions = { mode, overshoot: 3 };
  const bounce: ease.BounceOptions = { mode, bounces: 2, bounciness: 2, gravity: false };
  const elastic: ease.ElasticOptions = { mode, amplitude: 1, period: 0.5 };
  const power: ease.PowerOptions = { mode, exponent: 3 };
  const position: ease.StepPosition = 'jump-start';
  const points: ease.EasingPoint[] = [
    [0, 0],
    [0.25, 0.5],
    [1, 2],
  ];
  expect([
    ease.back(back)(0.5),
    ease.bounce(bounce)(0.4),
    ease.elastic(elastic)(0.5),
    ease.power(power)(0.5),
    ease.steps(4, position)(0.5),
    ease.piecewise(points)(0.125),
    ease.cubicBezier(0.25, 0.1, 0.25, 1)(0.5),
    ease.parseEasing('ease')(0.5),
    ease.pathEasing('M0,0 L1,1')(0.5),
    ease.linear(0.5),
  ]).toEqual([-0.25, 0.5, 0.0303, 0.125, 0.75, 0.25, 0.8024, 0.8024, 0.5, 0.5].map(near));
});

test('the easings that have a duration', () => {
  const trapezoid: ease.TrapezoidOptions = { accel: 200, glide: 500, decel: 300 };
  const profile: ease.MotionProfileOptions = { distance: 1, maxVelocity: 1, maxAcceleration: 1, maxJerk: 2 };
  const physical: ease.PhysicalSpringOptions = { stiffness: 100, damping: 20, mass: 1 };
  const perceptual: ease.PerceptualSpringOptions = { bounce: 0, period: 200 * Math.PI };
  const springs: ease.SpringOptions[] = [physical, perceptual, { bounce: 0.3, duration: 800 }];
  const decay: ease.DecayOptions = { velocity: 100, retention: Math.exp(-2) };
  const fling: ease.DecayEasing = ease.decay(decay);
  const timed: ease.TimedEasing[] = [
    ease.trapezoid(trapezoid),
    ease.motionProfile(profile),
    ...springs.map((each) => ease.spring(each)),
  ];
  expect(timed.map(({ duration }) => Math.round(duration))).toEqual([1000, 2562, 923, 923, 800]);
  expect(fling.distance).toBeCloseTo(50);
});

test('the combinators and converters', () => {
  const { easeInQuad: quad, linear } = ease;
  const penner: ease.PennerEasing = ease.toPenner(quad);
  const input: ease.EasingInput = 'steps(4)';
  const options: ease.ToCSSOptions = { tolerance: 0.01 };
  expect([
    ease.toOut(quad)(0.5),
    ease.toInOut(quad)(0.25),
    ease.flip(quad)(0.5),
    ease.spike(quad)(0.75),
    ease.crossfade(quad, linear)(0.5),
    ease.chain(quad, linear)(0.25),
    ease.invert(quad)(0.25),
    ease.derivative(quad)(0.5),
    ease.fromPenner(penner)(0.5),
    penner(5, 10, 100, 10),
  ]).toEqual([0.75, 0.125, 0.75, 0.25, 0.375, 0.125, 0.5, 1, 0.25, 35].map(near));
  expect(ease.toCSS(input, options)).toBe('steps(4)');
});

test('numbers, paths and colours', () => {
  expect([
    ease.lerp(0, 10, 2),
    ease.lerpClamped(0, 10, 2),
    ease.inverseLerp(0, 10, 2),
    ease.remap(1, 0, 2, 10, 20),
    ease.clamp(5, 0, 1),
    ease.lerpAngle(0.1, 2 * Math.PI - 0.1, 0.5),
    ease.damp(0, 8, 100, 200),
  ]).toEqual([20, 10, 0.2, 15, 1, 0, 6].map(near));

  const points: ease.PathPoints = [0, 1, 2, 3].map((x) => [x, 0]);
  const open: ease.SplinePathOptions = { closed: false };
  for (const path of [ease.bezierPath(points), ease.splinePath(points, open)] satisfies ease.Path[])
    expect([path.length, path.at(1)[0], path.along(0.5)[0], path.tangent(0.5)[0]]).toEqual(
      [3, 3, 1.5, 1].map(near),
    );

  const colorSpace: ColorSpace = 'srgb';
  const hue: HueDirection = 'shorter';
  const options: MixColorOptions = { colorSpace, hue };
  expect(mixColor('red', 'blue', options)(0.5)).toBe('color(srgb 0.5 0 0.5)');
});
