import { back, createClock } from '@ease/core';
import { describe, expect, test } from 'vitest';
import { CLOCKS, css, expectNear, mount, numbersIn, page, start } from '../../test/page.js';

const svg = (markup: string) => mount(`<svg width="200" height="200">${markup}</svg>`);
const carousel = () =>
  page(
    '#it { display: flex; width: 300px; overflow: auto; scroll-snap-type: x mandatory } p { flex: 0 0 300px; height: 9px; scroll-snap-align: start }',
    '<div id="it"><p></p><p></p><p></p></div>',
  );

describe.each(CLOCKS)('on %s', (_, on) => {
  test.each([
    [null, 'rotate(180 100 100)', 'rotate(90 100 100)'],
    ['rotate(0)', 'rotate(180, 100, 100)', 'rotate(90 100 100)'],
    ['translate(10,20)', 'translate(110 20)', 'translate(60 20)'],
    ['translate(10)', 'translate(30 20) scale(3)', 'translate(20 10) scale(2)'],
    ['scale(2)', 'translate(8-4)scale(4 2)', 'translate(4 -2) scale(3 2)'],
    ['translate(10 10) rotate(90 5 5)', '', 'translate(5 5) rotate(45 5 5)'],
    [null, 'matrix(0 2 -2 0 10 0)', 'translate(5 0) rotate(45) skewX(0) scale(1.5 1.5)'],
  ])('a transform attribute goes from %s to %s', (from, to, half) => {
    const shape = svg(`<rect id="it" ${from ? `transform="${from}"` : ''}/>`);
    const playback = start(shape, { attr: { transform: to } }, on()).seek(500);
    const text = shape.getAttribute('transform');
    expect(text.match(/[a-z]{4,}/gi)).toEqual(half.match(/[a-z]{4,}/gi));
    expectNear(numbersIn(text), numbersIn(half), 1e-9);
    playback.finish();
    expect(shape.getAttribute('transform')).toBe(to);
  });

  test('the flags of an arc flip, however tightly they are written', () => {
    const path = svg('<path id="it" d="M0 0a50 50 0 0110 0 5 5 0 1 1 10 0"/>');
    const playback = start(path, { attr: { d: 'M0,0 a90,90 0 1,0 50,0 5 5 0 0010 0' } }, on()).seek(250);
    expect(path.getAttribute('d')).toBe('M 0 0 a 60 60 0 0 1 20 0 5 5 0 1 1 10 0');
    playback.seek(750);
    expect(path.getAttribute('d')).toBe('M 0 0 a 80 80 0 1 0 40 0 5 5 0 0 0 10 0');
  });

  test('a path with no data grows from the origin, and interpolate is given no text for it', () => {
    const [plain, own] = [svg('<path id="it"/>'), svg('<path id="it"/>')];
    start(plain, { attr: { d: 'M.5.5a4 4 0 0110 0' } }, on()).seek(500);
    start(own, { attr: { d: 'M1 1' } }, { ...on(), interpolate: (from) => () => `M${from.length} 7` }).seek(
      500,
    );
    expect([plain, own].map((path) => path.getAttribute('d'))).toEqual([
      'M 0.25 0.25 a 2 2 0 0 1 5 0',
      'M0 7',
    ]);
  });

  test('an overshoot keeps attributes valid', () => {
    const shape = svg('<rect id="it"/>');
    const attr = {
      width: [9, 0],
      rx: ['9%', '0%'],
      x: [9, 0],
      strokeDasharray: ['9 4', '0 4'],
      viewBox: ['9 9 9 9', '0 0 0 20'],
      numOctaves: [1, 4],
    };
    start(shape, { attr }, { ...on(), ease: back() }).seek(600);
    expect(['width', 'rx', 'stroke-dasharray', 'numOctaves'].map((name) => shape.getAttribute(name))).toEqual(
      ['0', '0%', '0 4', '4'],
    );
    expect(numbersIn(`${shape.getAttribute('x')} ${shape.getAttribute('viewBox')}`).map(Math.sign)).toEqual([
      -1, -1, -1, 0, 1,
    ]);
  });

  test('what interpolate returns is written as it is', () => {
    const shape = svg('<path id="it" d="M0 0"/>');
    const interpolate = () => () => '-1,-2';
    start(shape, { attr: { d: 'M0 0L1 1', strokeDasharray: ['1 1', '2 2'] } }, { ...on(), interpolate }).seek(
      500,
    );
    expect([shape.getAttribute('d'), shape.getAttribute('stroke-dasharray')]).toEqual(['-1,-2', '-1,-2']);
  });

  test('a box that snaps is scrolled smoothly, also through a takeover, and snaps again afterwards', () => {
    const element = carousel();
    start(element, { scrollLeft: 300 }, on()).seek(250);
    expect(element.scrollLeft).toBe(75);
    const next = start(element, { scrollLeft: 600 }, on()).seek(200);
    expect(element.scrollLeft).toBe(180);
    next.finish();
    expect([element.scrollLeft, css(element, 'scroll-snap-type'), element.getAttribute('style')]).toEqual([
      600,
      'x mandatory',
      null,
    ]);
  });
});

test('snapping is off until the last of two axes is done', () => {
  const element = carousel();
  const clock = createClock();
  start(element, { scrollLeft: 300 }, { clock });
  start(element, { scrollTop: 0 }, { clock, duration: 100 });
  clock.advance(200);
  clock.advance(50);
  expect(element.scrollLeft).toBe(75);
});
