import { spring, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import { withBootstrap, withTailwind } from '../test/frameworks.js';
import { CLOCKS, css, expectNear, numberOf, run, SECOND, start } from '../test/page.js';
import { tween } from './index.js';

function rectOf(element: Element): [centreX: number, centreY: number, width: number, height: number] {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2, width, height];
}

const transitionsOf = (element: Element) =>
  element.getAnimations().flatMap((each) => (each as CSSTransition).transitionProperty ?? []);

describe.each(CLOCKS)('on %s', (_, on) => {
  describe('with Bootstrap', () => {
    test('a modal opens through its own classes and transitions, and closes half-way', () => {
      const $ = withBootstrap(`<div class="modal fade"><div class="modal-dialog modal-dialog-centered">
        <div class="modal-content" style="height: 200px"></div></div></div>`);
      const [modal, dialog, content] = ['.modal', '.modal-dialog', '.modal-content'].map($);
      const show = timeline()
        .add(tween(modal, { display: 'block', opacity: 1 }, SECOND))
        .add(tween(dialog, { transform: 'none', scale: [0.5, 1] }, SECOND), 0);
      const opening = run(show, on()).seek(500);
      expectNear([...rectOf(content), numberOf(modal, 'opacity')], [400, 275, 375, 150, 0.5], 0.3);
      opening.finish();
      expectNear(rectOf(content), [400, 300, 500, 200]);
      expect([dialog.style.cssText, transitionsOf(modal), transitionsOf(dialog)]).toEqual([
        'transform: none;',
        [],
        [],
      ]);
      const closing = start(modal, { display: 'none', opacity: 0 }, on()).seek(500);
      expect([css(modal, 'display'), css(modal, 'opacity')]).toEqual(['block', '0.5']);
      closing.finish();
      expect(css(modal, 'display')).toBe('none');
    });

    test('a badge placed by translate-middle pops where it stands, though its rule is important', () => {
      const badge = withBootstrap(`<button class="btn position-relative m-5">Inbox
        <span class="position-absolute top-0 start-100 translate-middle badge bg-danger">99</span></button>`)(
        '.badge',
      );
      const [x, y, width] = rectOf(badge);
      start(badge, { scale: [0, 2] }, on()).seek(750);
      expectNear(rectOf(badge).slice(0, 3), [x, y, 1.5 * width], 0.25);
    });

    test('a dropdown that Popper has placed opens in place, and can be placed again', () => {
      const menu = withBootstrap(
        `<div class="dropdown"><ul class="dropdown-menu" style="inset: 0 auto auto 0; transform: translate(120px, 40px); height: 80px"></ul></div>`,
      )('ul');
      const opening = start(
        menu,
        { display: 'block', opacity: [0, 1], scaleY: [0, 1], y: [-8, 0] },
        on(),
      ).seek(500);
      expectNear(rectOf(menu), [200, 76, 160, 40], 0.1);
      opening.finish();
      menu.style.transform = 'translate(20px, 40px)';
      expectNear(rectOf(menu), [100, 80, 160, 80]);
    });

    test('an accordion opens, turns its chevron, and closes from where it was', () => {
      const $ =
        withBootstrap(`<div class="accordion"><div class="accordion-item"><button class="accordion-button collapsed">Title</button>
        <div class="accordion-collapse collapse overflow-hidden"><div class="accordion-body" style="height: 120px"></div></div></div></div>`);
      const [button, panel] = ['button', '.collapse'].map($);
      const chevron = () => new DOMMatrix(getComputedStyle(button, '::after').transform);
      start(panel, { display: 'block', height: [0, 'auto'] }, on()).seek(500);
      start(button, { transform: 'rotate(-180deg)' }, { ...on(), pseudoElement: '::after' }).seek(500);
      expectNear([panel.offsetHeight, chevron().b], [60, -1]);
      const closing = start(panel, { display: 'none', height: 0 }, on()).seek(500);
      const back = start(button, { transform: 'none' }, { ...on(), pseudoElement: '::after' }).seek(500);
      expectNear([panel.offsetHeight, chevron().b], [30, -Math.SQRT1_2]);
      closing.finish();
      back.finish();
      expect([css(panel, 'display'), chevron().isIdentity, button.getAnimations({ subtree: true })]).toEqual([
        'none',
        true,
        [],
      ]);
    });

    test('a carousel slides from the transforms of its classes, and a button keeps its own fade', () => {
      const $ =
        withBootstrap(`<div class="carousel"><div class="carousel-inner"><div class="carousel-item active">1</div>
        <div class="carousel-item carousel-item-next">2</div></div></div><button class="btn btn-primary">Go</button>`);
      const [leaving, coming, button] = ['.active', '.carousel-item-next', 'button'].map($);
      const pulse = start(button, { '--pulse': [0, 1] }, on()).seek(100);
      const slide = start(
        [leaving, coming],
        { transform: (i) => (i ? 'none' : 'translateX(-100%)') },
        on(),
      ).seek(250);
      expectNear(
        [leaving, coming].map((item) => rectOf(item)[0]),
        [200, 1000],
      );
      slide.finish();
      expect([rectOf(coming)[0], transitionsOf(coming)]).toEqual([400, []]);
      button.classList.add('active');
      pulse.seek(200);
      expect(transitionsOf(button)).toContain('background-color');
    });
  });

  describe('with Tailwind', () => {
    test('a centred modal springs in, and is left to its classes', async () => {
      const $ = await withTailwind(
        '<div class="fixed top-1/2 left-1/2 hidden h-40 w-80 -translate-1/2 scale-50 opacity-0 transition-all duration-300"></div>',
      );
      const modal = $('div');
      const playback = start(modal, { display: 'block', opacity: 1, scale: 1, y: ['+=40', null] }, on()).seek(
        500,
      );
      expectNear([...rectOf(modal), numberOf(modal, 'opacity')], [400, 320, 240, 120, 0.5]);
      playback.finish();
      expectNear(rectOf(modal), [400, 300, 320, 160]);
      expect([modal.style.translate, transitionsOf(modal)]).toEqual(['', []]);
    });

    test('a dropdown fades out over its own entrance, and hides once', async () => {
      const $ = await withTailwind('<ul class="h-20 w-40 origin-top animate-pulse shadow-lg ring-1"></ul>');
      const menu = $('ul');
      const closing = start(
        menu,
        { opacity: 0, scale: 0.9, visibility: 'hidden' },
        { ...on(), ease: spring({ bounce: 0.6 }) },
      );
      for (let time = 50; time < 1000; time += 50)
        expect((closing.seek(time), css(menu, 'visibility'))).toBe('visible');
      closing.finish();
      expect([css(menu, 'opacity'), css(menu, 'visibility'), menu.getAnimations().length]).toEqual([
        '0',
        'hidden',
        1,
      ]);
    });

    test('accordions open by max-height, by grid rows and in a flex column', async () => {
      const $ =
        await withTailwind(`<div id="a" class="max-h-0 overflow-hidden transition-all"><p class="h-25"></p></div>
        <div id="b" class="grid grid-rows-[0fr]"><div class="overflow-hidden"><p class="h-25"></p></div></div>
        <div class="flex flex-col"><div id="c" class="overflow-hidden"><p class="h-25"></p></div></div>`);
      const panels = ['#a', '#b', '#c'].map($);
      [{ maxHeight: 'none' }, { gridTemplateRows: '1fr' }, { height: 0 }].forEach((props, i) =>
        start(panels[i], props, on()).seek(250),
      );
      expect(panels.map((panel) => panel.offsetHeight)).toEqual([25, 25, 75]);
    });

    test('a snapping, smooth carousel is scrolled, while a card grows its shadow variable', async () => {
      const card = '<div class="h-20 w-100 shrink-0 snap-start shadow-none"></div>';
      const $ = await withTailwind(
        `<div id="strip" class="flex w-100 snap-x snap-mandatory overflow-x-auto scroll-smooth">${card.repeat(3)}</div>`,
      );
      const strip = $('#strip');
      const playback = start(strip, { scrollLeft: 400 }, on()).seek(250);
      start(strip.firstChild, { '--tw-shadow': '0 8px 16px #000' }, on()).seek(250);
      expect(strip.scrollLeft).toBe(100);
      expect(css(strip.firstChild, 'box-shadow')).toMatch(/0px 2px 4px 0px$/);
      playback.finish();
      expect([strip.scrollLeft, css(strip, 'scroll-snap-type')]).toEqual([400, 'x mandatory']);
    });
  });
});
