import { bezierPath, spring, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import {
  centreOf,
  CLOCKS,
  css,
  expectNear,
  frame,
  mount,
  page,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { tween } from '../index.js';

const placed = (rule = 'transform: translate(-50%, -50%)') =>
  page(
    `#it { position: absolute; left: 300px; top: 200px; width: 200px; height: 100px; ${rule} }`,
    '<div style="position: relative"><div id="it"></div></div>',
  );
const widthOf = (element: Element) => element.getBoundingClientRect().width;
const TIMES = [1, 130, 250, 500, 777, 999];

describe.each(CLOCKS)('on %s, an element that its transform has placed', (_, on) => {
  test.each<[string, object, object?]>([
    ['transform: translate(-50%, -50%)', { scale: [0, 1] }],
    ['transform: translate(-50%, -50%)', { scale: 2, rotate: 90 }],
    ['transform: translate(-50%, -50%)', { rotate: '3turn' }, { ease: spring({ bounce: 0.5 }) }],
    ['transform: translate(-50%, -50%)', { scaleX: 0.2, scaleY: [1, 3, 2], rotateY: 50 }],
    ['transform: translateX(-50%) translateY(calc(-100% - 8px))', { scale: '50%', rotate: -45 }],
    ['transform: translate3d(-100px, -50px, 0) rotate(45deg) scale(-1, 1)', { scale: 1.5, rotate: 30 }],
    ['transform: rotate(30deg) translate(50%, 20%)', { scaleY: 2, rotate: 200 }],
    [
      'transform: translate(-50%, -50%); scale: 1.2; rotate: 10deg; translate: 5% 9px',
      { scale: 2, rotate: 90 },
    ],
  ])('by "%s" stays where it stands through %j', (rule, props, options) => {
    const element = placed(rule);
    const centre = centreOf(element);
    const playback = start(element, props, { ...on(), ...options });
    for (const time of TIMES) {
      playback.seek(time);
      expectNear(centreOf(element), centre, 0.3, `at ${time}:`);
    }
    playback.finish();
    expectNear(centreOf(element), centre, 0.1);
    playback.revert();
    expect([element.getAttribute('style'), element.getAnimations()]).toEqual([null, []]);
  });

  test('is really scaled, keeps its transform, and is left clean by an entrance', () => {
    const element = placed();
    const transform = css(element, 'transform');
    const playback = start(element, { scale: [0, 1] }, on()).seek(500);
    expect([widthOf(element), css(element, 'transform')]).toEqual([100, transform]);
    playback.finish();
    expect(element.getAttribute('style')).toBe(null);
  });

  test('stays centred at rest when its size changes, and comes back clean', () => {
    const element = placed();
    start(element, { scale: 2 }, on()).finish();
    element.style.width = '120px';
    expectNear([...centreOf(element), widthOf(element)], [300, 200, 240]);
    start(element, { scale: 1 }, on()).seek(500);
    expectNear(centreOf(element), [300, 200]);
    start(element, { scale: 1 }, on()).finish();
    expect(element.style.cssText).toBe('width: 120px;');
  });

  test('stays where the page has placed it since it was last scaled', () => {
    const element = placed();
    start(element, { scale: 0.5 }, on()).finish();
    element.style.transform = 'translate(0, -100%)';
    start(element, { scale: 2 }, on()).seek(500);
    expectNear(centreOf(element), [400, 150]);
  });

  test.each<[string, object]>([
    ['scale: 0', { scale: 1 }],
    ['scale: 0', { scale: [0, 1] }],
    ['scale: 0.9', { scale: 1 }],
    ['scale: 1.2; rotate: 180deg', { scale: 0.5, rotate: 0 }],
  ])('with "%s" of its own ends where its transform puts it after %j', (rule, props) => {
    const element = placed(`transform: translate(-50%, -50%); ${rule}`);
    const before = rule === 'scale: 0' ? [300, 200] : centreOf(element);
    const playback = start(element, props, on()).seek(0.1);
    expectNear(centreOf(element), before, 0.3);
    playback.finish();
    expectNear(centreOf(element), [300, 200]);
    playback.revert();
    expect(element.getAttribute('style')).toBe(null);
  });

  test.each<[string, (element: HTMLElement) => unknown, number[]]>([
    ['a class', (element) => element.classList.add('home'), [400, 250]],
    ['an inline transform', (element) => (element.style.transform = 'translateY(-100%)'), [400, 150]],
    ['a new size', (element) => (element.style.width = '50px'), [300, 200]],
    [
      'clearing its scale and turn',
      (element) => (element.style.scale = element.style.rotate = ''),
      [300, 200],
    ],
  ])('follows %s, at rest and on its way', async (_name, change, centre) => {
    for (const time of [500, 1000]) {
      const element = placed('transform: translate(-50%, -50%); &.home { transform: none }');
      const playback = start(element, { scale: 2, rotate: 90 }, on()).pause().seek(time);
      if (time === 1000) playback.finish();
      await Promise.resolve();
      change(element);
      await frame();
      if (time < 1000) playback.seek(600);
      expectNear(centreOf(element), centre, 0.3, `at ${time}:`);
      playback.revert();
      expect(element.style.translate).toBe('');
    }
  });

  test.each([
    ['animation: rise 9s', 'none', [400, 250]],
    ['animation: rise 9s', 'translate(-50%, -50%)', [300, 200]],
    ['animation: sink 9s reverse', 'none', [400, 250]],
  ])('ends where "%s" takes it, to %s', async (animation, transform, centre) => {
    const element = page(
      `@keyframes rise { from { transform: translateY(200px) } }
      @keyframes sink { to { transform: translateY(200px) } }
      #it { position: absolute; left: 300px; top: 200px; width: 200px; height: 100px; transform: ${transform}; ${animation} }`,
      '<div style="position: relative"><div id="it"></div></div>',
    );
    start(element, { scale: [0.5, 1.5] }, on()).finish();
    element.getAnimations()[0].finish();
    await frame();
    expectNear(centreOf(element), centre);
  });

  test('follows a rule for its focus, and a transition that an ancestor starts', async () => {
    const element = placed(
      '&:focus { transform: translateY(-20px) } .low > & { transform: translateY(30px); transition: transform 9s linear }',
    );
    element.tabIndex = 0;
    element.focus();
    start(element, { rotate: 180 }, on()).finish();
    expectNear(centreOf(element), [400, 230]);
    element.parentElement.className = 'low';
    await new Promise((resolve) => element.addEventListener('transitionrun', resolve));
    const [transition] = element.getAnimations();
    transition.playbackRate = 1e-6;
    for (const share of [0, 0.5]) {
      transition.currentTime = 9000 * share;
      await frame();
      expectNear(centreOf(element), [400, 230 + 50 * share], 0.1);
    }
    transition.finish();
    await frame();
    expectNear(centreOf(element), [400, 280]);
    element.parentElement.className = '';
    element.blur();
    await frame();
    expectNear(centreOf(element), [400, 250]);
  });

  test('keeps its place through a while out of the page', async () => {
    const element = placed();
    const { parentElement } = element;
    start(element, { scale: 1.5, rotate: 90 }, on()).finish();
    element.remove();
    element.className = 'away';
    await frame();
    parentElement.append(element);
    expectNear(centreOf(element), [300, 200]);
  });

  test('moves by its x and y alone, whatever their timing', () => {
    const element = placed();
    start(element, { scale: 2 }, on()).finish();
    const move = start(element, { x: 100 }, on()).seek(500);
    expectNear(centreOf(element), [350, 200]);
    const turn = start(element, { rotate: 90 }, { ...on(), duration: 400 }).seek(100);
    expectNear(centreOf(element), [350, 200], 0.2);
    move.finish();
    turn.finish();
    start(element, { x: 0 }, on()).finish();
    expectNear(centreOf(element), [300, 200]);
  });

  test('follows its transform when that is animated too', () => {
    const element = placed('transform: translateX(100px)');
    const playback = start(element, { transform: 'none', scale: 3 }, on()).seek(500);
    expectNear(centreOf(element), [450, 250], 0.2);
    playback.finish();
    expectNear(centreOf(element), [400, 250]);
  });

  test('faces along a path without leaving it', () => {
    const element = placed();
    const path = bezierPath([
      [0, 0],
      [100, 0],
      [100, 100],
      [0, 100],
    ]);
    const playback = start(element, { translate: path }, { ...on(), orient: true });
    for (const time of TIMES) {
      playback.seek(time);
      const [x, y] = path.along(time / 1000);
      expectNear(centreOf(element), [300 + x, 200 + y], 0.4);
    }
  });

  test('stays through a timeline and a loop', () => {
    const element = placed();
    const playback = run(
      timeline()
        .add(tween(element, { scale: [0, 1.5] }, SECOND))
        .add(tween(element, { rotate: 360 }, { ...SECOND, repeat: Infinity }), 500),
      on(),
    );
    for (const time of [250, 750, 1800, 90_123]) {
      playback.seek(time);
      expectNear(centreOf(element), [300, 200], 0.3);
    }
  });

  test.each([{ rotateX: [60, 0] }, { scale: [0.5, 1], rotate: [90, 0] }])(
    'is centred while it comes from display: none with %j',
    (props) => {
      const element = placed('transform: translate(-50%, -50%); display: none');
      const playback = start(element, { display: 'block', ...props }, on()).seek(500);
      expectNear(centreOf(element), [300, 200], 0.2);
      playback.finish();
      expectNear(centreOf(element), [300, 200]);
      expect(element.style.cssText).toBe('display: block;');
    },
  );

  test('in SVG scales about its own centre, also once its attribute has moved it', async () => {
    const group = mount(
      `<svg width="400" height="400"><g id="it" transform="translate(200 200)" style="transform-box: fill-box; transform-origin: center">
        <rect x="-20" y="-20" width="40" height="40"/></g></svg>`,
    );
    const playback = start(group, { scale: 2 }, on()).seek(500);
    expectNear([...centreOf(group), widthOf(group)], [200, 200, 60], 0.1);
    playback.finish();
    expectNear([...centreOf(group), widthOf(group)], [200, 200, 80], 0.1);
    start(group, { attr: { transform: 'translate(300 200)' } }, on()).finish();
    await frame();
    expectNear([...centreOf(group), widthOf(group)], [300, 200, 80], 0.1);
  });
});
