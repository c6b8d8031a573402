import { timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import {
  box,
  CLOCKS,
  css,
  expectNear,
  frame,
  mount,
  numberOf,
  page,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { tween } from '../index.js';

const transitionsOf = (element: Element) =>
  element.getAnimations().flatMap((each) => (each as CSSTransition).transitionProperty ?? []);
const FADE = '@keyframes fade { from { opacity: 0 } to { opacity: 1 } }';

describe.each(CLOCKS)('on %s', (_, on) => {
  test.each([
    { y: [20, 0] },
    { x: ['100%', '0%'], scale: [0, 1], rotate: ['1turn', '0turn'], skewX: [9, '0deg'] },
    { translate: ['9px', 'none'], scale: [2, 'none'], rotate: [9, 'none'], transform: ['scale(2)', 'none'] },
  ])('%j leaves nothing behind, so a fixed child and a later class work', (props) => {
    const element = page(
      '.moved { translate: 7px }',
      '<div id="it" style="margin: 50px"><p style="position: fixed; inset: 0; margin: 0"></p></div>',
    );
    start(element, props, on()).seek(500).finish();
    expect([element.style.cssText, element.firstChild.getBoundingClientRect().x]).toEqual([
      'margin: 50px;',
      0,
    ]);
    element.className = 'moved';
    expect(css(element, 'translate')).toBe('7px');
  });

  test('a transform that comes to rest in a later tween leaves nothing, unless the stylesheet moves it', async () => {
    const elements = [
      ...page(
        '.off { translate: 9px; transform: scale(2) }',
        `<div id="it">${'<p></p><p class="off"></p>'.repeat(10)}</div>`,
      ).children,
    ];
    for (const element of elements) start(element, { x: 50, transform: 'scale(3)' }, on()).finish();
    for (const element of elements) start(element, { x: 0, transform: 'none' }, on()).finish();
    expect(
      new Set(elements.flatMap((element) => [css(element, 'translate'), css(element, 'transform')])),
    ).toEqual(new Set(['none']));
    await Promise.resolve();
    expect(elements.map((element) => element.style.length)).toEqual(elements.map((__, i) => 2 * (i % 2)));
  });

  test.each<[string, (element: Element) => unknown]>([
    ['reversed', (it) => start(it, { color: 'red', letterSpacing: 2 }, on()).seek(500).reverse().finish()],
    [
      'brought back by a yoyo',
      (it) =>
        start(it, { color: 'red' }, { ...on(), repeat: 1, yoyo: true })
          .seek(9)
          .finish(),
    ],
    [
      'brought back by its keyframes',
      (it) =>
        start(it, { color: [null, 'red', null] }, on())
          .seek(9)
          .finish(),
    ],
    [
      'reversed in a timeline',
      (it) =>
        run(
          timeline()
            .add(tween(it, { color: 'red' }))
            .add(tween(it, { color: 'tan' })),
          on(),
        )
          .finish()
          .reverse()
          .finish(),
    ],
  ])('a colour that is %s follows the theme again', (__, move) => {
    const element = page('#it { color: #000 } .dark #it { color: #fff }');
    move(element);
    element.parentElement.className = 'dark';
    expect([css(element, 'color'), element.getAttribute('style')]).toEqual(['rgb(255, 255, 255)', null]);
  });

  test('a longhand of an inline shorthand with var() is reverted alone', () => {
    const element = box('--m: 7px; margin: var(--m)');
    const top = start(element, { marginTop: 20 }, on()).finish();
    start(element, { marginLeft: 30 }, on()).finish().revert();
    element.style.setProperty('--m', '9px');
    expect(css(element, 'margin')).toBe('20px 9px 9px');
    top.revert();
    expect(element.style.margin).toBe('var(--m)');
  });

  test.each<[string, (element: HTMLElement) => unknown]>([
    ['a finished CSS animation', (it) => (it.style.animation = 'fade 1ms -1s both')],
    ['an endless one', (it) => (it.style.animation = 'fade 100s -50s infinite')],
    ['a Web Animation', (it) => it.animate({ opacity: 1 }, { fill: 'both' })],
  ])('%s neither masks a value nor is harmed', async (__, begin) => {
    const element = page(FADE);
    begin(element);
    const [rival] = element.getAnimations();
    const [before, state] = [numberOf(element, 'opacity'), rival.playState];
    const playback = start(element, { opacity: [1, 0] }, on())
      .seek(250)
      .pause();
    expect(css(element, 'opacity')).toBe('0.75');
    playback.play().seek(500);
    expectNear([numberOf(element, 'opacity')], [0.5]);
    playback.finish();
    await frame();
    expect([css(element, 'opacity'), rival.playState]).toEqual(['0', state]);
    playback.revert();
    expectNear([numberOf(element, 'opacity')], [before]);
  });

  test('an animation of a shorthand masks none of its longhands', () => {
    const element = box();
    element.animate({ margin: '5px' }, { fill: 'both' });
    start(element, { marginTop: 20 }, on()).finish();
    expect(css(element, 'margin')).toBe('20px 5px 5px');
  });

  test('a transition that a class brings on the way does not delay what script writes', () => {
    const element = page('.soft { transition: all 9s }');
    const playback = start(element, { opacity: 0 }, on()).pause().seek(100);
    element.className = 'soft';
    playback.seek(500);
    expect([css(element, 'opacity'), transitionsOf(element)]).toEqual(['0.5', []]);
  });

  test('an attribute that was not set is not set after it has come back', () => {
    const shape = mount('<svg><circle id="it"/></svg>');
    start(shape, { attr: { r: 9, fill: 'red', transform: 'scale(2)' } }, on())
      .seek(500)
      .reverse()
      .finish();
    expect(shape.getAttributeNames()).toEqual(['id']);
  });

  test('a value yields to later animations once the one that masked it has gone', async () => {
    const element = page(`${FADE} .in { animation: fade 1ms -1s both }`, '<div id="it" class="in"></div>');
    await frame();
    start(element, { opacity: 0 }, on()).finish();
    element.className = '';
    await expect.poll(() => (css(element, 'opacity'), element.style.cssText)).toBe('opacity: 0;');
  });

  test.each(['', 'transition: opacity 20s'])(
    'a variable in motion lets the page\'s transition start, with "%s"',
    (rule) => {
      const element = page(`#it { ${rule} } #it.faded { opacity: 0; transition: opacity 20s }`);
      const playback = start(element, { '--k': [0, 1] }, on()).seek(100);
      element.className = 'faded';
      playback.seek(200).seek(300).finish();
      expect([transitionsOf(element), css(element, 'opacity')]).toEqual([['opacity'], '1']);
    },
  );

  test.each([
    ['scale', '1.2', '0.8'],
    ['opacity', '0', '0.8'],
    ['width', '200px', '8px'],
  ])("the page's transition of %s does not come back afterwards", async (name, its, goal) => {
    const element = page(
      `#it { width: 0; color: #000; transition: all 60s } #it.on { ${name}: ${its}; color: red }`,
    );
    css(element, name);
    element.className = 'on';
    await frame();
    const playback = start(element, { [name]: goal }, on()).seek(500);
    await frame();
    playback.finish();
    await frame();
    expect(css(element, name)).toBe(goal);
    expect(transitionsOf(element)).toContain('color');
    expect(transitionsOf(element)).not.toContain(name);
  });

  test("a start is where the page's transition has got to, not where its inline style is heading", () => {
    const element = box('transform: translateX(0%); transition: transform 100s -50s linear');
    css(element, 'transform');
    element.style.transform = 'translateX(1000%)';
    start(element, { transform: 'translateX(0%)' }, on()).seek(500);
    expectNear([new DOMMatrix(css(element, 'transform')).e], [50], 1);
  });

  test.each(['stop', 'pause', 'revert'])(
    '%s on many elements with a transition starts none',
    async (control) => {
      const elements = [
        ...page('p { transition: all 9s }', `<div id="it">${'<p></p>'.repeat(30)}</div>`).children,
      ];
      const playbacks = elements.map((element) => start(element, { opacity: 0, x: 100 }, on()));
      for (const playback of playbacks) playback.seek(500);
      await Promise.resolve();
      for (const playback of playbacks) playback[control]();
      const look = () => [...new Set(elements.map((element) => css(element, 'opacity')))];
      const expected = [control === 'revert' ? '1' : '0.5'];
      expect(look()).toEqual(expected);
      await Promise.resolve();
      expect([look(), document.getAnimations()]).toEqual([expected, []]);
      expect(elements.filter((element) => element.style.transitionDuration)).toEqual([]);
    },
  );
});

test.each([
  { boxShadow: '0 0 9px red' },
  { transform: 'scale(2)' },
  { backgroundColor: 'oklch(0.7 0.2 20)' },
])('a style that is cleared after each of many stops stays clear of %j', async (props) => {
  const boxes = Array.from({ length: 12 }, () => box());
  const playbacks = boxes.map((each) => start(each, props).seek(300));
  await Promise.resolve();
  playbacks.forEach((playback, i) => {
    playback.stop();
    boxes[i].removeAttribute('style');
  });
  await frame();
  expect(boxes.filter((each) => each.style.length || each.getAnimations().length)).toEqual([]);
});

test('a pause among many others can be played on', async () => {
  const elements = [...mount(`<div>${'<p style="transition: all 9s"></p>'.repeat(12)}</div>`).children];
  const playbacks = elements.map((element) => start(element, { opacity: 0 }, SECOND).seek(500));
  for (const playback of playbacks) playback.pause().play().seek(750);
  await Promise.resolve();
  expect([css(elements[11], 'opacity'), transitionsOf(elements[11])]).toEqual(['0.25', []]);
});

test("the page's finished animation holds again after a pulse that played to its end", async () => {
  const element = box();
  element.animate({ opacity: 0.5 }, { fill: 'both' });
  const playback = run(
    timeline()
      .add(tween(element, { opacity: 0 }, { duration: 20, repeat: 1, yoyo: true }))
      .call(() => {}, 150),
  );
  await playback;
  expect([css(element, 'opacity'), element.style.opacity]).toEqual(['0.5', '']);
});
