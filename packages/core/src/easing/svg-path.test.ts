import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSvgPath } from './svg-path.js';

/** The nodes of each subpath, without the handles. */
const nodesIn = (text) =>
  readSvgPath(text, 'the path').map(({ points }) =>
    points.filter((_, i) => i % 6 < 2).map((each) => +each.toFixed(9) + 0),
  );

test.each([
  ['M0 0l.5.5 1e1-2', [[0, 0, 0.5, 0.5, 10.5, -1.5]]],
  ['M0 0a5 5 0 0110 0', [[0, 0, 5, -5, 10, 0]]],
  ['M0 0a-1-1 0 0 0 10 0', [[0, 0, 5, 5, 10, 0]]],
  ['M0 0A0 5 0 0 0 10 0A5 5 0 1 1 10 0', [[0, 0, 10, 0]]],
  [
    'm1 1 2 0v+2zl0-1zm1 1',
    [
      [1, 1, 3, 1, 3, 3],
      [1, 1, 1, 0],
      [2, 2],
    ],
  ],
  ['\n M 1,2\tH3 4 ', [[1, 2, 3, 2, 4, 2]]],
  [' ', []],
])('%j has its nodes where SVG puts them', (text, nodes) => {
  expect(nodesIn(text)).toEqual(nodes);
});

test.each([
  ['L1 1', /the text, at character 1 of the path, must be SVG path data that starts with M/],
  ['M0 0 X1', /a command, at character 6 of the path, .* but is 'X1'/],
  ['M0 0L1 1Z 2 2', /a command, at character 11 /],
  [
    'M0 0C1 1 2 2 L3 3',
    /6 values after C, at character 14 of the path, must be a finite number, but is 'L3 3'/,
  ],
  ['M0 0L1 1e999', /2 values after L, at character 8 /],
  ['M0 0a1 1 0 2 0 1 1', /at character 12 of the path, must be a flag, 0 or 1/],
  ['M0 0L1', /at character 7 of the path, .* but is ''/],
])('%j is refused, with the place', (text, message) => {
  expect(() => readSvgPath(text, 'the path')).toThrow(message);
});

test('any text gives whole cubics, or an error with a place in the text', async () => {
  const piece = fc.constantFrom(
    ...'MmLlHhVvCcSsQqTtAaZz ,.-+e0011259'.split(''),
    '1 2 ',
    '3 4 ',
    '1e999',
    'ß',
    '\n',
  );
  const text = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => `M1 2${pieces.join('')}`);
  const check = (given) => {
    try {
      return readSvgPath(given, 'the path').every(
        ({ points }) => points.length % 6 === 2 && points.every(Number.isFinite),
      );
    } catch (error) {
      return (
        /^Ease: .*, at character (\d+) of the path, (?:must|cannot) be /s.exec(error.message)[1] <=
        given.length + 1
      );
    }
  };
  await fc.assert(fc.property(fc.oneof(text, text, fc.string({ unit: 'binary' })), check), {
    seed: 20,
    numRuns: 10_000,
  });
});
