import * as mdi from '@mdi/js';
import { expect, test } from 'vitest';
import { mixShape } from '../shape.js';

const SIZE = 96;
const NEAR = 1e-4;
/** One icon in this many is tried. */
const STEP = 7;
const icons = Object.entries(mdi).filter(([name]) => name.startsWith('mdi'));
const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
context.scale(SIZE / 24, SIZE / 24);

function fill(text, rule) {
  context.clearRect(0, 0, 24, 24);
  context.fill(new Path2D(text), rule);
  return context.getImageData(0, 0, SIZE, SIZE).data;
}

/** How many pixels one path fills and the other does not, leaving aside the smoothing of edges. */
function difference(a, b, rule) {
  const [first, second] = [fill(a, rule), fill(b, rule)];
  let count = 0;
  for (let i = 3; i < first.length; i += 4) if (Math.abs(first[i] - second[i]) > 200) count++;
  return count;
}

function wrongEnds(name, from, to) {
  const mix = mixShape(from, to);
  return ['nonzero', 'evenodd']
    .filter((rule) => difference(mix(NEAR), from, rule) + difference(mix(1 - NEAR), to, rule) > 0)
    .map((rule) => `${name}, ${rule}`);
}

test('near each end, a morph between icons fills what that end fills, under both rules', () => {
  const wrong = icons.flatMap(([name, from], i) => {
    const [other, to] = icons[(i * 2477 + 1) % icons.length];
    return i % STEP ? [] : wrongEnds(`${name} to ${other}`, from, to);
  });
  expect(wrong).toEqual([]);
});

test('so does one between shapes that overlap or nest, whichever way each is drawn', () => {
  const box = (x, y, width, height, isClockwise) =>
    `M${x} ${y}${isClockwise ? `h${width}v${height}h${-width}` : `v${height}h${width}v${-height}`}z`;
  const layouts = [
    [
      [1, 1, 22, 22],
      [4, 4, 16, 16],
      [8, 8, 8, 8],
    ],
    [
      [1, 1, 9, 20],
      [14, 1, 9, 20],
      [6, 8, 12, 5],
    ],
    [
      [1, 1, 22, 22],
      [3, 3, 10, 10],
      [9, 9, 10, 10],
    ],
    [
      [1, 9, 22, 4],
      [9, 1, 4, 22],
      [18, 18, 4, 4],
    ],
  ];
  const shapes = layouts.flatMap((boxes) =>
    Array.from({ length: 8 }, (_, ways) => boxes.map((each, i) => box(...each, (ways >> i) & 1)).join('')),
  );
  expect(shapes.flatMap((from) => shapes.flatMap((to) => wrongEnds(`${from} to ${to}`, from, to)))).toEqual(
    [],
  );
});
