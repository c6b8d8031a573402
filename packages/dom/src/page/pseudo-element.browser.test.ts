import { stagger, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import { box, CLOCKS, css, expectNear, frame, numbersIn, page, run, SECOND, start } from '../../test/page.js';
import { animate, tween } from '../index.js';

const RULES = `#it::before, #it::after, .link::after { content: ''; display: block; width: 20px; height: 4px; opacity: 1; color: #000 }`;
const look = (element: Element, pseudo: string, ...names: string[]) =>
  names.flatMap((name) => numbersIn(getComputedStyle(element, pseudo).getPropertyValue(name)));

describe.each(CLOCKS)('on %s', (_, on) => {
  test('a pseudo-element moves, pauses, ends and reverts, apart from its element and its sibling', () => {
    const element = page(`${RULES} #it::before { transition: all 9s }`);
    const props = { opacity: 0, x: 100, width: 40, color: '#c80000', '--k': [0, 8] };
    const all = () => look(element, '::before', 'opacity', 'translate', 'width', 'color', '--k');
    const playback = start(element, props, { ...on(), pseudoElement: '::before' }).seek(500);
    start(element, { opacity: 0.25 }, on()).finish().revert();
    expectNear(all(), [0.5, 50, 30, 100, 0, 0, 4]);
    playback.pause().seek(250);
    expectNear(all(), [0.75, 25, 25, 50, 0, 0, 2]);
    playback.finish();
    expectNear(all(), [0, 100, 40, 200, 0, 0, 8]);
    expect([css(element, 'opacity'), look(element, '::after', 'opacity')]).toEqual(['1', [1]]);
    expect(element.getAnimations({ subtree: true })).toEqual([]);
    playback.revert();
    expect([all(), element.outerHTML]).toEqual([[1, 20, 0, 0, 0], '<div id="it"></div>']);
  });

  test('a selector may end in one, and names the same target as the option', () => {
    const element = page(RULES);
    const first = start('#it:before, #it::after, #it', { opacity: 0 }, on()).seek(500);
    start(element, { opacity: 1 }, { ...on(), pseudoElement: '::after' }).seek(500);
    expect([
      ...['::before', '::after'].flatMap((name) => look(element, name, 'opacity')),
      css(element, 'opacity'),
      first.state,
    ]).toEqual([0.5, 0.75, '0.5', 'running']);
  });

  test('functions are given the element, and a stagger runs through them', () => {
    const links = [
      ...page(RULES, '<p id="it"><a class="link" data-to="40"></a><a class="link" data-to="60"></a></p>')
        .children,
    ];
    start(
      '.link::after',
      { width: (__, ___, link) => +link.dataset.to },
      { ...on(), delay: stagger(250) },
    ).seek(500);
    expect(links.flatMap((link) => look(link, '::after', 'width'))).toEqual([30, 30]);
  });

  test('an underline grows from the scaleX(0) of its stylesheet, and turns back on the way', () => {
    const element = page(`${RULES} #it::after { transform: scaleX(0) }`);
    start('#it::after', { transform: 'scaleX(1)' }, on()).seek(800);
    expectNear(look(element, '::after', 'transform'), [0.8, 0, 0, 1, 0, 0]);
    start('#it::after', { transform: 'scaleX(0)' }, on()).seek(250);
    expectNear(look(element, '::after', 'transform'), [0.6, 0, 0, 1, 0, 0]);
  });

  test('a backdrop fades, and keeps its value when the dialog is opened again', async () => {
    const dialog = page('', '<dialog id="it"></dialog>');
    const playback = start(dialog, { opacity: [0, 0.8] }, { ...on(), pseudoElement: '::backdrop' });
    dialog.showModal();
    playback.seek(500);
    expectNear(look(dialog, '::backdrop', 'opacity'), [0.4]);
    playback.finish();
    dialog.close();
    await frame();
    dialog.showModal();
    expectNear(look(dialog, '::backdrop', 'opacity'), [0.8]);
    dialog.close();
  });

  test('it moves in an element that its timeline displays', () => {
    const element = page(`${RULES} #it { display: none }`);
    const clip = timeline()
      .add(tween(element, { display: 'block' }, { duration: 100 }))
      .add(tween('#it::before', { opacity: 0 }, SECOND));
    run(clip, on()).seek(50).seek(350);
    expectNear(look(element, '::before', 'opacity'), [0.75]);
  });

  test('it works in a shadow root', () => {
    const root = box().attachShadow({ mode: 'closed' });
    root.innerHTML = `<style>${RULES}</style><p id="it"></p>`;
    start(root.lastChild, { width: 50 }, { ...on(), pseudoElement: '::after' }).finish();
    expect(look(root.lastChild as Element, '::after', 'width')).toEqual([50]);
  });
});

test('the browser plays it', async () => {
  const element = page(RULES);
  start(['#it::before', '#it::after', '#it'].join(), { opacity: 0 });
  await Promise.resolve();
  const effects = element.getAnimations({ subtree: true }).map(({ effect }) => `${effect.pseudoElement}`);
  expect(effects.sort()).toEqual(['::after', '::before', 'null']);
});

test.each<[any, object, object, RegExp]>([
  ['p', { x: 1 }, { pseudoElement: 'before' }, /pseudoElement must be one of ::before/],
  ['p::selection', { x: 1 }, {}, /pseudo-element of a selector must be .*'::selection'/],
  ['#it::before', { attr: { n: 1 } }, {}, /attr must be left out for ::before/],
  ['#it::after', { scrollTop: 1 }, {}, /scrollTop must be left out for ::after/],
  ['#it::after', { x: 1, colour: 'red' }, {}, /colour is no CSS property/],
])('%s with %j and %j is refused', (target, props, options, message) => {
  const element = page(RULES);
  expect(() => animate(target, props, options)).toThrow(message);
  expect(element.outerHTML).toBe('<div id="it"></div>');
});
