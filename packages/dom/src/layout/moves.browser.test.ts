import { bounce, createClock, play, spring, stagger, timeline } from '@ease/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { between, change, driven, items, LIST, rectOf } from '../../test/layout.js';
import {
  CLOCKS,
  css,
  expectNear,
  frame,
  keep,
  numbersIn,
  page,
  run,
  SECOND,
  start,
} from '../../test/page.js';
import { animateLayout, scope, snapshot, stopTweens, tween } from '../index.js';

afterEach(() => scrollTo(0, 0));

const BOX = '#it { width: 100px; height: 100px; background: teal }';

describe.each(CLOCKS)('on %s', (_, clockOf) => {
  /** Holds a change to a straight way between what was on screen and what is there at the end. */
  function expectStraight(targets: any, watched: Element[], work: () => unknown, options = {}): void {
    const before = watched.map(rectOf);
    const playback = change(targets, work, { ...clockOf(), ...options });
    const seen = [0, 0.13, 0.5, 0.9].map((share) => {
      if (share) playback.seek(share * 1000);
      return [share, watched.map(rectOf)] as const;
    });
    playback.finish();
    expect(watched.map(rectOf)).not.toEqual(before);
    for (const [share, rects] of seen) {
      watched.forEach((element, i) =>
        expectNear(rects[i], between(before[i], rectOf(element), share), 0.4, `${i} at ${share}`),
      );
    }
  }

  test('reordered elements go from their old places to their new ones, and keep nothing', () => {
    const list = page(LIST, `<ul id="it">${items(4)}</ul>`);
    const markup = [...list.children].map((item) => item.outerHTML).reverse();
    expectStraight('.item', [...list.children], () => list.append(...[...list.children].reverse()));
    expect(list.innerHTML).toBe(markup.join(''));
    expect(list.getAnimations({ subtree: true })).toEqual([]);
  });

  test('a box that doubles its width keeps its child whole and its corners round', () => {
    const it = page(
      `${BOX} #it { border-radius: 20px } b { display: block; width: 50px }`,
      '<div id="it"><b>A</b></div>',
    );
    const before = rectOf(it.firstChild);
    change(it, () => (it.style.width = '200px'), clockOf()).seek(500);
    expectNear([rectOf(it)[2]], [150]);
    expectNear(rectOf(it.firstChild), before, 0.1);
    const [x, y] = numbersIn(css(it, 'border-top-left-radius'));
    expectNear([x * 0.75, y], [20, 20], 0.1);
  });

  test.each([
    ['a pill', '999px', [50, 50]],
    ['a share', '10%', [15, 10]],
  ])('the corners of %s are drawn as they would be at each size', (_name, radius, drawn) => {
    const it = page(`${BOX} #it { border-radius: ${radius} }`);
    change(it, () => (it.style.width = '200px'), clockOf()).seek(500);
    const text = css(it, 'border-top-left-radius');
    const [x, y = x] = numbersIn(text);
    expectNear(text.includes('%') ? [x * 1.5, y] : [x * 0.75, y], drawn, 0.1);
  });

  test.each([
    ['an origin in a corner', '#it { transform-origin: 0 0 } .b { width: 300px !important; margin: 30px }'],
    ['a scale of its own', '#it { scale: 0.5; transform-origin: 100% 0 } .b { width: 300px !important }'],
    ['a turn of its own', '#it { rotate: 90deg; transform-origin: 0 100% } .b { width: 300px !important }'],
    [
      'a centring transform',
      '.b { position: fixed; inset: 50%; width: 200px !important; transform: translate(-50%, -50%) }',
    ],
    [
      'a centring translate',
      '.b { position: fixed; inset: 50%; width: 200px !important; translate: -50% -50% }',
    ],
    [
      'a scaled parent',
      'div:has(> #it) { scale: 0.5; height: 300px } .b { margin-left: 80px; height: 30px !important }',
    ],
    [
      'a turned parent',
      'div:has(> #it) { transform: rotate(90deg); height: 300px } .b { margin-left: 80px; height: 30px !important }',
    ],
    ['a mirrored parent', 'div:has(> #it) { scale: -1 1 } .b { margin-left: 80px }'],
    [
      'a transition of transforms',
      '#it { transition: translate 1s, scale 1s } .b { margin-left: 80px; height: 30px !important }',
    ],
  ])('a box with %s goes straight', (_name, rules) => {
    const it = page(BOX + rules);
    expectStraight(it, [it], () => it.classList.add('b'));
  });

  test('nested targets, pictures and centred parts each go straight in a box that grows tenfold', () => {
    const it = page(
      `#it { width: 40px; height: 60px; display: grid; place-items: center } #it.b { width: 400px; height: 200px; margin: 20px }
      #it > * { display: block } canvas { width: 100%; height: 10px } p { margin: 0; width: 20px; height: 20px } .b .t { width: 90px }
      section { width: 100% } i { display: block; width: 8px; height: 8px; margin-left: auto }`,
      '<div id="it" class="t"><canvas></canvas><p>A</p><section><p class="t"><i></i></p></section></div>',
    );
    expectStraight('.t', [it, ...it.querySelectorAll('*')], () => it.classList.add('b'));
  });

  test('text that fills its box is never stretched, and starts where it was', () => {
    const it = page(
      `${BOX} p { margin: 0 } p + p { text-align: center }`,
      '<div id="it"><p><b>A</b></p><p><b>B</b></p></div>',
    );
    const words = [...it.querySelectorAll('b')];
    expectStraight(it, words, () => (it.style.cssText = 'width: 260px; height: 50px'));
  });

  test.each([
    ['the page', '', () => scrollTo(0, 70)],
    [
      'an inner box',
      'div:has(> #it) { height: 90px; overflow: auto }',
      (it) => (it.parentNode.scrollTop = 50),
    ],
    ['the page behind a fixed bar', '#it { position: fixed; top: 0 }', () => scrollTo(0, 70)],
  ])('the first frame is as before when %s scrolls in the change', (_name, rules, scroll) => {
    const list = page(`${LIST} body { min-height: 4000px } ${rules}`, `<ul id="it">${items(5)}</ul>`);
    expectStraight('.item', [...list.children], () => {
      list.append(list.firstChild);
      scroll(list);
    });
  });

  test("the user's own x and scale go on beside it", async () => {
    const it = page(BOX);
    const [left] = rectOf(it);
    const options = clockOf();
    const own = start(it, { x: 100, scale: 2 }, { ...options, duration: 2000 }).seek(1000);
    const before = rectOf(it);
    const playback = change(it, () => (it.style.cssText += 'margin-left: 200px; width: 200px'), options);
    expectNear(rectOf(it), before, 0.1);
    own.seek(1500);
    playback.seek(500);
    const [x, , width] = rectOf(it);
    expectNear([x + width / 2 - left, width], [175 + 75, 150 * 1.75], 0.1);
    playback.finish();
    expect(own.state).toBe('running');
    own.finish();
    expect([it.style.translate, it.style.scale]).toEqual(['100px', '2']);
  });

  test('a change back goes on from what is on screen', () => {
    const it = page(BOX);
    const [left] = rectOf(it);
    const options = { ...clockOf(), duration: 400 };
    const first = change(it, () => (it.style.marginLeft = '200px'), options).seek(100);
    const second = change(it, () => (it.style.marginLeft = ''), { ...options, delay: 100 });
    expectNear([rectOf(it)[0] - left], [50]);
    second.seek(300);
    expectNear([rectOf(it)[0] - left], [25]);
    expect(first.state).toBe('stopped');
  });

  test("an interruption takes up the stylesheet's new radius and translate", () => {
    const it = page(
      `${BOX} #it { border-radius: 8px } #it.b { width: 300px; border-radius: 30px; translate: 10% } p { margin: 0 }`,
      '<div id="it"><p>A</p></div>',
    );
    change(it, () => it.classList.add('b'), clockOf()).seek(400);
    const drawn = () => numbersIn(css(it, 'border-top-left-radius'))[0] * (rectOf(it)[2] / it.offsetWidth);
    const before = [...rectOf(it), drawn(), rectOf(it.firstChild)[0]];
    const back = change(it, () => it.classList.remove('b'), clockOf());
    expectNear([...rectOf(it), drawn(), rectOf(it.firstChild)[0]], before, 0.1);
    back.seek(999);
    expectNear([rectOf(it)[2], drawn()], [100, 8], 0.1);
    back.finish();
    expect(it.outerHTML).toBe('<div id="it" class=""><p>A</p></div>');
  });

  test('a radius that an interruption sets inline is kept', () => {
    const it = page(BOX);
    const resize = (width: number) => () =>
      Object.assign(it.style, { width: `${width}px`, borderRadius: `${width / 10}px` });
    change(it, resize(300), clockOf()).seek(400);
    change(it, resize(200), clockOf()).seek(400).finish();
    expect(it.style.borderRadius).toBe('20px');
  });

  test('a fixed dialog starts on the thumbnail that has its id, on a scrolled page', () => {
    const it = page(
      `${BOX} #it { margin: 600px 0 3000px } dialog { width: 300px; height: 200px; padding: 0; border: 0 }`,
      '<div id="it" data-ease-id="a"></div><dialog data-ease-id="a"><p>Text</p></dialog>',
    );
    const dialog = it.nextSibling;
    scrollTo(0, 550);
    const thumbnail = rectOf(it);
    const opening = change('[data-ease-id]', () => dialog.showModal(), clockOf());
    expectNear(rectOf(dialog), thumbnail, 0.1);
    expectNear([rectOf(dialog.firstChild)[2]], [300], 0.1);
    opening.finish();
    const open = rectOf(dialog);
    const closing = change('[data-ease-id]', () => dialog.close(), clockOf());
    expectNear(rectOf(dialog), open, 0.1);
    closing.seek(500);
    expectNear(rectOf(dialog), between(open, thumbnail, 0.5), 0.1);
    expectNear(rectOf(it), thumbnail);
    closing.finish();
    expect(dialog.outerHTML).toBe('<dialog data-ease-id="a"><p>Text</p></dialog>');
  });

  test('the picture in a thumbnail grows into the one in the same place of its heir', () => {
    const card = (size: number) => `<div data-ease-id="a" style="width: ${size}px"><canvas></canvas></div>`;
    const it = page('canvas { display: block; width: 100% }', `<div id="it">${card(60)}</div>`);
    const before = rectOf(it.querySelector('canvas'));
    change('[data-ease-id]', () => (it.innerHTML = card(180)), clockOf()).seek(500);
    expectNear(rectOf(it.querySelector('canvas')), [before[0], before[1], 120, 60], 0.1);
  });

  test('it is a clip: it waits in a timeline, staggers, reverses and reverts', () => {
    const list = page(LIST, `<ul id="it">${items(2)}</ul>`);
    const [a, b] = list.children;
    const top = rectOf(a)[1];
    const before = snapshot(list.children);
    list.append(a);
    const clip = before.tween({ ...SECOND, delay: stagger(500) });
    expect(clip.duration).toBe(1500);
    const playback = run(
      timeline()
        .add(tween(list, { opacity: 0.5 }, SECOND))
        .add(clip),
      clockOf(),
    );
    const tops = (time: number) => (playback.seek(time), [a, b].map((item) => rectOf(item)[1] - top));
    expectNear(tops(500), [0, 40]);
    expectNear(tops(1750), [10, 10]);
    playback.finish();
    expectNear(tops(1250), [0, 30]);
    playback.revert();
    expect(list.outerHTML).not.toContain('style');
  });
});

describe.each(CLOCKS)('on %s', (_, clockOf) => {
  test.each([300, 1000])('a scope reverts a move that came %i ms after its first', (time) => {
    const it = page(`${BOX} #it { border-radius: 20px }`, '<div id="it"><p>A</p></div>');
    const own = scope(() => {});
    const first = own.run(() => change(it, () => (it.style.width = '200px'), clockOf()));
    if (time < 1000) first.seek(time);
    else first.finish();
    const grow = () => ((it.style.width = '400px'), it.insertAdjacentHTML('beforeend', '<p>A</p>'));
    own.run(() => change(it, grow, clockOf())).seek(300);
    own.revert();
    expect(it.outerHTML).toBe('<div id="it" style="width: 400px;"><p>A</p><p>A</p></div>');
    expect(it.getAnimations({ subtree: true })).toEqual([]);
  });

  describe.each<[string, string, (it: HTMLElement) => unknown, number]>([
    ['sets a translate inline', '', (it) => (it.style.translate = '0 30px'), 30],
    ['sets a scale inline', '', (it) => (it.style.scale = '1 2'), -50],
    ['removes an inline translate', 'style="translate: 0 30px"', (it) => (it.style.translate = ''), 0],
    ['adds a class with a translate', '', (it) => it.classList.add('low'), 30],
    ['removes such a class', 'class="low"', (it) => it.classList.remove('low'), 0],
  ])('when the page %s during a move', (_, attributes, restyle, top) => {
    /** A box that is half-way through a move, and a twin that has the same styles and no motion. */
    function begin(rules = '') {
      const parent = page(
        `#it > * { position: absolute; top: 0; width: 100px; height: 100px; ${rules} } .low { translate: 0 30px }`,
        `<div id="it" style="position: fixed; top: 0; left: 0">${`<div ${attributes}></div>`.repeat(2)}</div>`,
      );
      const [it, twin] = parent.children;
      const widen = (width: number) => [it, twin].map(({ style }) => (style.width = `${width}px`));
      const playback = change(it, () => widen(200), clockOf()).seek(500);
      restyle(twin);
      const stylesOf = ({ style }: HTMLElement) =>
        [...style].map((name) => name + style.getPropertyValue(name)).sort();
      const expectAtRest = () => expect([stylesOf(it), rectOf(it)[1]]).toEqual([stylesOf(twin), top]);
      return { it, widen, playback, expectAtRest };
    }

    test('it shows at once, and stays', async () => {
      const { it, playback, expectAtRest } = begin();
      restyle(it);
      await driven().advance();
      expectNear(rectOf(it).slice(0, 3), [0, top, 150], 0.1);
      playback.seek(750);
      expectNear(rectOf(it).slice(0, 3), [0, top, 175], 0.1);
      playback.finish();
      expectAtRest();
    });

    test('it shows though the element has a transition', async () => {
      const { it, playback, expectAtRest } = begin('transition: translate 9s, scale 9s');
      restyle(it);
      await driven().advance();
      expectNear(rectOf(it).slice(0, 3), [0, top, 150], 0.1);
      playback.finish();
      expectAtRest();
    });

    test('it stays if the move ends at once', () => {
      const { it, playback, expectAtRest } = begin();
      restyle(it);
      playback.finish();
      expectAtRest();
    });

    test('it stays if that is part of the next change', async () => {
      const { it, widen, expectAtRest } = begin();
      const next = change(it, () => (widen(300), restyle(it)), clockOf());
      await driven().advance();
      next.finish();
      expectAtRest();
    });
  });

  test('an opacity that the page sets during a fade shows, and stays', async () => {
    const parent = page(LIST);
    const playback = change('.item', () => (parent.innerHTML = items(1)), clockOf()).seek(500);
    parent.firstChild.style.opacity = '0.6';
    await driven().advance();
    expectNear([+css(parent.firstChild, 'opacity')], [0.3]);
    playback.finish();
    expect(parent.firstChild.style.cssText).toBe('opacity: 0.6;');
  });
});

test('a spring keeps its velocity, in place and in size', async () => {
  const it = page(BOX);
  const { options, advance } = driven();
  const springy = { clock: options.clock, ease: spring({ duration: 600, bounce: 0.2 }) };
  keep(animateLayout(it, () => (it.style.cssText += 'margin-left: 300px; width: 400px'), springy));
  await advance(80);
  const step = async () => {
    const before = rectOf(it);
    await advance(1);
    return rectOf(it).map((each, i) => each - before[i]);
  };
  const speed = await step();
  expect(speed[0]).toBeGreaterThan(0.8);
  keep(animateLayout(it, () => (it.style.cssText += 'margin-left: 0; width: 50px'), springy));
  expectNear(await step(), speed, 0.08);
});

test('what a second change does not concern goes on undisturbed', async () => {
  const list = page(LIST, `<ul id="it">${items(4)}</ul>`);
  const [a, b, c, d] = list.children;
  const top = rectOf(a)[1];
  const { options, advance } = driven();
  const first = change('.item', () => a.before(b), options);
  await advance(500);
  change('.item', () => c.before(d), options);
  await advance(250);
  expectNear(
    [a, c].map((item) => rectOf(item)[1] - top),
    [30, 90],
  );
  await advance(250);
  expect(first.state).toBe('finished');
});

test('what was stopped on its way is brought to rest by the next change', async () => {
  const it = page(BOX);
  const [left] = rectOf(it);
  change(it, () => (it.style.marginLeft = '200px')).seek(500);
  stopTweens(it);
  expectNear([rectOf(it)[0] - left], [100]);
  change(it, () => {}).finish();
  expect(it.style.cssText).toBe('margin-left: 200px;');
});

test.each([
  ['bounce', bounce()],
  ['spring', spring({ bounce: 0.4 })],
])('a child stays whole under a %s that the browser plays', (_, ease) => {
  const it = page(`${BOX} p { margin: 0 0 0 40px; width: 50px }`, '<div id="it"><p>A</p></div>');
  const before = rectOf(it.firstChild);
  const playback = change(it, () => (it.style.cssText = 'width: 300px; height: 60px'), { ease });
  expect(it.firstChild.getAnimations()).toHaveLength(1);
  for (let time = 0; time < 1000; time += 7) {
    playback.seek(time);
    expectNear(rectOf(it.firstChild), before, 0.25, `at ${time}`);
  }
});

test('a change in real time starts from where the browser has got to', async () => {
  const it = page(BOX);
  const [left] = rectOf(it);
  change(it, () => (it.style.marginLeft = '2000px'), { duration: 20_000 });
  await new Promise((resolve) => setTimeout(resolve, 400));
  await frame();
  const shown = 2000 + parseFloat(css(it, 'translate'));
  change(it, () => (it.style.marginLeft = ''), { clock: createClock() });
  expect(shown).toBeGreaterThan(10);
  expectNear([rectOf(it)[0] - left], [shown], 1);
});

test('under reduced motion elements take their places at once, and an exit still fades', () => {
  const list = page(LIST, `<ul id="it">${items(2)}</ul>`);
  const [a, b] = list.children;
  const first = rectOf(a);
  const preference = vi.spyOn(window, 'matchMedia').mockReturnValue({ matches: true } as MediaQueryList);
  change('.item', () => a.remove()).seek(250);
  preference.mockRestore();
  expectNear([...rectOf(a), ...rectOf(b), +css(a, 'opacity')], [...first, ...first, 0.75]);
});

test('a moving element takes clicks where it is drawn, and no script writes to it', async () => {
  const it = page(BOX, '<div id="it"><p>A</p></div>');
  change(it, () => (it.style.cssText = 'margin-left: 200px; width: 150px'), { duration: 1e6 });
  const [x, y] = rectOf(it);
  expect(document.elementFromPoint(x + 50, y + 80)).toBe(it);
  const markup = it.outerHTML;
  for (let i = 0; i < 3; i++) await frame();
  expect(it.outerHTML).toBe(markup);
  expect(markup).not.toMatch(/scale|translate/);
});

test('a change that throws reaches the caller, and leaves nothing', async () => {
  const list = page(LIST, `<ul id="it">${items(3)}</ul>`);
  const fail = () => {
    list.firstChild.remove();
    throw new Error('mine');
  };
  expect(() => animateLayout('.item', fail)).toThrow('mine');
  await frame();
  expect(list.innerHTML).toBe('<li class="item">1</li><li class="item">2</li>');
  expect(list.getAnimations({ subtree: true })).toEqual([]);
});

test.each([
  [{ duraton: 1 }, /duraton/],
  [{ duration: -1 }, /duration/],
  [{ enter: true }, /enter/],
  [{ exit: { opacty: 0 } }, /opacty/],
  [{ velocity: 5 }, /velocity/],
  [{ onComplete: 5 }, /onComplete/],
  [null, /options/],
])('the options %j are refused before the page changes', (options: any, message) => {
  let isChanged = false;
  expect(() => animateLayout(page(BOX), () => (isChanged = true), options)).toThrow(message);
  expect(isChanged).toBe(false);
});

test('a change that moves nothing finishes at once', async () => {
  expect(await play(snapshot(page(BOX)).tween())).toBe('finished');
});
