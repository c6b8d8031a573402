import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseEasing } from './parse-easing.js';
import { pathEasing } from './path-easing.js';

const PIECES = [
  '',
  ' ',
  '/*',
  '*/',
  '\\',
  '1e999',
  '1e-320',
  '1e308',
  'calc(',
  '__proto__',
  ...'()%,.;-+e019MLCSQZAhvtc'.split(''),
];

describe.each([
  [
    'parseEasing',
    parseEasing,
    ['linear(0, 0.5 25% 75%, 1)', 'steps(4, jump-none)', 'cubic-bezier(0.1, -2, 0.9, 1)', 'easeInOutBack'],
  ],
  ['pathEasing', pathEasing, ['M0,0 C0.2,0 0.3,1 0.5,1 S0.8,0.5 1,1', 'm0 100 q25-80 50-50 l10 0 t40-50']],
])('%s', (_, parse, valid) => {
  test('gives a working easing or a clear error for any text', async () => {
    const edit = fc.tuple(fc.nat(40), fc.nat(3), fc.constantFrom(...PIECES));
    const damaged = fc
      .tuple(fc.constantFrom(...valid), fc.array(edit, { minLength: 1, maxLength: 3 }))
      .map(([text, edits]) =>
        edits.reduce((sum, [at, cut, piece]) => sum.slice(0, at) + piece + sum.slice(at + cut), text),
      );
    const check = (text) => {
      try {
        return [0, 0.3, 0.5, 1].map(parse(text)).every((value) => !Number.isNaN(value));
      } catch (error) {
        return /^Ease: .* (must be .*, but is|cannot be) /s.test(error.message);
      }
    };
    await fc.assert(fc.property(fc.oneof(damaged, damaged, fc.string({ unit: 'binary' })), check), {
      seed: 7,
      numRuns: 6000,
    });
  });

  test('refuses text of more than 100,000 characters', () => {
    expect(() => parse(valid[0].padEnd(100_001))).toThrow(/at most 100,000 characters/);
    expect(parse(valid[0].padEnd(100_000))(1)).toBe(1);
  });

  test.each([' ', '1', '/*', '\\', '1.', ',', '(', '1e'])(
    'refuses a very long run of %j with a short message',
    (piece) => {
      for (const opening of ['', 'linear(', 'steps(', 'steps(1', 'M']) {
        expect(() => parse(`${opening}${piece.repeat(49_000)}!`)).toThrow(/^Ease: .{0,250}$/);
      }
    },
  );
});
