import { expect, test } from 'vitest';
import { cubicBezier, easeInCirc, easeInOutQuad, easeInQuad, pathEasing, piecewise } from '../index.js';

const material = cubicBezier(0.4, 0, 0.2, 1);

test.each([
  ['M0,0 C0.4,0 0.2,1 1,1', material],
  ['M10 200C90 200 50 100 210 100', material],
  ['m10,200c80,0,40-100,200-100', material],
  ['M0 0c.4 0 .2 1e0 1 1', material],
  ['M0,0 Q0.5,0 1,1', easeInQuad],
  ['M0,0 Q1,0 2,2 T4,4', easeInOutQuad],
  ['M0,0 q1,0 2,2 1,2 2,2', easeInOutQuad],
  ['M0,0 C2,0 4,2 6,6 S10,12 12,12', easeInOutQuad],
  ['M0,0 C2,0 4,2 6,6 s4,6 6,6', easeInOutQuad],
  ['M0,0 S0.5,1 1,1', cubicBezier(0, 0, 0.5, 1)],
  [
    'm0,0 1,3 3,1',
    piecewise([
      [0, 0],
      [0.25, 0.75],
      [1, 1],
    ]),
  ],
  [
    'M0,0 H1 v1 L2,2',
    piecewise([
      [0, 0],
      [0.5, 0],
      [0.5, 0.5],
      [1, 1],
    ]),
  ],
])('%s is the curve it draws', (path, same) => {
  const f = pathEasing(path);
  for (let i = 0; i <= 100; i++) expect(f(i / 100)).toBeCloseTo(same(i / 100), 11);
  expect([-1, 0, 1, 2].map(f)).toEqual([0, 0, 1, 1]);
});

test('an arc is read too', () => {
  const f = pathEasing('M0,0 A1,1 0 0 1 1,1');
  for (const t of [0.1, 0.5, 0.8]) expect(f(t)).toBeCloseTo(easeInCirc(t), 3);
});

test('handles may cross as long as the curve does not double back', () => {
  expect(pathEasing('M0,0 C1,0 0,1 1,1')(0.499)).toBeCloseTo(0.406006, 6);
  expect(() => pathEasing('M0,0 C1.01,0 -0.01,1 1,1')).toThrow(/doubles back/);
});

test.each([
  ['M0,0 L0.6,0.5 L0.4,0.7 L1,1', /doubles back in x, as it does after x = 0.6/],
  ['L1,1', /starts with M/],
  ['M0,0', /at least one line/],
  ['M0,0 L1,0', /another height/],
  ['M0,0 L1,1 Z', /command .* 'Z'/],
  ['M0,0 L1,1 M2,2 L3,3', /single M/],
  ['M0,0 C1,1', /6 values after C/],
])('%s is refused', (path, message) => {
  expect(() => pathEasing(path)).toThrow(message);
});
