import { spring, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import { CLOCKS, css, frame, mount, run, SECOND, start } from '../../test/page.js';
import { animate, draw, tween } from '../index.js';

const picture = (shape, attributes = 'viewBox="0 0 200 200"') =>
  mount(
    `<svg width="200" height="200" ${attributes} fill="none" stroke="black" stroke-width="8">${shape}</svg>`,
  );
const CIRCLE = '<circle id="it" cx="100" cy="100" r="50" />';
/** One long dash, since WebKit smooths the edges of a stroke with no dashes in another way. */
const WHOLE = { 'stroke-dasharray': '9999', 'stroke-dashoffset': '0' };
const LINE = '<path id="it" d="M0 100H200" />';

/** The opacity, from 0 to 1, of each pixel of a shape's picture with the dashes that it has now. */
async function pixelsOf(shape, dashes = true) {
  const copy = shape.ownerSVGElement.cloneNode(true);
  for (const name of ['stroke-dasharray', 'stroke-dashoffset'])
    copy.querySelector('#it').style.setProperty(name, dashes ? css(shape, name) : WHOLE[name]);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  const context = new OffscreenCanvas(200, 200).getContext('2d');
  context.drawImage(image, 0, 0);
  return [...context.getImageData(0, 0, 200, 200).data]
    .filter((_, i) => i % 4 === 3)
    .map((alpha) => alpha / 255);
}
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The share of a shape's stroke that is painted. */
const shareOf = async (shape) => sum(await pixelsOf(shape)) / sum(await pixelsOf(shape, false));

/** The columns at which the painted part of `LINE` starts and ends. */
async function spanOf(shape) {
  const row = (await pixelsOf(shape)).slice(100 * 200, 101 * 200).map(Math.round);
  return [row.indexOf(1), row.lastIndexOf(1) + 1];
}

describe.each(CLOCKS)('on %s', (_, clock) => {
  const at = (shape, keyframes, time) => start(shape, draw(keyframes), clock()).pause().seek(time);

  test.each([
    ['a circle', CIRCLE],
    ['an ellipse', '<ellipse id="it" cx="100" cy="100" rx="80" ry="30" />'],
    ['a rectangle in percentages', '<rect id="it" x="10" y="10" width="80%" height="50%" rx="20" />'],
    ['a line', '<line id="it" x1="10" y1="10" x2="190" y2="150" />'],
    ['a polyline', '<polyline id="it" points="10 10 190 10 190 100" />'],
    ['a polygon', '<polygon id="it" points="10 10 190 10 100 190" />'],
    ['a path with a pathLength', '<path id="it" pathLength="1" d="M10 100Q100 0 190 100" />'],
    ['a path of three strokes', '<path id="it" d="M10 10H190M10 50H190m-180 50h180" />'],
    [
      'a non-scaling stroke at 2×',
      '<circle id="it" cx="50" cy="50" r="25" vector-effect="non-scaling-stroke" />',
      'viewBox="0 0 100 100"',
    ],
    [
      'a non-scaling stroke that is stretched',
      '<path id="it" d="M1 10H9V90" vector-effect="non-scaling-stroke" />',
      'viewBox="0 0 10 100" preserveAspectRatio="none"',
    ],
  ])('half of %s shows half-way', async (_name, html, attributes) => {
    const shape = picture(html, attributes);
    const playback = at(shape, [0, 1], 500);
    expect(Math.abs((await shareOf(shape)) - 0.5)).toBeLessThan(0.015);
    playback.finish();
    expect(await shareOf(shape)).toBeGreaterThan(0.995);
  });

  test.each(['round', 'square'])('nothing is left at either end with a %s cap', async (cap) => {
    for (const html of [CIRCLE, LINE, '<path id="it" d="M10 10H190M10 50H90" />']) {
      for (const keyframes of [0, [1, 0], [1, [1, 1]]]) {
        const shape = picture(html);
        shape.style.cssText = `stroke-linecap: ${cap}; stroke-width: 12`;
        at(shape, keyframes, 1000);
        expect(sum(await pixelsOf(shape))).toBe(0);
      }
    }
  });

  test('a stretch moves along the stroke', async () => {
    const shape = picture(LINE);
    const playback = at(
      shape,
      [
        [0, 0],
        [0.25, 0.75],
      ],
      1000,
    );
    expect(await spanOf(shape)).toEqual([50, 150]);
    playback.seek(400);
    expect(await spanOf(shape)).toEqual([20, 60]);
  });

  test('a lone number starts from what shows: all of it at first, and then where it was interrupted', async () => {
    const shape = picture(LINE);
    at(shape, 0.5, 400);
    expect(await spanOf(shape)).toEqual([0, 160]);
    at(shape, [null, [0.5, 1]], 500);
    expect(await spanOf(shape)).toEqual([50, 180]);
  });

  test('in a timeline each tween starts from the one before', async () => {
    const shape = picture(LINE);
    const clip = timeline()
      .add(tween(shape, draw([0, 0.5]), SECOND))
      .add(tween(shape, draw(0.7), SECOND));
    run(clip, clock()).pause().seek(1500);
    expect(await spanOf(shape)).toEqual([0, 120]);
  });

  test('a shape that is hidden at the call is drawn rightly once it shows', async () => {
    const shape = picture('<rect id="it" x="10" y="10" width="80%" height="50%" />');
    shape.ownerSVGElement.parentElement.hidden = true;
    at(shape, [0, 1], 500);
    shape.ownerSVGElement.parentElement.hidden = false;
    expect(await shareOf(shape)).toBeCloseTo(0.5, 2);
    expect(document.querySelectorAll('svg').length).toBe(1);
  });

  test('a drawn shape stays whole, and a hidden one hidden, when it grows', async () => {
    for (const share of [0, 1]) {
      const shape = picture('<circle id="it" cx="100" cy="100" r="20" />');
      at(shape, [0.5, share], 1000).finish();
      shape.setAttribute('r', '90');
      expect(await shareOf(shape)).toBeCloseTo(share, 1);
    }
  });

  test('a spring that overshoots either end shows no stray dash', async () => {
    const ease = spring({ bounce: 0.5, duration: 500 });
    const peak = Array.from({ length: 100 }, (_unused, i) => i / 100).reduce((a, b) =>
      ease(b) > ease(a) ? b : a,
    );
    for (const share of [0, 1]) {
      const shape = picture(CIRCLE);
      shape.style.strokeLinecap = 'round';
      start(shape, draw([1 - share, share]), { ease, ...clock() })
        .pause()
        .seek(1000 * peak);
      expect(await shareOf(shape)).toBeCloseTo(share, 1);
    }
  });
});

test('it plays natively beside other props, and reverts without a trace', async () => {
  const shape = picture(CIRCLE);
  const playback = start(shape, { ...draw([0, 1]), opacity: [0, 1] });
  await frame();
  const keys = shape.getAnimations().flatMap(({ effect }) => Object.keys(effect.getKeyframes()[0]));
  expect(keys).toEqual(expect.arrayContaining(['strokeDasharray', 'strokeDashoffset', 'opacity']));
  const writes = new MutationObserver(() => expect.unreachable());
  writes.observe(shape, { attributes: true });
  await frame();
  await frame();
  writes.disconnect();
  playback.revert();
  expect([shape.style.length, css(shape, 'stroke-dasharray')]).toEqual([0, 'none']);
});

test('bad input is refused, and nothing is written', () => {
  for (const keyframes of [50, -0.1, NaN, '50%', undefined, [0, [1]], [[0, 0.5, 1]], [{}]])
    expect(() => draw(keyframes)).toThrow(/a keyframe of draw must be a number from 0 to 1/);
  const shape = picture(CIRCLE);
  expect(() => animate([shape, shape.ownerSVGElement], draw([0, 1]))).toThrow(/an SVG shape.* 'svg'/);
  expect(() => animate(shape, draw([]))).toThrow(/keyframes/);
  expect(shape.getAttribute('style')).toBe(null);
});
