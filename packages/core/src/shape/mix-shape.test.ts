import * as icons from '@mdi/js';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSvgPath } from '../easing/svg-path.js';
import { animate, createClock, linear } from '../index.js';
import { mixShape } from '../shape.js';

const TIMES = [0.01, 0.25, 0.5, 0.75, 0.99];
const SQUARE = 'M0 0H100V100H0Z';
const TRIANGLE = 'M50 0L100 100H0Z';
const HOLE = 'M25 25V75H75V25Z';
const CIRCLE = 'M100 50A50 50 0 0 1 0 50A50 50 0 0 1 100 50Z';

/** The x and y of points along each subpath. */
const outlinesOf = (text) =>
  readSvgPath(text, 'it').map(({ points }) => {
    const outline = [points.slice(0, 2)];
    for (let at = 0; at < points.length - 2; at += 6) {
      for (let i = 1; i <= 64; i++) {
        const [t, s] = [i / 64, 1 - i / 64];
        const weights = [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
        outline.push(
          [0, 1].map((axis) =>
            weights.reduce((sum, weight, j) => sum + weight * points[at + 2 * j + axis], 0),
          ),
        );
      }
    }
    return outline;
  });
/** The signed area of each subpath. */
const areasOf = (text) =>
  outlinesOf(text).map((outline) =>
    outline.reduce((sum, [x, y], i) => sum + (outline.at(i - 1)[0] * y - outline.at(i - 1)[1] * x) / 2, 0),
  );
const areaOf = (text) => Math.abs(areasOf(text).reduce((a, b) => a + b));
/** The distinct nodes of a path, in an order of their own. */
const nodesOf = (text) =>
  [
    ...new Set(
      outlinesOf(text).flatMap((outline) =>
        outline.filter((_, i) => i % 64 === 0).map((node) => node.map((each) => +each.toFixed(3)).join()),
      ),
    ),
  ].sort();

test('the ends are the given text, and corners stay sharp between them', () => {
  const mix = mixShape(TRIANGLE, SQUARE);
  expect([mix(0), mix(1)]).toEqual([TRIANGLE, SQUARE]);
  for (const t of TIMES) {
    expect(mix(t)).toMatch(/^M[\d. L]+Z$/);
    expect(nodesOf(mix(t))).toEqual(expect.arrayContaining(['0,100', '100,100']));
    expect(nodesOf(mix(t)).length).toBeLessThanOrEqual(5);
  }
});

describe('nothing moves between two ways to write', () => {
  const dots = Array.from({ length: 300 }, (_, i) => `M${(i % 20) * 9} ${Math.floor(i / 20) * 9}h5v5h-5z`);
  const teeth = Array.from({ length: 500 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => +((90 + (i % 2) * 5) * f((i * Math.PI) / 250)).toFixed(2)).join(' '),
  );
  test.each([
    ['a square', SQUARE, 'M100 100V0H0V100Z', 10_000],
    ['a square with a hole', SQUARE + HOLE, 'M75 75H25V25H75ZM100 100V0H0V100Z', 7500],
    ['two squares', `${SQUARE}M200 0h100v100h-100z`, `M200 0v100h100v-100z${SQUARE}`, 20_000],
    ['a cross of two strokes', 'M0 0L9 9M9 0L0 9', 'M0 9L9 0M9 9L0 0', 0],
    ['a crowd', dots.join(''), dots.map((_, i) => dots[(i * 7) % 300]).join(''), 7500],
    [
      'a gear',
      `M${teeth.join('L')}Z`,
      `M${[...teeth.slice(137), ...teeth.slice(0, 137)].reverse().join('L')}Z`,
      areaOf(`M${teeth.join('L')}Z`),
    ],
  ])('%s', (_, from, to, area) => {
    for (const t of TIMES) {
      const text = mixShape(from, to)(t);
      expect(nodesOf(text)).toEqual(nodesOf(from));
      expect(areaOf(text)).toBeCloseTo(area, 2);
    }
  });

  test.each([
    ['a square that starts on a side', 'M30 0H100V100H0V0Z', SQUARE],
    ['a circle that starts elsewhere', CIRCLE, 'M80 90A50 50 0 0 0 20 10A50 50 0 0 0 80 90Z'],
  ])('%s', (_, from, to) => {
    expect(areaOf(mixShape(from, to)(0.5)) / areaOf(from)).toBeCloseTo(1, 2);
  });
});

test('an open path stays open', () => {
  expect(mixShape('M0 0L100 0', 'M0 100L50 50L100 100')(0.5)).toBe('M0 50L50 25L100 50');
  expect(mixShape('M0 0L100 0', 'M100 100L50 50L0 100')(0.5)).toBe('M0 50L50 25L100 50');
});

test('a loop that becomes an open path is cut open at once', () => {
  for (const mix of [mixShape(SQUARE, 'M0 0H100'), (t) => mixShape('M0 0H100', SQUARE)(1 - t)]) {
    expect(mix(0.001)).not.toContain('Z');
    expect(areaOf(mix(0.001)) / 10_000).toBeCloseTo(1, 2);
  }
});

test('curves stay curves', () => {
  const text = mixShape(CIRCLE, 'M350 50A150 150 0 0 1 50 50A150 150 0 0 1 350 50Z')(0.5);
  expect(text.replace(/[^A-Z]/g, '')).toBe('MCCCCZ');
  for (const [x, y] of outlinesOf(text)[0]) expect(Math.hypot(x - 125, y - 50)).toBeCloseTo(100, 1);
});

test('a shape that only moves does not turn', () => {
  expect(mixShape(SQUARE, 'M200 100h-100v-100h100z')(0.5)).toBe('M50 0L150 0L150 100L50 100Z');
});

test('a hole with no partner closes within its outline, wherever that goes, and stays closed in an overshoot', () => {
  const mix = mixShape(SQUARE + HOLE, 'M200 0h100v100h-100z');
  expect(mix(0.5)).toBe('M100 0L200 0L200 100L100 100ZM137.5 37.5L137.5 62.5L162.5 62.5L162.5 37.5Z');
  expect(mix(1.1)).toBe('M220 0L320 0L320 100L220 100Z');
});

test('a part that both paths share stands still', () => {
  const shared = 'M60 5V30H85Z';
  const text = mixShape(SQUARE + shared, `${SQUARE}M10 40v10h80v-10z${shared}`)(0.5);
  expect(nodesOf(text)).toEqual(expect.arrayContaining(nodesOf(shared)));
});

test('a hole never becomes a shape', () => {
  const [outline, ...others] = areasOf(mixShape(SQUARE + HOLE, `${SQUARE}M110 25h50v50h-50z`)(0.5));
  expect([outline, ...others.toSorted((a, b) => a - b)]).toEqual([10_000, -625, 625]);
});

test('a shape grows from no path at all', () => {
  expect(mixShape('', SQUARE)(0.5)).toBe('M25 25L75 25L75 75L25 75Z');
  expect(mixShape('M1 1', '')(0.5)).toBe('');
});

test('a dot stays a dot', () => {
  expect(mixShape('M0 0h0M9 9z', 'M2 2h0M9 9z')(0.5)).toBe('M1 1L1 1M9 9Z');
});

test('tiny and distant shapes keep their digits', () => {
  expect(mixShape('M0 0L-1e-6 0', 'M0 0L-2e-6 0')(0.5)).toBe('M0 0L-0.0000015 0');
  expect(mixShape('M1e9 0v8', 'M1e9 0v4')(0.5)).toBe('M1000000000 0L1000000000 6');
});

test('a path stays small enough to draw when 300 morphs in a row are interrupted', () => {
  const goals = [icons.mdiCog, icons.mdiHeart, icons.mdiWeatherSunny, icons.mdiAccountOutline, icons.mdiHome];
  let text = SQUARE;
  const lengths = Array.from({ length: 300 }, (_, i) => (text = mixShape(text, goals[i % 5])(0.3)).length);
  expect(Math.max(...lengths)).toBeLessThan(30_000);
});

test('it is an interpolate for animate', () => {
  const [clock, target] = [createClock(), { d: 'M0 0H10' }];
  animate(target, { d: 'M0 10H10' }, { clock, duration: 100, ease: linear, interpolate: mixShape });
  clock.advance(50);
  expect(target.d).toBe('M0 5L10 5');
});

test('any two paths give path text at any time', async () => {
  const value = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(1e-300, 1e-12, 0.1, 1e6));
  const command = fc
    .tuple(
      fc.constantFrom(
        'M##',
        'l##',
        'L##',
        'h#',
        'c######',
        's####',
        'Q####',
        'a### 1 0##',
        'A### 0 1##',
        'z',
      ),
      fc.array(value, { minLength: 6 }),
    )
    .map(([form, values]) => form.replace(/#/g, (_, at) => ` ${values[at % values.length]}`));
  const path = fc.array(command).map((commands) => `M0 0${commands.join('')}`);
  const check = (from, to, t) => {
    let mix;
    try {
      mix = mixShape(from, to);
    } catch (error) {
      expect(error.message).toMatch(/within 1e9/);
      return;
    }
    expect(mix(t)).toMatch(/^([MLC]-?\d+(\.\d+)?( -?\d+(\.\d+)?)+Z?)*$/);
  };
  await fc.assert(fc.property(path, path, fc.constantFrom(-0.2, 0.3, 0.7, 1.2), check), {
    seed: 11,
    numRuns: 3000,
  });
});

test.each([
  [undefined, SQUARE, /the first path must be text .* but is undefined/],
  [SQUARE, 'M0 0L1 x', /at character 8 of the second path/],
  [SQUARE, 'M0 0L2e9 0', /the second path must be .* within 1e9/],
  [SQUARE.padEnd(2_000_001), SQUARE, /at most 2,000,000 characters/],
  [`M0 0${'h1'.repeat(20_000)}`, SQUARE, /20,000 segments/],
])('bad input %# is refused', (from, to, message) => {
  expect(() => mixShape(from, to)).toThrow(message);
});

test('a time that is no number is refused', () => {
  expect(() => mixShape(SQUARE, TRIANGLE)(NaN)).toThrow(/t must be a finite number/);
});
