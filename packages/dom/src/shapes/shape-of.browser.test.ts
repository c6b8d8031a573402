import { mixShape } from '@ease/core/shape';
import { describe, expect, test } from 'vitest';
import { CLOCKS, css, expectNear, mount, pixelOf, start } from '../../test/page.js';
import { shapeOf } from '../index.js';

const picture = (shape) => mount(`<svg width="400" height="200" viewBox="0 0 200 100">${shape}</svg>`);

/** Points at even steps along a shape, from its start. */
const trace = (shape) =>
  [0, 0.1, 0.3, 0.5, 0.7, 0.9].flatMap((share) => {
    const { x, y } = shape.getPointAtLength(share * shape.getTotalLength());
    return [x, y];
  });
const traceText = (text) => trace(picture(`<path id="it" d="${text}" />`));

test.each([
  '<circle id="it" cx="50" cy="40" r="30" />',
  '<circle id="it" cx="50%" cy="50%" r="20%" />',
  '<circle id="it" cx="2em" cy="10mm" r="5" style="r: 25px" />',
  '<ellipse id="it" cx="50" cy="40" rx="40" ry="10" />',
  '<rect id="it" x="5" y="6" width="70" height="30" />',
  '<rect id="it" width="50%" height="50%" ry="8" />',
  '<rect id="it" width="40" height="20" rx="100" ry="4" />',
  '<line id="it" x1="1" y1="1em" x2="50%" y2="50%" />',
  '<polyline id="it" points="0,0 10 -5 .5,5e1" />',
  '<polygon id="it" points="0 0 40 0 20 30" />',
  '<path id="it" d="m5 5q20 0 20 20z" />',
])('%s gives a path with the same start, direction and outline, even while hidden', (html) => {
  const shape = picture(html);
  const expected = trace(shape);
  expectNear(traceText(shapeOf(shape)), expected, 0.3);
  shape.ownerSVGElement.style.display = 'none';
  expectNear(traceText(shapeOf('#it')), expected, 0.3);
});

test('anything else is refused', () => {
  expect(() => shapeOf(picture('<g id="it" />'))).toThrow(/must be a path, rect, .* but is 'g'/);
  expect(() => shapeOf('#missing')).toThrow(/but is '#missing'/);
});

describe.each(CLOCKS)('on %s', (_, clock) => {
  test('a path morphs into a shape, and an interruption starts from what shows', () => {
    const square = 'M0 0H40V40H0Z';
    const path = picture(`<path id="it" d="${square}" /><circle cx="120" cy="20" r="20" />`);
    const boxOf = () => ['x', 'y', 'width', 'height'].map((key) => path.getBBox()[key]);
    const morph = (d) => start(path, { attr: { d } }, { interpolate: mixShape, ...clock() }).pause();
    morph(shapeOf(path.nextElementSibling)).seek(500);
    expectNear(boxOf(), [50, 0, 40, 40], 0.5);
    const back = morph(square).seek(500);
    expectNear(boxOf(), [25, 0, 40, 40], 0.5);
    back.finish();
    expect(path.getAttribute('d')).toBe(square);
  });
});

describe.each(CLOCKS)('on %s', (_, clock) => {
  test('the props beside a morph are mixed as usual', () => {
    const path = picture('<path id="it" d="M0 0L100 0" style="fill: #000" />');
    const props = {
      attr: { d: 'M0 100L100 100', stroke: ['#000', '#00c800'] },
      fill: '#c80000',
      x: '50%',
      opacity: 0,
    };
    const playback = start(path, props, { interpolate: mixShape, ...clock() }).seek(500);
    expect(path.getAttribute('d')).toBe('M0 50L100 50');
    expectNear(
      [...pixelOf(css(path, 'fill')), ...pixelOf(css(path, 'stroke'))],
      [100, 0, 0, 255, 0, 100, 0, 255],
      1,
    );
    expect([css(path, 'translate'), css(path, 'opacity')]).toEqual(['25%', '0.5']);
    playback.finish();
    expect(css(path, 'fill')).toBe('rgb(200, 0, 0)');
  });
});
