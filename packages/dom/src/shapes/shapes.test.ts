import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { animate, draw, shapeOf } from '../index.js';

const create = (html) => new JSDOM(`<svg>${html}</svg>`).window.document.querySelector('svg > *');

test('in jsdom a drawing keeps its time and ends', async () => {
  expect(await animate(create('<circle r="5" />'), draw([0, 1]), { duration: 10 })).toBe('finished');
});

test('in jsdom a shape is read from its attributes', () => {
  expect(shapeOf(create('<rect x="1" width="4" height="2" />'))).toBe('M1 0H5V2H1Z');
  expect(shapeOf(create('<polygon points="0,0 4,0 2,3 9" />'))).toBe('M0 0 4 0 2 3Z');
});
