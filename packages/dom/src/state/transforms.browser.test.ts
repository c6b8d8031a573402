import { bezierPath, easeInOutSine, splinePath } from '@ease/core';
import { describe, expect, test } from 'vitest';
import {
  box,
  CLOCKS,
  css,
  expectNear,
  mount,
  numberOf,
  numbersIn,
  offsetOf,
  start,
} from '../../test/page.js';

const matrixOf = (element: Element) => [...new DOMMatrix(css(element, 'transform')).toFloat64Array()];
const styled = (rule: string) =>
  mount(`<style>#it { width: 20px; height: 20px; ${rule} }</style><div id="it"></div>`);

describe.each(CLOCKS)('on %s', (_, on) => {
  test.each(['transform: translateX(50%)', 'translate: 50%'])('animating y keeps the x of "%s"', (rule) => {
    const element = styled(rule);
    const playback = start(element, { y: 100 }, on()).seek(500);
    expectNear(offsetOf(element), [10, 50]);
    playback.finish();
    expectNear(offsetOf(element), [10, 100]);
  });

  test('the order of props does not matter', () => {
    const [a, b] = [box(), box()];
    start(a, { scale: 2, y: 100, skewX: 20, rotateY: 40 }, on()).seek(500);
    start(b, { rotateY: 40, skewX: 20, y: 100, scale: 2 }, on()).seek(500);
    expectNear([...offsetOf(a), ...matrixOf(a)], [...offsetOf(b), ...matrixOf(b)], 1e-3);
    expect([css(a, 'scale'), css(b, 'scale')]).toEqual(['1.5', '1.5']);
  });

  test('an array for scale is keyframes, and scaleX moves alone', () => {
    const element = styled('scale: 1 3');
    start(element, { scaleX: 2 }, on()).seek(500);
    expect(css(element, 'scale')).toBe('1.5 3');
    start(element, { scale: [1, 2, 1] }, on()).seek(500);
    expect(css(element, 'scale')).toBe('2');
  });

  test('rotateX and skews are added to the own transform, once', () => {
    const element = styled('transform: scale(2)');
    start(element, { rotateX: 60 }, on()).finish();
    const second = start(element, { rotateX: 0, skewX: '20deg' }, on()).seek(500);
    expectNear(
      matrixOf(element),
      [...new DOMMatrix('scale(2) rotateX(30deg) skewX(10deg)').toFloat64Array()],
      1e-3,
    );
    second.finish();
    element.style.transform = 'scale(3)';
    start(element, { rotateX: 60 }, on()).finish();
    expect(element.style.transform).toBe('scale(3) rotateX(60deg)');
  });

  test('transform and rotateY move together', () => {
    const element = box();
    start(element, { transform: 'translateX(100px) rotate(360deg)', rotateY: 80 }, on()).seek(250);
    expectNear(
      matrixOf(element),
      [...new DOMMatrix('translateX(25px) rotate(90deg) rotateY(20deg)').toFloat64Array()],
      0.01,
    );
  });

  test('turns are counted', () => {
    const element = box();
    start(element, { rotate: '2turn', transform: 'rotate(720deg)' }, on()).finish();
    start(element, { rotate: '-=720', transform: 'rotate(0deg)' }, on());
    start(element, { rotate: 0 }, on());
    start(element, { rotate: 0, transform: 'rotate(0deg)' }, on()).seek(125);
    expectNear([numberOf(element, 'rotate'), matrixOf(element)[1]], [630, -1]);
  });

  test('a path is followed within 0.1% of its length, facing its way', () => {
    const element = box();
    const path = bezierPath([
      [0, 0],
      [300, -200],
      [-100, 400],
      [400, 100],
    ]);
    const playback = start(element, { translate: path }, { ...on(), ease: easeInOutSine, orient: 90 });
    for (let time = 3; time < 1000; time += 7) {
      playback.seek(time);
      const progress = easeInOutSine(time / 1000);
      const [x, y] = path.tangent(progress);
      expectNear(offsetOf(element), path.along(progress), path.length / 1500);
      expectNear([numberOf(element, 'rotate')], [90 + (Math.atan2(y, x) * 180) / Math.PI], 0.3);
    }
  });

  test('a closed path is gone round, with one whole turn', () => {
    const element = box();
    const path = splinePath(
      [
        [0, 0],
        [100, 0],
        [100, 100],
        [0, 100],
      ],
      { closed: true },
    );
    const playback = start(element, { translate: path }, { ...on(), orient: true }).seek(500);
    expectNear(numbersIn(css(element, 'translate')), [100, 100], 0.3);
    playback.finish();
    expectNear([numberOf(element, 'rotate')], [315], 0.1);
  });
});

test('each property has one native animation, and layout properties stay out of those of the compositor', async () => {
  const element = box();
  start(element, { x: 9, scale: 2, opacity: 0, width: 50, color: 'red', backgroundColor: 'red' });
  start(element, { y: 9 }, { duration: 300, delay: 100 });
  await Promise.resolve();
  const effects = element.getAnimations().map(({ effect }) => effect as KeyframeEffect);
  const names = effects.map((effect) =>
    Object.keys(effect.getKeyframes()[0])
      .filter((key) => !/offset|easing|composite/i.test(key))
      .sort()
      .join(),
  );
  expect(names.sort()).toEqual(['backgroundColor', 'color,width', 'opacity,scale', 'translate']);
  expect(effects.map((effect) => effect.composite)).toEqual(Array(4).fill('replace'));
});
