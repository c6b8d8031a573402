import { createClock, setDefaultClock, stagger } from '@ease/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { css, expectNear, mount, numberOf, SECOND } from '../../test/page.js';
import { fixture, reveal, scrollTo, settle } from '../../test/scroller.js';
import { tween } from '../index.js';

let clock = createClock();
beforeEach(() => setDefaultClock((clock = createClock())));
afterEach(() => setDefaultClock());

const fade = (element: Element) => tween(element, { opacity: [0, 1] }, SECOND);
const after = (time: number, element: Element): number => (clock.advance(time), numberOf(element, 'opacity'));

test('shows the first keyframe at once, and plays once when the element gets there', async () => {
  const { source, subject } = fixture();
  const log: unknown[] = [];
  reveal(subject, fade, {
    at: 'entry 50%',
    onEnter: (...given) => log.push(given),
    onLeave: () => log.push('left'),
  });
  expect(css(subject, 'opacity')).toBe('0');
  await scrollTo(source, 649);
  expect(after(500, subject)).toBe(0);
  await scrollTo(source, 650);
  expect(after(500, subject)).toBe(0.5);
  for (const offset of [0, 700, 0]) await scrollTo(source, offset);
  expect([after(500, subject), log]).toEqual([1, [[subject, 0], 'left']]);
});

test.each([true, false])('plays for an element that is already past, with once: %s', async (once) => {
  const { source, subject } = fixture();
  const onEnter = vi.fn();
  source.scrollTop = 1200;
  reveal(subject, fade, { once, onEnter });
  await settle();
  await scrollTo(source, 1300);
  await scrollTo(source, 800);
  expect([after(1000, subject), onEnter.mock.calls.length]).toEqual([1, 1]);
});

test('with once: false, turns round where it is on leaving at either side', async () => {
  const { source, subject } = fixture();
  reveal(subject, fade, { once: false });
  const shown: number[] = [];
  for (const [offset, time] of [
    [700, 600],
    [0, 200],
    [700, 2000],
    [1000, 300],
    [1100, 2000],
    [800, 100],
  ]) {
    await scrollTo(source, offset);
    shown.push(after(time, subject));
  }
  expectNear(shown, [0.6, 0.4, 1, 0.7, 0, 0.1], 1e-6);
});

test.each([{ y: [50, 0] }, { y: [0, 50] }, { x: ['100vw', 0] }])(
  'is not misled by its own motion, %j',
  async (props) => {
    const { source, subject } = fixture();
    const [onEnter, onLeave] = [vi.fn(), vi.fn()];
    reveal(subject, (element) => tween(element, props as object, SECOND), { once: false, onEnter, onLeave });
    await scrollTo(source, 610);
    for (let i = 0; i < 5; i++) {
      clock.advance(250);
      source.lastElementChild!.append('.');
      await settle();
    }
    expect([onEnter.mock.calls.length, onLeave.mock.calls.length, clock.active]).toEqual([1, 0, false]);
  },
);

const list = (): HTMLElement =>
  mount(
    `<div style="height: 200px; overflow: auto">${'<p style="margin: 0; height: 80px"></p>'.repeat(20)}</div>`,
  );

test('staggers those that arrive together, and not behind those that are past', async () => {
  const source = list();
  const items = [...source.children];
  reveal(items, fade, { delay: stagger(100) });
  await settle();
  clock.advance(250);
  expectNear(
    items.slice(0, 4).map((item) => after(0, item)),
    [0.25, 0.15, 0.05, 0],
    1e-6,
  );
  await scrollTo(source, 810);
  clock.advance(150);
  expectNear(
    items.slice(8, 14).map((item) => after(0, item)),
    [0.15, 0.15, 0.15, 0.05, 0, 0],
    1e-6,
  );
});

test('keeps its stagger on the frame clock, where the browser plays it', async () => {
  setDefaultClock();
  const items = [...list().children];
  reveal(items, (item) => tween(item, { opacity: [0, 1] }, { ...SECOND, duration: 100_000 }), {
    delay: stagger(50_000),
  });
  await vi.waitFor(() => expect(numberOf(items[0], 'opacity')).toBeGreaterThan(0.001), 10_000);
  expect([css(items[1], 'opacity'), items[1].getAnimations().length]).toEqual(['0', 1]);
});

test('leaves nothing hidden that cannot be scrolled as far as it was asked', async () => {
  const source = list();
  const fixed = mount('<p style="position: fixed; top: 0">Note</p>');
  reveal([source.lastElementChild!, fixed], fade, { at: 'cover 50%' });
  await settle();
  await scrollTo(source, 9999);
  expect([after(1000, source.lastElementChild!), after(0, fixed)]).toEqual([1, 1]);
});

test.each([2000, 0])('waits for the page, not a wrapper that its clip overflows, %d px down', async (top) => {
  const wrapper = mount(`<div style="overflow-x: hidden; margin: ${top}px 0">
    <div style="height: 50px"></div><div style="height: 50px"></div></div>`);
  const cards = [...wrapper.children];
  reveal(cards, (card) => tween(card, { y: [40, 0], opacity: [0, 1] }, SECOND), { at: 'cover 50%' });
  await settle();
  expect(cards.map((card) => after(1000, card))).toEqual(top ? [0, 0] : [1, 1]);
  await scrollTo(document.scrollingElement!, top);
  expect(cards.map((card) => after(1000, card))).toEqual([1, 1]);
});

test('waits until an element is displayed', async () => {
  const element = mount('<div hidden><p id="it">Text</p></div>');
  const onEnter = vi.fn();
  reveal(element, () => undefined, { onEnter });
  await settle();
  expect(onEnter).not.toHaveBeenCalled();
  element.parentElement.hidden = false;
  await vi.waitFor(() => expect(onEnter).toHaveBeenCalledOnce(), 10_000);
});

test('stops where it is, and reverts to the page as it was', async () => {
  const source = list();
  const styles = (): string[] => [...source.querySelectorAll('p')].map(({ style }) => style.cssText);
  const before = styles();
  const { stop, revert } = reveal(source.children, fade);
  await settle();
  clock.advance(500);
  stop();
  await scrollTo(source, 500);
  expect([after(500, source.children[0]), after(0, source.children[7])]).toEqual([0.5, 0]);
  revert();
  await settle();
  expect(styles()).toEqual(before);
});

test('refuses bad input before it hides anything', () => {
  const source = list();
  const clipOf = (item: Element, index: number) => (index < 3 ? fade(item) : ({} as any));
  expect(() => reveal(source.children, clipOf)).toThrow(/made by tween/);
  expect(() => reveal(source.children, fade, { at: 'middle' })).toThrow(/at must be one of cover/);
  expect(() => reveal(source.children, { opacity: 1 } as any)).toThrow(/a function that gives a clip/);
  expect(() => reveal(source.children, fade, { once: 1 as any })).toThrow(/once must be true or false/);
  expect(css(source.children[0], 'opacity')).toBe('1');
});
