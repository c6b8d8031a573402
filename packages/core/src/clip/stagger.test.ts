import { expect, it } from 'vitest';
import { stagger } from '../index.js';

const delays = (count: number, options: object) => {
  const delay = stagger(10, options);
  return Array.from({ length: count }, (_, index) => delay(index, count));
};

it.each([
  [{ from: 'end' }, [30, 20, 10, 0]],
  [{ from: 'edges' }, [0, 10, 10, 0]],
  [{ from: 'edges' }, [0, 10, 20, 10, 0]],
  [{ from: 'edges' }, [0]],
  [{ from: 'edges', ease: 'easeInQuad' }, [0, 5, 20, 20, 5, 0]],
  [{ from: 'edges', grid: [3, 3] }, [0, 4.142, 0, 4.142, 14.142, 4.142, 0, 4.142, 0]],
])('staggers with %o', (options, expected) => {
  expect(delays(expected.length, options)).toEqual(expected.map((delay) => expect.closeTo(delay, 3)));
});

it('shuffles the usual delays, alike each time for one seed', () => {
  const inOrder = delays(20, {});
  const shuffles = [undefined, 1, 2, 0.25, 0.5, -7].map((seed) => {
    const shuffle = delays(20, { from: 'random', seed });
    expect(shuffle.toSorted((a, b) => a - b)).toEqual(inOrder);
    expect(delays(20, { from: 'random', seed })).toEqual(shuffle);
    return shuffle.join();
  });
  expect(new Set([inOrder.join(), ...shuffles]).size).toBe(7);
});

it('gives each target an even chance of each place', () => {
  const firsts = [0, 0, 0, 0];
  for (let seed = 0; seed < 4000; seed++) firsts[delays(4, { from: 'random', seed }).indexOf(0)]++;
  for (const count of firsts) expect(Math.abs(count - 1000)).toBeLessThan(100);
});

it('serves lists of several lengths', () => {
  const delay = stagger(10, { from: 'random' });
  const first = delay(3, 9);
  expect([delay(0, 1), delay(3, 9)]).toEqual([0, first]);
});

it('refuses an unknown origin, and a seed that would do nothing', () => {
  expect(() => stagger(1, { from: 'toString' as any })).toThrow(/edges, random.*'toString'/);
  expect(() => stagger(1, { seed: 1 })).toThrow(/seed.*'random'/);
  expect(() => stagger(1, { from: 'random', seed: NaN })).toThrow(/seed.*NaN/);
});
