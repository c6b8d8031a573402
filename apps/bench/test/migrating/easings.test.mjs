import * as core from '@ease/core';
import { Easing } from '@tweenjs/tween.js';
import { eases } from 'animejs';
import { gsap } from 'gsap';
import { CustomEase } from 'gsap/CustomEase';
import * as motion from 'motion';
import { expect, test } from 'vitest';
import { gapBetween } from './compare.mjs';

gsap.registerPlugin(CustomEase);

const PATH = 'M0,0 C0.2,0 0.3,1.2 0.5,1 0.7,0.8 0.8,1 1,1';
const gapOf = (theirs, ours) => gapBetween(typeof ours === 'string' ? core.parseEasing(ours) : ours, theirs);
const inGSAP = (text, ours = text) => [`GSAP's ${text}`, gsap.parseEase(text), ours];

test.each([
  inGSAP('power1.out', core.easeOutQuad),
  inGSAP('power2.in', core.easeInCubic),
  inGSAP('power3.inOut', core.easeInOutQuart),
  inGSAP('power4.out', core.easeOutQuint),
  ...['power2.out', 'sine.inOut', 'bounce.out', 'back.out(2)', 'none'].map((text) => inGSAP(text)),
  inGSAP('steps(5)', 'steps(6, jump-none)'),
  inGSAP('elastic.inOut', 'elastic.inOut(1, 0.45)'),
  ["GSAP's CustomEase", CustomEase.create('custom', PATH), core.pathEasing(PATH)],
  ["Motion's easeOut", motion.easeOut, 'easeOut'],
  ["Motion's circInOut", motion.circInOut, 'circInOut'],
  ['out(3) of anime.js', eases.out(3), 'out(3)'],
  ['inOutQuad of anime.js', eases.inOutQuad, 'inOutQuad'],
  ['Quadratic.InOut of tween.js', Easing.Quadratic.InOut, core.easeInOutQuad],
  ['Sinusoidal.Out of tween.js', Easing.Sinusoidal.Out, 'Sinusoidal.Out'],
])('%s has its equal in Ease', (_, theirs, ours) => {
  expect(gapOf(theirs, ours)).toBeLessThan(0.005);
});

test.each([
  [...inGSAP('steps(5)'), 0.2],
  [...inGSAP('elastic.inOut'), 0.17],
  ["Motion's backOut", motion.backOut, 'backOut', 0.02],
])('%s is another curve as text in Ease', (_, theirs, ours, gap) => {
  expect(gapOf(theirs, ours)).toBeCloseTo(gap, 2);
});
