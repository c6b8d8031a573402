import { bezierPath, linear, play } from '@ease/core';
import * as dom from '@ease/dom';
import { expect, onTestFinished, test } from 'vitest';

function addBox(): HTMLElement {
  const box = document.body.appendChild(document.createElement('p'));
  onTestFinished(() => box.remove());
  return box;
}

test('animate, on the frame clock', async () => {
  const box = addBox();
  const targets: dom.Targets = [box];
  const colorSpace: dom.ColorSpace = 'oklch';
  const props: dom.Props = {
    x: 5,
    color: 'red',
    'margin-top': [0, '1em'],
    '--n': 2,
    attr: { n: 3 },
    scrollTop: 0,
  };
  const options: dom.AnimateOptions = { duration: 30, colorSpace, reducedMotion: 'ignore' };
  expect(await dom.animate(targets, props as dom.Props<Element>, options)).toBe('finished');
  const { translate, color, marginTop } = box.style;
  expect([translate, color, marginTop, box.style.getPropertyValue('--n'), box.getAttribute('n')]).toEqual([
    '5px',
    'red',
    '1em',
    '2',
    '3',
  ]);
});

test('tween, along a path', () => {
  const box = addBox();
  const options: dom.TweenOptions = { duration: 1000, ease: linear, orient: true };
  const clip = dom.tween(box, { translate: bezierPath([0, 10, 20, 30].map((y) => [0, y])) }, options);
  const playback = play(clip, { paused: true }).seek(1000);
  const { translate, rotate } = getComputedStyle(box);
  expect([translate, rotate]).toEqual(['0px 30px', '90deg']);
  playback.revert();
  expect(box.getAttribute('style')).toBe(null);
});
