import { bounce, createClock, spring, timeline } from '@ease/core';
import { describe, expect, test } from 'vitest';
import {
  box,
  CLOCKS,
  css,
  expectNear,
  frame,
  mount,
  numberOf,
  numbersIn,
  offsetOf,
  page,
  pixelOf,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { tween } from '../index.js';

CSS.registerProperty({ name: '--whole', syntax: '<integer>', inherits: false, initialValue: '0' });
CSS.registerProperty({ name: '--real', syntax: '<number>', inherits: false, initialValue: '0' });

const styled = (rule: string) => page(`#it { width: 100px; height: 100px; ${rule} }`);
const matrixOf = (element: Element) => new DOMMatrix(css(element, 'transform'));
const filled = (rule: string) =>
  page(`#it { overflow: hidden; ${rule} }`, '<div id="it"><div style="height: 100px"></div></div>');

describe.each(CLOCKS)('on %s', (_, on) => {
  test('transform starts from the list in the stylesheet', () => {
    const grown = styled('transform: scale(0)');
    start(grown, { transform: 'scale(1)' }, on()).seek(250);
    expectNear([matrixOf(grown).a], [0.25]);
    const turned = styled('transform: rotate(0deg)');
    start(turned, { transform: 'rotate(360deg)' }, on()).seek(250);
    expectNear([matrixOf(turned).a, matrixOf(turned).b], [0, 1]);
  });

  test('a kept toggle measures auto again for each run', () => {
    const panel = filled('height: 0');
    const toggle = start(panel, { height: 'auto' }, on()).finish();
    panel.firstChild.style.height = '400px';
    toggle.backward();
    expect(panel.offsetHeight).toBe(400);
    toggle.finish();
    panel.firstChild.style.height = '200px';
    toggle.forward().seek(500);
    expect(panel.offsetHeight).toBe(100);
  });

  test.each([
    ['row', 'offsetWidth'],
    ['column', 'offsetHeight'],
  ])('flexBasis goes from and to auto in a %s', (direction, size) => {
    const item = page(
      `#it { width: 100px; height: 100px }`,
      `<div style="display: flex; flex-direction: ${direction}"><div id="it"></div></div>`,
    );
    const grow = start(item, { flexBasis: 300 }, on()).seek(250);
    expect(item[size]).toBe(150);
    grow.finish();
    const back = start(item, { flexBasis: 'auto' }, on()).seek(250);
    expect(item[size]).toBe(250);
    back.finish();
    expect(item.style.cssText).toBe('flex-basis: auto;');
  });

  test('an interrupted transform goes on from its own list', () => {
    const element = styled('transform: scale(0) rotate(0deg)');
    start(element, { transform: 'scale(1) rotate(450deg)' }, on()).seek(800);
    const back = start(element, { transform: 'scale(0) rotate(0deg)' }, on()).seek(250);
    expectNear([matrixOf(element).a, matrixOf(element).b], [0, -0.6]);
    back.stop();
    start(element, { transform: 'scale(0) rotate(0deg)' }, on()).seek(1000 / 3);
    expectNear([matrixOf(element).a, matrixOf(element).b], [-0.4, 0]);
  });

  test.each(['none', 'scale(2)'])('transform: %s replaces what an earlier tween added to it', (transform) => {
    const element = styled('');
    start(element, { rotateY: 60 }, on()).finish();
    const playback = start(element, { transform }, on()).seek(500);
    expectNear([matrixOf(element).m33], [Math.cos(Math.PI / 6)]);
    playback.finish();
    expect(element.style.transform).toBe(transform.replace('none', ''));
  });

  test('transform: none also ends flat in a timeline, and while the turn still plays', () => {
    const [a, b] = [box(), box()];
    run(
      timeline()
        .add(tween(a, { rotateY: 60 }))
        .add(tween(a, { transform: 'none' })),
      on(),
    ).finish();
    const turn = start(b, { rotateY: 60 }, on()).seek(500);
    start(b, { transform: 'none' }, on()).finish();
    expect([css(a, 'transform'), css(b, 'transform'), turn.state]).toEqual(['none', 'none', 'stopped']);
  });

  test('a bare amount is in pixels, whatever the unit in the stylesheet', () => {
    const element = styled('translate: -50% -50%; width: 200px; border-radius: 10%');
    start(element, { x: '+=10', borderRadius: '+=10' }, on()).finish();
    expectNear(offsetOf(element), [-90, -50]);
    expect(css(element, 'border-top-left-radius')).toBe('calc(10% + 10px)');
  });

  const row = (item: string, other = item) =>
    page(
      `#row { display: flex; width: 400px } #it { ${item} } #other { ${other} } i { display: inline-block; width: 50px }`,
      `<div id="row"><div id="it">${'<i></i>'.repeat(8)}</div><div id="other"></div></div>`,
    );

  test.each([
    ['width: 400px', 'width: 400px'],
    ['width: 100%', 'width: 100%'],
    ['', 'width: 400px'],
    ['', 'width: 200px; flex: none'],
    ['width: 100px; flex-grow: 1', 'width: 100px; flex-grow: 1'],
  ])('a flex item of "%s" beside one of "%s" starts at its width on screen', (item, other) => {
    const element = row(item, other);
    expect(element.offsetWidth).toBe(200);
    const playback = start(element, { width: 120 }, on()).seek(1);
    expect(element.offsetWidth).toBe(200);
    playback.seek(999);
    const nearly = element.offsetWidth;
    playback.finish();
    expect(element.offsetWidth).toBe(nearly);
  });

  test('max-height goes to and from none by the size of its content', () => {
    const element = filled('max-height: 0');
    const playback = start(element, { maxHeight: 'none' }, on()).seek(250);
    expect(element.offsetHeight).toBe(25);
    playback.finish();
    expect(element.style.maxHeight).toBe('none');
    start(element, { maxHeight: 0 }, on()).seek(250);
    expect(element.offsetHeight).toBe(75);
  });

  test.each([
    ['border', 'border-left-width'],
    ['outline', 'outline-width'],
  ])('%s grows from none, and shrinks to it', (name, width) => {
    const element = box();
    const playback = start(element, { [name]: '8px solid red' }, on()).seek(250);
    expect(css(element, width)).toBe('2px');
    playback.finish();
    start(element, { [name]: 'none' }, on()).seek(750);
    expect([css(element, width), css(element, width.replace('width', 'style'))]).toEqual(['2px', 'solid']);
  });

  test.each<[string, string, string, number[]]>([
    ['display: flex; row-gap: 8px', 'row-gap', 'normal', [6]],
    ['min-height: 40px', 'min-height', 'auto', [30]],
    ['clip-path: inset(8px)', 'clip-path', 'none', [6]],
    ['', 'clip-path', 'circle(11%)', [56]],
    ['', 'stroke', 'red', [255, 0, 0, 0.25]],
    ['stroke: red', 'stroke', 'none', [255, 0, 0, 0.75]],
    ['', 'background-image', 'linear-gradient(90deg, red, blue)', [90, 255, 0, 0, 0.25, 0, 0, 255, 0.25]],
    [
      'background-image: linear-gradient(90deg, red, blue)',
      'background-image',
      'none',
      [90, 255, 0, 0, 0.75, 0, 0, 255, 0.75],
    ],
    ['--it: 0 0 0 #000; box-shadow: var(--it)', '--it', '0 8px 16px #000', [0, 2, 4, 0]],
    ['', 'mask-image', 'linear-gradient(90deg, black, transparent)', [90, 0, 0, 0, 0, 0, 0, 0.75]],
    ['--it: none', '--it', 'blur(8px)', [2]],
    ['--it: 0 0 #000', '--it', '4px 8px 16px #000', [0, 0, 0, 1, 2, 4]],
    ['--it: translate(0, 0)', '--it', 'translate(8px, 40%)', [2, 10]],
  ])('with "%s", %s is a quarter of the way to %s, and ends as given', (rule, name, goal, expected) => {
    const element = styled(rule);
    const playback = start(element, { [name]: goal }, on()).seek(250);
    expectNear(numbersIn(css(element, name)), expected);
    playback.finish();
    expect(element.style.getPropertyValue(name)).toBe(goal);
  });

  test('the colours in a variable mix with its amounts', () => {
    const element = styled('--it: 0 0 red; box-shadow: var(--it)');
    start(element, { '--it': '0 8px blue' }, on()).seek(500);
    const [, color, offsets] = /^(.*\)) (.*)$/.exec(css(element, 'box-shadow'))!;
    expectNear([...pixelOf(color), ...numbersIn(offsets)], [128, 0, 128, 255, 0, 4, 0, 0], 1);
  });

  test('a variable that is registered as an integer is rounded', () => {
    const element = box();
    const playback = start(element, { '--whole': 100, '--real': 0.5 }, on()).seek(333);
    expect(css(element, '--whole')).toBe('33');
    playback.pause();
    expect(css(element, '--whole')).toBe('33');
    playback.finish();
    expect(element.style.cssText).toContain('--whole: 100; --real: 0.5;');
  });

  test('a variable mixes on the others when its first target is hidden', () => {
    const elements = [box('display: none; --p: 0'), box('--p: 0')];
    start(elements, { '--p': 100 }, on()).seek(250);
    expect(css(elements[1], '--p')).toBe('25');
  });

  test.each([
    ['display', 'none', 'block'],
    ['visibility', 'hidden', 'visible'],
  ])('%s is %s only at the very end, however the easing bounces', (name, hidden, shown) => {
    for (const ease of [spring({ bounce: 0.7 }), bounce({ bounces: 2, bounciness: 0.25 })]) {
      const element = box();
      for (const goal of [hidden, shown]) {
        const playback = start(element, { [name]: goal }, { ...on(), ease });
        const seen = Array.from({ length: 99 }, (__, i) => (playback.seek(10 * (i + 1)), css(element, name)));
        playback.finish();
        expect([...new Set(seen), css(element, name)]).toEqual([shown, goal]);
      }
    }
  });

  test.each([0, 1000])('a child opens to auto in a parent that its timeline shows %i ms earlier', (lead) => {
    const child = page(
      '#it { height: 0; overflow: hidden }',
      '<div style="display: none"><div id="it"><p style="height: 100px; margin: 0"></p></div></div>',
    );
    const clip = timeline()
      .add(tween(child.parentElement, { display: 'block' }, { duration: lead }))
      .add(tween(child, { height: 'auto' }, SECOND));
    run(clip, on()).seek(lead + 250);
    expect(child.offsetHeight).toBe(25);
  });

  test('a child opens to auto in a slot that is hidden at first', () => {
    const host = mount('<div><div style="height: 0"><div style="height: 100px"></div></div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<div hidden><slot></slot></div>';
    const playback = start(host.firstChild, { height: 'auto' }, on()).seek(1);
    host.shadowRoot.firstChild.hidden = false;
    playback.seek(250);
    expect(host.firstChild.offsetHeight).toBe(25);
  });

  test('auto is measured when its tween begins', () => {
    const element = filled('height: 0');
    const playback = start(element, { height: 'auto' }, { ...on(), delay: 500 }).seek(100);
    element.firstChild.style.height = '200px';
    playback.seek(750);
    expect(element.offsetHeight).toBe(50);
  });

  test.each([
    ['', 'inlineSize', 'width'],
    ['writing-mode: vertical-rl', 'blockSize', 'width'],
    ['direction: rtl', 'marginInlineStart', 'margin-right'],
    ['writing-mode: vertical-lr', 'paddingInlineEnd', 'padding-bottom'],
    ['writing-mode: vertical-rl; position: relative', 'insetBlockStart', 'right'],
    ['writing-mode: vertical-rl', 'borderStartEndRadius', 'border-bottom-right-radius'],
  ])('with "%s", %s and %s are one property', (rule, logical, physical) => {
    const element = styled(rule);
    const first = start(element, { [logical]: [100, 300] }, on()).seek(500);
    const second = start(element, { [physical]: 10 }, on()).seek(500);
    expect([numberOf(element, physical), first.state]).toEqual([105, 'stopped']);
    second.finish();
    const third = start(element, { [logical]: 50 }, on()).finish();
    expect([numberOf(element, physical), element.style[logical]]).toEqual([50, '50px']);
    third.revert();
    expect(numberOf(element, physical)).toBe(10);
    start(element, { [logical]: 50 }, on()).finish();
    start(element, { [physical]: 20 }, on()).finish();
    expect(numberOf(element, physical)).toBe(20);
  });
});

test('a size whose tween begins later is handed over then, with no seek', async () => {
  const element = filled('height: 0');
  start(element, { height: 'auto' }, { delay: 60, duration: 1e6, ease: (t) => Math.min(1, t * 1e4) / 2 });
  await Promise.resolve();
  element.firstChild.style.height = '200px';
  await expect.poll(() => element.offsetHeight).toBe(100);
});

test.each([
  (n: number) => `calc(${n}px - 50%)`,
  (n: number) => `calc(${n} * var(--unit) - 10px)`,
  (n: number) => `calc(min(${n}px, 9999%) - 10px)`,
])('a new calc() in each frame is followed as a number is', (goal) => {
  const [element, plain] = [box('--unit: 1px'), box()];
  const clock = createClock();
  for (let n = 0; n < 200; n++) {
    start(element, { x: goal(n) }, { clock });
    start(plain, { x: n - 10 }, { clock });
    clock.advance(16);
  }
  expectNear(offsetOf(element), offsetOf(plain), 1);
});

test('a thousand overlapping colours of a variable end up as one short colour', () => {
  const element = box('--tint: red; color: var(--tint)');
  const line = timeline();
  for (let i = 0; i < 1000; i++)
    line.add(tween(element, { '--tint': i % 2 ? 'red' : 'blue' }, SECOND), 500 * i);
  run(line).seek(500_000);
  expectNear(pixelOf(css(element, 'color')), [170, 0, 85, 255], 2);
  expect(element.style.cssText.length).toBeLessThan(150);
});

test('a clone of a template moves once it is inserted', async () => {
  const element = mount('<template><p></p></template>').content.cloneNode(true).firstChild;
  start(element, { x: 1000, opacity: 0 }, { duration: 5000 });
  await frame();
  box().append(element);
  await expect.poll(() => numberOf(element, 'translate')).toBeGreaterThan(10);
  expectNear([numberOf(element, 'opacity')], [1 - numberOf(element, 'translate') / 1000]);
});
