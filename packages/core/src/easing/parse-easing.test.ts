import { expect, test } from 'vitest';
import {
  back,
  bounce,
  cubicBezier,
  decay,
  easeOutCubic,
  motionProfile,
  parseEasing,
  piecewise,
  spring,
  steps,
  toCSS,
  toOut,
  trapezoid,
} from '../index.js';
import { resolveEasing } from './resolve-easing.js';

test.each([
  'easeOutCubic',
  'ease-out-cubic',
  'outCubic',
  'cubicOut',
  'EaseOutCubic',
  '  easeOutCubic ; ',
  'cubic.out',
  'EASE_OUT_CUBIC',
])('%j is easeOutCubic', (text) => expect(parseEasing(text)).toBe(easeOutCubic));

test.each([
  ['EASE /* a comment */', 'ease'],
  ['ease\\2d in', 'ease-in'],
  ['easeInOut', 'ease-in-out'],
  ['Cubic-Bezier( .1 ,+2E-1,0.3,-4 );', 'cubic-bezier(0.1, 0.2, 0.3, -4)'],
  ['steps(\n3 , jump-both )', 'steps(3, jump-both)'],
  ['steps(3, jump-end)', 'steps(3)'],
  ['linear(0, 0.5 25% 75%, 1)', 'linear(0, 0.5 25%, 0.5 75%, 1)'],
  ['linear(0, 1, 2, 75% 3, 4)', 'linear(0, 1 25%, 2 50%, 3 75%, 4)'],
  ['linear(0 50%, 1 20%, 2 150%, 3)', 'linear(0 50%, 1 50%, 2 150%, 3 150%)'],
  ['linear(0 10%20%,1)', 'linear(0 10%, 0 20%, 1)'],
])('%j means %s', (text, meaning) => {
  expect(toCSS(parseEasing(text))).toBe(meaning);
});

test('a stop with two times holds its value between them', () => {
  expect(parseEasing('linear(0, 0.5 25% 75%, 1)')(0.5)).toBe(0.5);
});

test.each([
  ['easeOutCubc', 'easeOutCubic'],
  ['easeOutQaud', 'easeOutQuad'],
  ['elasticOt', 'easeOutElastic'],
  ['bounceOutt', 'easeOutBounce'],
  ['easeInOutSin', 'easeInOutSine'],
  ['ease-in-ot', 'ease-in-out'],
  ['liner', 'linear'],
])('the unknown name %s suggests %s', (text, nearest) => {
  expect(() => parseEasing(text)).toThrow(`the nearest is '${nearest}'`);
});

test.each(['calc(1)', 'wobbly'])('%s is too far from any name for a suggestion', (text) => {
  expect(() => parseEasing(text)).toThrow(/a known name such as/);
});

test.each([
  '',
  '-',
  'constructor',
  'ease-in ease-out',
  'linear(0)',
  'linear(0 0% 100%)',
  'linear(0% 1 50%, 1)',
  'linear(0, 1',
  'linear(0, 1 5 %)',
  'linear(0, 1px)',
  'linear(0, 1e999)',
  'steps(2.0)',
  'steps(2,)',
  'steps (2)',
  'cubic-bezier(0, 0, 1)',
  'cubic-bezier(0, 0, 1, 1) x',
  'cubic-bezier(0, 0, 1., 1)',
  undefined,
  5,
])('%j is refused', (text) => expect(() => parseEasing(text)).toThrow(/^Ease: /));

test('calc() is refused by name', () => {
  expect(() => parseEasing('steps(calc(1 + 2))')).toThrow(/without calc\(\)/);
});

test('the same text gives the same function', () => {
  expect(resolveEasing('steps(7)')).toBe(resolveEasing('steps(7)'));
  expect(resolveEasing(easeOutCubic)).toBe(easeOutCubic);
});

test.each([
  bounce,
  back,
  spring,
  trapezoid,
  decay,
  motionProfile,
  steps,
  cubicBezier,
  piecewise,
  toOut,
  () => NaN,
  () => () => 0,
])('the uncalled factory or broken function %o is told to be called', (factory) =>
  expect(() => resolveEasing(factory)).toThrow(/ease must return a finite number.*bounce\(\), not bounce/),
);

test('what is neither a function nor text is refused under its own name', () => {
  expect(() => resolveEasing({}, 'ease[1]')).toThrow(/ease\[1\] must be an easing function or its name/);
});
