import type { Playback } from '@ease/core';
import { animate, autoLayout, drag, inView, scope, scroll, type Split, splitText, tween } from '@ease/dom';
import { createElement as h, type ReactNode, StrictMode } from 'react';
import { expect, test } from 'vitest';
import { takeCensus } from '../test/census.js';
import { complaints, frame, numberOf, render } from '../test/render.js';
import { useEase } from './index.js';

const MINUTE = { duration: 60_000 };
const NOTHING = { listeners: 0, observers: 0, waits: 0, animations: 0 };

let handle: ReturnType<typeof drag>;
/** The first word of each split, and its motion. */
const words: { word: Element; playback: Playback }[] = [];

function onSplit(split: Split): Playback {
  const playback = animate(split.words, { y: [10, 0] }, MINUTE);
  words.push({ word: split.words[0], playback });
  return playback;
}

/** One of all that lives on, each found by a selector. */
function Page({ n }: { n: number }): ReactNode {
  const { ref } = useEase(() => {
    scroll(tween('.bar', { x: 100 }), { source: '.port' });
    inView('.late', (element) => tween(element, { opacity: [0, 1] }, MINUTE));
    handle = drag('.knob');
    splitText('h1', { by: 'words', onSplit });
    autoLayout('ul');
    scope(() => animate('.port', { opacity: 0.5 }, { ...MINUTE, repeat: Infinity }), {
      media: { wide: '(width > 1px)' },
    });
  }, [n]);
  const tall = h('div', { style: { height: 300 } }, h('p', { className: 'late' }, 'Late'));
  return h(
    'div',
    { ref },
    h('div', { className: 'port', style: { height: 100, overflow: 'auto' } }, tall),
    h('div', { className: 'bar' }),
    h('div', { className: 'knob', style: { width: 20, height: 20 } }),
    h('h1', null, 'Two words'),
    h('ul', null, h('li', null, 'Item')),
  );
}

const page = (n: number): ReactNode => h(StrictMode, null, h(Page, { n }));

test('a hundred mounts, with scroll, drag and a split, leave no listener, observer, timer or animation', async () => {
  const logged = complaints();
  const { host, show } = render(null);
  await frame();
  const census = takeCensus();
  let markup: string | undefined;
  for (let i = 0; i < 100; i++) {
    show(page(0));
    const root = host.firstElementChild!;
    // Some go at once, some mid-way, and some after new deps.
    if (i % 3) void handle.moveTo({ x: 50 });
    if (i % 10 === 0) {
      await frame();
      await frame();
      expect(Math.min(census().listeners, census().observers, census().animations)).toBeGreaterThan(0);
    }
    if (i % 4 === 0) show(page(1));
    show(null);
    expect(root.innerHTML).toBe((markup ??= root.innerHTML));
    expect(root.getAnimations({ subtree: true })).toEqual([]);
  }
  for (let i = 0; i < 3; i++) await frame();
  expect([census(), logged]).toEqual([NOTHING, []]);
  expect(markup).not.toMatch(/span|translate|opacity|touch-action|tabindex/);
});

test('new deps keep a dragged element where it is, and a link to scroll on its course', async () => {
  const { host, show } = render(page(0));
  const [port, bar, knob] = ['.port', '.bar', '.knob'].map((selector) => host.querySelector(selector)!);
  port.scrollTop = (port.scrollHeight - port.clientHeight) / 2;
  await handle.moveTo({ x: 40 });
  await expect.poll(() => numberOf(bar, 'translate'), { timeout: 20_000 }).toBeCloseTo(50, 0);
  show(page(1));
  await frame();
  expect([handle.x, numberOf(knob, 'translate')]).toEqual([40, 40]);
  expect(numberOf(bar, 'translate')).toBeCloseTo(50, 0);
  expect(words.map(({ word, playback }) => [word.isConnected, playback.state]).at(-1)).toEqual([
    true,
    'running',
  ]);
  expect(words.slice(0, -1).some(({ playback }) => playback.state === 'running')).toBe(false);
  expect(parseFloat(getComputedStyle(words.at(-1)!.word).translate.split(' ')[1])).toBeGreaterThan(5);
  show(null);
  expect([bar, knob].map((element) => (element as HTMLElement).style.translate)).toEqual(['', '']);
});
