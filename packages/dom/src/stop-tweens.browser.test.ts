import { stagger } from '@ease/core';
import { describe, expect, test } from 'vitest';
import { CLOCKS, css, mount, start } from '../test/page.js';
import { stopTweens } from './index.js';

const menu = (): HTMLElement[] => [
  ...mount(`<ul>${'<li style="opacity: 0; transition: opacity 9s">item</li>'.repeat(3)}</ul>`).children,
];

describe.each(CLOCKS)('on %s', (_, options) => {
  test('stopTweens leaves an element where it is, and its playback the others', () => {
    const items = menu();
    const playback = start(items, { opacity: 1, attr: { n: 100 } }, { ...options(), delay: stagger(500) });
    playback.seek(250);
    stopTweens('li:not(:nth-child(2))');
    expect([items[0].getAnimations(), items[2].getAnimations()]).toEqual([[], []]);
    playback.finish();
    expect(items.map((item) => [css(item, 'opacity'), item.getAttribute('n')])).toEqual([
      ['0.25', '25'],
      ['1', '100'],
      ['0', null],
    ]);
  });

  test('stopTweens ends a tween of the same task, which has yet to read its start', async () => {
    const [item] = menu();
    const playback = start(item, { opacity: 1 }, options());
    stopTweens(item);
    expect([await playback, css(item, 'opacity'), item.getAnimations()]).toEqual(['stopped', '0', []]);
  });

  test('stopTweens ends the tweens of pseudo-elements, with their element or alone', () => {
    const [item] = menu();
    mount('<style>li::before, li::after { content: "x"; display: block }</style>');
    const [own, before, after] = [undefined, '::before', '::after'].map((pseudoElement) =>
      start(item, { x: 100 }, { ...options(), pseudoElement }).seek(250),
    );
    stopTweens('li::before');
    expect([own.state, before.state, after.state]).toEqual(['running', 'stopped', 'running']);
    stopTweens(item);
    expect([own.state, after.state, getComputedStyle(item, '::after').translate]).toEqual([
      'stopped',
      'stopped',
      '25px',
    ]);
  });

  test('overwrite closes a menu that is staggering open', async () => {
    const items = menu();
    const shared = options();
    const opening = start(items, { opacity: 1 }, { ...shared, delay: stagger(500) }).seek(250);
    const closing = start(items, { opacity: 0 }, { ...shared, overwrite: true });
    expect(await opening).toBe('stopped');
    closing.seek(500);
    expect(items.map((item) => css(item, 'opacity'))).toEqual(['0.125', '0', '0']);
  });
});
