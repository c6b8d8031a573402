import { tween as tweenObject } from '@ease/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectNear, mount, numberOf, page } from '../../test/page.js';
import { fixture, link, scrollTo, settle, WAYS } from '../../test/scroller.js';
import { type ScrollOptions, tween } from '../index.js';

const dot = (): HTMLElement => mount('<i style="position: fixed; width: 1px; height: 1px"></i>');

/** Waits out the measuring that follows a change, so that it cannot be what notices the next. */
const rest = (): Promise<void> => settle().then(() => new Promise((resolve) => setTimeout(resolve, 350)));

/** Links a fade to each of these, and gives a way to find the offsets between which they run on screen. */
function probe(source: Element, all: ScrollOptions[], side = 'scrollTop') {
  const dots = all.map(dot);
  const links = all.map((options, i) => link(tween(dots[i], { opacity: [0, 1] }), options));
  return async (ranges: number[][], tolerance = 0.1): Promise<void> => {
    const sign = Math.sign(ranges[0][1]);
    // Any two points within a range fix both its ends.
    const offsets = new Set(
      ranges.flatMap(([a, b]) => [0.2, 0.8].map((share) => Math.round(a + share * (b - a)))),
    );
    for (const offset of offsets) {
      await scrollTo(source, offset, side);
      ranges.forEach(([start, end], i) => {
        const expected = Math.min(1, Math.max(0, (source[side as 'scrollTop'] - start) / (end - start)));
        const shown = [numberOf(dots[i], 'opacity'), links[i].progress];
        expectNear(shown, [expected, expected], tolerance / (sign * (end - start)), `${i} at ${offset}:`);
      });
    }
  };
}

describe.each(WAYS)('ranges, %s', (_, setUp) => {
  beforeEach(setUp);
  const NAMES = ['cover', 'contain', 'entry', 'exit', 'entry-crossing', 'exit-crossing'];

  test.each([
    [100, [600, 900, 700, 800, 600, 700, 800, 900, 600, 700, 800, 900]],
    [400, [600, 1200, 800, 1000, 600, 800, 1000, 1200, 600, 1000, 800, 1200]],
  ])('of a subject of %d are those of CSS', async (size, ends) => {
    const { source, subject } = fixture(size);
    const check = probe(
      source,
      NAMES.map((range) => ({ subject, range })),
    );
    await check(NAMES.map((__, i) => ends.slice(2 * i, 2 * i + 2)));
  });

  test('take lengths, insets and scroll-padding', async () => {
    const { source, subject } = fixture(100, 'font-size: 10px');
    const check = probe(source, [
      { subject, range: ['contain -50%', 'entry 200%'] },
      { subject, inset: '10% 20%' },
      { subject, range: 'entry 50% exit 20px' },
      { subject, range: ['entry calc(20% + 2em)', '100%'], inset: 'auto 0' },
      { subject, range: 'cover 10%', inset: 20 },
      { source, range: ['500px', '50%'] },
    ]);
    await check([
      [650, 800],
      [640, 880],
      [650, 820],
      [640, 900],
      [646, 880],
      [500, 850],
    ]);
    const padded = fixture(100, 'scroll-padding: 10% 0 calc(10% + 20px)');
    await probe(padded.source, [{ subject: padded.subject }])([[640, 880]]);
  });

  test.each<[string, (source: HTMLElement, subject: HTMLElement) => unknown]>([
    [
      'content arrives',
      (source) => source.insertAdjacentHTML('afterbegin', '<div style="height: 300px"></div>'),
    ],
    ['a sibling grows', (source) => ((source.firstElementChild as HTMLElement).style.height = '1100px')],
    ['it gets a margin', (__, subject) => (subject.style.marginTop = '300px')],
    ['a stylesheet arrives', () => mount('<style>div:has(+ #it) { padding-top: 300px }</style>')],
    [
      'one sibling grows by what another shrinks',
      (source) => {
        (source.firstElementChild as HTMLElement).style.height = '1100px';
        (source.lastElementChild as HTMLElement).style.height = '700px';
      },
    ],
  ])('move with the subject, with no scroll and no call, when %s', async (__, change) => {
    const { source, subject } = fixture();
    const state = { value: 0 };
    link(tweenObject(state, { value: 1 }), { subject });
    const check = probe(source, [{ subject }]);
    await scrollTo(source, 975);
    expect(state.value).toBe(1);
    change(source, subject);
    await vi.waitFor(() => expect(state.value).toBe(0.25), 10_000);
    await check([[900, 1200]]);
  });

  test.each<[string, string, (source: HTMLElement) => unknown]>([
    [
      'a box is ticked',
      ':has(:checked) > #it { top: 300px }',
      (source) => source.querySelector('input')!.click(),
    ],
    [
      'a transition ends',
      '#it { transition: top 1ms 400ms } .on > #it { top: 300px }',
      (source) => source.classList.add('on'),
    ],
    [
      'an animation ends',
      '.on > #it { animation: down 1ms 400ms forwards } @keyframes down { to { top: 300px } }',
      (source) => source.classList.add('on'),
    ],
    [
      'a rule changes, and it is scrolled',
      '',
      (source) => {
        [...document.styleSheets].at(-1)!.insertRule('div > #it { top: 300px }');
        source.scrollTop = 974;
        return scrollTo(source, 975);
      },
    ],
  ])('move with a subject that no observer sees move, when %s', async (__, rules, change) => {
    const { source, subject } = fixture();
    source.firstElementChild!.innerHTML = '<input type="checkbox">';
    mount(`<style>#it { position: relative; top: 0 } ${rules}</style>`);
    const made = link(tween(dot(), { opacity: [0, 1] }), { subject });
    await scrollTo(source, 975);
    await rest();
    expect(made.progress).toBe(1);
    await change(source);
    await vi.waitFor(() => expect(made.progress).toBe(0.25), 5000);
  });

  test('do not chase a subject whose own clip sets its top', async () => {
    const { source, subject } = fixture();
    subject.style.position = 'relative';
    const made = link(tween(subject, { top: [0, 100] }), { subject });
    await rest();
    await scrollTo(source, 750);
    await rest();
    expect([made.progress, numberOf(subject, 'top')]).toEqual([0.5, 50]);
  });

  test('ignore the transforms of the scroller, and of the subject under its own clip', async () => {
    const { source, subject } = fixture(100, 'transform: scale(0.5)');
    link(tween(subject, { y: [300, -300], scale: [3, 0.1] }), { subject });
    await scrollTo(source, 640);
    await probe(source, [{ subject }])([[600, 900]]);
  });

  test('of SVG are where it is drawn, before its own clip moves it', async () => {
    const { source, subject: holder } = fixture(100, 'transform: scale(0.5)');
    holder.innerHTML = `<svg width="50" height="100" viewBox="0 0 5 10" style="display: block">
      <rect width="5" height="4" transform="translate(0 2)" /></svg>`;
    const [svg, rect] = holder.querySelectorAll('*');
    link(tween(rect, { y: [30, 0] }), { subject: rect });
    await scrollTo(source, 640);
    await probe(source, [{ subject: svg }, { subject: rect }])([
      [600, 900],
      [620, 860],
    ]);
  });

  test.each([0, 600, 1000])('of a sticky subject take in its sticking, when made at %d', async (offset) => {
    const subject = mount(`<div style="height: 500px; overflow: auto"><div style="height: 500px"></div>
      <div style="height: 500px"><div style="height: 200px"></div>
        <div id="it" style="position: sticky; top: 0; bottom: 0; height: 50px; transition: all 1s"></div></div>
      <div style="height: 700px"></div></div>`);
    const source = subject.parentElement.parentElement;
    const style = subject.style.cssText;
    await scrollTo(source, offset);
    const check = probe(source, [{ subject }, { subject, range: 'contain' }]);
    await check([
      [0, 1000],
      [50, 950],
    ]);
    expect([subject.style.cssText.length, subject.getAnimations()]).toEqual([style.length, []]);
  });

  test.each([
    ['direction: rtl', 'inline', 'scrollLeft'],
    ['flex-direction: row-reverse', 'x', 'scrollLeft'],
    ['flex-direction: column; writing-mode: vertical-rl', 'block', 'scrollLeft'],
    ['flex-direction: column-reverse', 'block', 'scrollTop'],
  ] as const)('run from where scrolling starts, under %s', async (style, axis, side) => {
    const [name, other] = side === 'scrollTop' ? ['height', 'width'] : ['width', 'height'];
    const items = [500, 100, 400].map(
      (size) => `<div style="flex: none; ${name}: ${size}px; ${other}: 9px"></div>`,
    );
    const source = mount(
      `<div style="display: flex; width: 200px; height: 200px; overflow: auto; scrollbar-width: none; ${style}">${items.join('')}</div>`,
    );
    const check = probe(
      source,
      [
        { source, axis },
        { subject: source.children[1], axis },
      ],
      side,
    );
    await check([
      [0, -800],
      [-300, -600],
    ]);
  });

  test.each([
    ['a body with a margin', 'body { margin: 30px 0 }', 30],
    ['a positioned body', 'body { position: relative; margin: 30px 0; border: 5px solid }', 35],
    [
      'a body of full height that hides its sides',
      'html, body { height: 100%; margin: 0 } body { overflow-x: hidden }',
      0,
    ],
    ['a frame that crops it', 'body { margin: 0 } .frame { overflow: hidden; height: 80px }', 0],
    [
      'a wrapper that hides its sides',
      'body { margin: 0 } main { overflow-x: hidden } footer { translate: 0 50px }',
      0,
    ],
  ])('follow the page, in %s', async (__, rules, top) => {
    const subject = page(
      `header, footer { height: 2000px } #it { height: 100px } ${rules}`,
      '<main><header></header><div class="frame"><div id="it"></div></div><footer></footer></main>',
    );
    const source = document.scrollingElement!;
    const { clientHeight, scrollHeight } = source;
    await probe(source, [{ subject }, {}])([
      [top + 2000 - clientHeight, top + 2100],
      [0, scrollHeight - clientHeight],
    ]);
  });

  test.each([
    ['hides its sides', 'overflow-x: hidden', '<div id="it"></div>'],
    [
      'is a carousel',
      'display: flex; overflow-x: auto; scrollbar-width: none',
      '<div id="it" style="flex: 0 0 200vw"></div>',
    ],
    ['holds it deep down', 'overflow: auto', '<div><a><div id="it"></div></a></div> <p hidden>No</p>'],
    ['ends in a tight line', 'overflow: auto; font: 100px/50px serif', '<div id="it">a<br>g</div>'],
  ])('follow the page, though a clip gives travel to a wrapper that %s', async (__, style, html) => {
    const subject = page(
      'body { margin: 0 } header, footer { height: 2000px } #it { height: 100px }',
      `<header></header><main style="${style}">${html}</main><footer></footer>`,
    );
    const [source, wrapper] = [document.scrollingElement!, subject.closest('main')];
    subject.style.translate = '0 40px';
    link(tween(subject, { y: [40, 20] }), { subject });
    const check = probe(source, [{ subject }]);
    await check([[2000 - source.clientHeight, 2100]]);
    // A wheel over the wrapper scrolls it.
    await scrollTo(wrapper, 10);
    wrapper.className = 'scrolled';
    await check([[2000 - source.clientHeight, 2100]]);
  });

  test.each([
    ['text', `${'line<br>'.repeat(3)}${'word '.repeat(300)}`],
    ['a margin', '<div style="height: 1px; margin-bottom: 900px"></div>'],
    ['what spills from a box', '<div style="height: 9px"><div style="height: 900px"></div></div>'],
  ])('follow a scroller that only %s gives its travel', async (__, html) => {
    const subject = mount(`<div style="width: 200px; height: 200px; overflow: auto; margin-bottom: 3000px">
      <div id="it" style="height: 100px; translate: 0 40px"></div>${html}</div>`);
    await probe(subject.parentElement, [{ subject, range: 'exit' }])([[0, 100]]);
  });

  test('follow a scroller with hidden overflow once script has scrolled it', async () => {
    const { source, subject } = fixture(100, 'overflow: hidden; margin-bottom: 3000px');
    const check = probe(source, [{ subject }]);
    await settle();
    await check([[600, 900]]);
  });
});
