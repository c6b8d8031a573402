import { tween } from '@ease/core';
import { expect, test } from 'vitest';
import { isChromium, mount } from '../../test/page.js';
import { link, settle } from '../../test/scroller.js';
import { RANGE_NAMES } from './geometry.js';

const LAYOUTS = 60;
const ROUNDS = 12;

function randomFrom(seed: number) {
  const next = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (low: number, high: number): number => Math.floor(low + next() * (high - low + 1));
  return { between, pick: <Item>(...items: Item[]): Item => items[between(0, items.length - 1)] };
}

type Random = ReturnType<typeof randomFrom>;

/** A scroller with a subject in a few wrappers, in any writing mode and direction. */
function layoutOf({ between, pick }: Random, transforms: string[]) {
  const axis = pick<'block' | 'inline'>('block', 'inline');
  const flow = `display: flex; flex-direction: ${axis === 'block' ? 'column' : 'row'}`;
  const box = (size: number, style = '', id = ''): string =>
    `<div ${id} style="flex: none; ${axis}-size: ${size}px; min-width: 1px; min-height: 1px; ${style}"></div>`;
  const edges = (): string =>
    `border: ${between(0, 7)}px solid; padding: ${between(0, 9)}px ${between(0, 9)}px; margin: ${between(0, 9)}px;`;
  const sticky = `position: sticky; inset-${axis}: ${pick('0 auto', 'auto 0', '0', '15px auto', '7px 12px')};`;
  const stickyDepth = pick(-1, -1, 0, 1);
  const placed = (): string => pick('', '', 'position: relative;', ...transforms);
  let html = box(
    between(10, stickyDepth < 0 ? 400 : 40),
    edges() + (stickyDepth ? placed() : sticky),
    'lang',
  );
  for (let depth = 1, last = between(stickyDepth + 1, 3); depth <= last; depth++) {
    const [before, after] = [0, 0].map(() => box(between(1, depth === stickyDepth ? 20 : 200)));
    const style = `flex: none; ${flow}; ${edges()} ${depth === stickyDepth ? sticky : placed()}`;
    html = `<div style="${style}">${before}${html}${after}</div>`;
  }
  const style = `overflow: auto; width: ${between(200, 300)}px; height: ${between(200, 300)}px; ${edges()}
    ${placed()} ${flow}${pick('', '', '', '-reverse')}; direction: ${pick('ltr', 'ltr', 'rtl')};
    writing-mode: ${pick('horizontal-tb', 'horizontal-tb', 'horizontal-tb', 'vertical-rl', 'vertical-lr')}`;
  const content = box(between(50, 600)) + html + box(between(300, 600));
  const source: HTMLElement = mount(`<div style="${style}">${content}</div>`);
  const isVertical = (axis === 'block') === source.style.writingMode.startsWith('h');
  const side = isVertical ? 'scrollTop' : 'scrollLeft';
  source[side] = -1;
  const sign = source[side] < 0 ? -1 : 1;
  return {
    source,
    subject: source.querySelector('[lang]')!,
    axis,
    isVertical,
    isReversed: sign < 0,
    isSticky: stickyDepth >= 0,
    scroll: () =>
      (source[side] = sign * between(0, (isVertical ? source.scrollHeight : source.scrollWidth) - 200)),
  };
}

function follow(options: Parameters<typeof link>[1]): { progress: number } {
  const state = { progress: 0 };
  link(tween(state, { progress: 1 }), options);
  return state;
}

test.runIf(isChromium).each([1, 2, 3])(
  "script agrees with the browser's view timelines on random layouts, seed %d",
  async (seed) => {
    const random = randomFrom(seed * 7919);
    const { between, pick } = random;
    // Chromium's differ from what is on screen in a reversed scroller, and for what sticks within an inset. The
    // next test has those.
    const layouts = Array.from({ length: LAYOUTS }, () =>
      layoutOf(random, ['transform: scale(0.7);', 'translate: 5px 9px;']),
    ).filter(({ isReversed }) => !isReversed);
    const cases = layouts.flatMap(({ source, subject, axis, isSticky }) => {
      const lengths = `${between(0, 20)}% ${between(0, 40)}px`;
      const inset = isSticky ? '0px' : pick('auto', 'auto', `${between(-20, 30)}px`, lengths);
      source.style.scrollPadding = pick('auto', `${lengths} 9px 5%`);
      const timeline = new ViewTimeline({ subject, axis, inset });
      return RANGE_NAMES.map((name) => {
        const rangeStart = `${name} ${pick('0%', '0%', '-20%', '-9px')}`;
        const rangeEnd = `${pick(name, 'cover')} ${pick('100%', '130%')}`;
        const state = follow({ subject, axis, inset, range: [rangeStart, rangeEnd] });
        const { effect } = subject.animate(null, { timeline, rangeStart, rangeEnd, fill: 'both' });
        return {
          state,
          effect,
          note: `${rangeStart} to ${rangeEnd}, inset ${inset}, ${axis}: ${source.outerHTML}`,
        };
      });
    });
    let within = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (const { scroll } of layouts) scroll();
      await settle();
      for (const { state, effect, note } of cases) {
        const expected = effect!.getComputedTiming().progress!;
        if (expected % 1) within++;
        expect(state.progress, note).toBeCloseTo(expected, 2);
      }
    }
    expect(within).toBeGreaterThan(400);
  },
);

test('a subject is within a range just while it is on screen as the name says, on random layouts', async () => {
  const random = randomFrom(5);
  const cases = Array.from({ length: LAYOUTS }, () => layoutOf(random, [])).map((layout) => {
    const { subject, axis } = layout;
    const names = ['cover', 'entry-crossing', 'exit-crossing'];
    return { ...layout, states: names.map((range) => follow({ subject, axis, range, inset: '11px 23px' })) };
  });
  let within = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const { scroll } of cases) scroll();
    await settle();
    for (const { source, subject, isVertical, isReversed, isSticky, states } of cases) {
      const [own, outer] = [subject, source].map((each) => each.getBoundingClientRect());
      const [size, port, fromCorner] = isVertical
        ? [own.height, source.clientHeight, own.y - outer.y - source.clientTop]
        : [own.width, source.clientWidth, own.x - outer.x - source.clientLeft];
      const start = isReversed ? port - fromCorner - size : fromCorner;
      const shares = [
        (port - 23 - start) / (port - 34 + size),
        (port - 23 - start) / size,
        (11 - start) / size,
      ];
      shares.forEach((share, i) => {
        const expected = Math.min(1, Math.max(0, share));
        const note = `range ${i}: ${source.outerHTML}`;
        if (expected % 1) within++;
        // The scrolling that it spends stuck counts too.
        if (isSticky && expected % 1) expect(states[i].progress % 1, note).toBeGreaterThan(0);
        else expect(states[i].progress, note).toBeCloseTo(expected, 3);
      });
    }
  }
  expect(within).toBeGreaterThan(200);
});
