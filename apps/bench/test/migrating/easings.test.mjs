// Holds the curves that docs/migrating.md calls equal.
import * as core from '@ease/core';
import { Easing } from '@tweenjs/tween.js';
import { eases } from 'animejs';
import { gsap } from 'gsap';
import * as motion from 'motion';
import { expect, test } from 'vitest';

const physical = { stiffness: 200, damping: 12, mass: 1 };
const spring = core.spring(physical);
const motionSpring = motion.spring({ ...physical, keyframes: [0, 1], restDelta: 1e-9, restSpeed: 1e-9 });

test.each([
  ['GSAP power1.out', gsap.parseEase('power1.out'), core.easeOutQuad],
  ['GSAP power2.in', gsap.parseEase('power2.in'), core.easeInCubic],
  ['GSAP power3.inOut', gsap.parseEase('power3.inOut'), core.easeInOutQuart],
  ['GSAP power4.out', gsap.parseEase('power4.out'), core.easeOutQuint],
  ['GSAP sine.inOut', gsap.parseEase('sine.inOut'), 'sine.inOut'],
  ['GSAP bounce.out', gsap.parseEase('bounce.out'), 'bounce.out'],
  ['GSAP back.out(2)', gsap.parseEase('back.out(2)'), core.back({ overshoot: 2 })],
  ['Motion easeOut', motion.easeOut, 'easeOut'],
  ['Motion spring', (t) => motionSpring.next(t * spring.duration).value, spring],
  ['anime.js out(3)', eases.out(3), core.power({ exponent: 3 })],
  ['anime.js inOutQuad', eases.inOutQuad, 'inOutQuad'],
  ['tween.js Quadratic.InOut', Easing.Quadratic.InOut, core.easeInOutQuad],
  ['tween.js Sinusoidal.Out', Easing.Sinusoidal.Out, core.easeOutSine],
])('%s has its equal in Ease', (_, theirs, ours) => {
  const ease = typeof ours === 'string' ? core.parseEasing(ours) : ours;
  for (let step = 0; step <= 50; step++) expect(ease(step / 50)).toBeCloseTo(theirs(step / 50), 2);
});
