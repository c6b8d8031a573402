import { spring, stagger, timeline } from '@ease/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { change, driven, items, LIST, rectOf } from '../../test/layout.js';
import { CLOCKS, css, expectNear, frame, numberOf, page, run, SECOND, start } from '../../test/page.js';
import { autoLayout, inView, scroll, snapshot, stopTweens, tween } from '../index.js';

const stops: (() => void)[] = [];
afterEach(() => {
  for (const stop of stops.splice(0)) stop();
  scrollTo(0, 0);
});

const list = (count: number, rules = '') => page(LIST + rules, `<ul id="it">${items(count)}</ul>`);

test('a CSS animation that begins during an entrance is not taken for the value beneath', async () => {
  const parent = list(1, '@keyframes blink { from { opacity: 0 } } .blink { animation: blink 9s }');
  const { options, advance } = driven(1000);
  const item = parent.firstChild.cloneNode(true);
  change(parent.children, () => parent.append(item), options);
  await advance(200);
  item.classList.add('blink');
  await frame();
  const [blink] = item.getAnimations();
  expect([blink.animationName, blink.playState]).toEqual(['blink', 'running']);
  blink.finish();
  await advance(300);
  expect(numberOf(item, 'opacity')).toBeCloseTo(0.5);
});

describe.each(['animateLayout', 'autoLayout'])('with %s', (way) => {
  /** Gives a way to change a parent's children, and one to move time on. */
  function watch(parent: Element, extra: object = {}, duration = 300) {
    const { options, advance } = driven(duration);
    if (way === 'autoLayout') stops.push(autoLayout(parent, { ...options, ...extra }).revert);
    const act = async (work: () => unknown): Promise<void> => {
      if (way === 'autoLayout') work();
      else change(parent.children, work, { ...options, ...extra });
      await advance();
    };
    return { act, advance };
  }

  /** Expects a change to leave all these elements where they were for its first frame. */
  async function expectNoJump(act: any, watched: Element[], work: () => unknown): Promise<void> {
    const before = watched.map(rectOf);
    await act(work);
    watched.forEach((element, i) => expectNear(rectOf(element), before[i], 0.5, `element ${i}`));
  }

  test('a removed element fades where it was, inert, and then goes as it came', async () => {
    const parent = list(3);
    const [, b, c] = parent.children;
    const { act, advance } = watch(parent);
    const before = rectOf(b);
    await expectNoJump(act, [b, c], () => b.remove());
    await advance(150);
    expect([b.inert, numberOf(b, 'opacity'), parent.offsetHeight]).toEqual([true, 0.5, 80]);
    expectNear([...rectOf(b), rectOf(c)[1]], [...before, before[1] + 20]);
    await advance(150);
    expect([b.isConnected, b.outerHTML]).toEqual([false, '<li class="item">1</li>']);
    await advance(10);
    expect(parent.innerHTML).toBe('<li class="item">0</li><li class="item">2</li>');
  });

  test('each of two exits ends in its own time', async () => {
    const parent = list(4);
    const [a, b] = parent.children;
    const { act, advance } = watch(parent);
    await act(() => a.remove());
    await advance(100);
    await expectNoJump(act, [...parent.children], () => b.remove());
    const states = [];
    for (const step of [199, 1, 99, 1])
      states.push((await advance(step), [a, b].filter((it) => it.isConnected).length));
    expect(states).toEqual([2, 1, 1, 0]);
  });

  describe.each<[string, (item: any, parent: any, isShown: boolean) => unknown]>([
    ['removed', (item, parent, isShown) => (isShown ? parent.prepend(item) : item.remove())],
    ['hidden by a class', (item, _, isShown) => item.classList.toggle('off', !isShown)],
    ['hidden inline', (item, _, isShown) => (item.style.display = isShown ? '' : 'none')],
  ])('an element that is %s', (_, toggle) => {
    test.each([21, 20])('%i times, 20 ms apart, never jumps and is left clean', async (count) => {
      const parent = list(
        3,
        '.item.off { display: none } .item { opacity: 0.8; margin: 4px; transition: all 1s }',
      );
      const [item, next] = parent.children;
      const { act, advance } = watch(parent, { exit: { opacity: 0, x: 60, scale: 0.5 } });
      for (let i = 0; i < count; i++) {
        const opacity = numberOf(item, 'opacity');
        await expectNoJump(act, [item, next], () => toggle(item, parent, i % 2 === 1));
        expectNear([numberOf(item, 'opacity')], [opacity], 0.01, `toggle ${i}`);
        await advance(20);
      }
      await advance(280);
      expect(item.checkVisibility()).toBe(count === 20);
      expect(parent.outerHTML + item.outerHTML).not.toMatch(/inert|style="(?!"|display: none;")/);
      expect(parent.getAnimations({ subtree: true })).toEqual([]);
    });
  });

  test("an entrance goes from its props to the element's own, also if it was cut short before", async () => {
    const parent = list(1, '.item { opacity: 0.8 }');
    const item = parent.firstChild.cloneNode(true);
    const { act, advance } = watch(parent, { enter: { opacity: 0, y: () => 30 }, exit: false });
    for (let i = 0; i < 2; i++) {
      await act(() => item.remove());
      expect(item.isConnected).toBe(false);
      await act(() => parent.append(item));
      await advance(150);
      expectNear([numberOf(item, 'opacity'), rectOf(item)[1] - rectOf(parent)[1]], [0.4, 55]);
    }
    await advance(150);
    expect(item.outerHTML).toBe('<li class="item">0</li>');
  });

  test.each([
    ['at the bottom of the screen', 'position: fixed; bottom: 10px'],
    ['in the middle of a box', 'height: 300px; justify-content: center'],
    ['upside down', 'position: absolute; bottom: 0; flex-direction: column-reverse'],
    ['in a scaled box', 'scale: 0.5; transform-origin: 0 0'],
  ])('nothing jumps in a flex stack %s', async (_, rules) => {
    const parent = list(4, `#it { display: flex; flex-direction: column; gap: 7.5px; ${rules} }`);
    const all = [...parent.children];
    const { act, advance } = watch(parent);
    for (const work of [
      () => all[1].remove(),
      () => all[3].remove(),
      () => parent.append(document.createElement('hr')),
    ]) {
      await expectNoJump(act, all, work);
      await advance(60);
    }
  });

  test.each(['separate', 'collapse'])(
    'a row that leaves a table with %s borders keeps its cells',
    async (borders) => {
      const row = '<tr><td style="width: 120px">A</td><td style="width: 80px">B</td></tr>';
      const body = page(
        `table { border-collapse: ${borders} }`,
        `<table><tbody id="it">${row.repeat(3)}</tbody></table>`,
      );
      await expectNoJump(watch(body).act, [...body.querySelectorAll('tr, td')], () =>
        body.children[1].remove(),
      );
    },
  );

  test('nothing jumps when a page that is scrolled to its end gets shorter', async () => {
    const parent = list(4, '#it { margin-top: 3000px }');
    const all = [...parent.children];
    const { act } = watch(parent);
    scrollTo(0, 1e5);
    await frame();
    await frame();
    await expectNoJump(act, all, () => all[3].remove());
  });

  test('an element that leaves a scroller scrolls with it', async () => {
    const parent = list(9, '#it { height: 100px; overflow: auto }');
    const item = parent.children[1];
    const top = rectOf(item)[1];
    await watch(parent).act(() => item.remove());
    parent.scrollTop = 30;
    expectNear([rectOf(item)[1]], [top - 30]);
  });

  test('the others do not jump when it has gone, though their margins depend on which is first', async () => {
    const parent = list(3, '.item + .item { margin-top: 10px }');
    const [a, b] = parent.children;
    const { act, advance } = watch(parent);
    await act(() => a.remove());
    await advance(299);
    const before = rectOf(b);
    await advance(1);
    expectNear(rectOf(b), before, 0.5);
  });

  test.each([
    ['.item + .item { margin-top: 20px }', 2, 0],
    ['.item:not(:last-child) { margin-bottom: 20px }', 2, 1],
    ['.item:nth-child(odd) { background: red }', 40, 20],
    ['.item:nth-child(2) { margin-left: 9px } .item:last-child { color: red }', 5, 0],
    ['.item:nth-last-child(2) { height: 60px }', 4, 3],
    ['#it { display: grid; grid: auto / 1fr 1fr } .item:nth-child(3n + 1) { grid-column: span 2 }', 4, 1],
  ])('under %s, the others look and end as they do without it', async (rules, count, index) => {
    const parent = list(count, `#it { display: flow-root } ${rules}`);
    const item = parent.children[index];
    const others = [...parent.children].filter((each) => each !== item);
    const paints = () => others.map((each) => css(each, 'background-color') + css(each, 'color'));
    const { act, advance } = watch(parent);
    await expectNoJump(act, [item, ...others], () => item.remove());
    await advance(299.9);
    const [rects, paint] = [[parent, ...others].flatMap(rectOf), paints()];
    expect(item.isConnected).toBe(true);
    await advance(1);
    expectNear(rects, [parent, ...others].flatMap(rectOf), 0.1);
    expect([item.isConnected, paint]).toEqual([false, paints()]);
  });

  test('where no place suits every selector, the others keep their layout', async () => {
    const parent = list(8, '.item:nth-child(odd) { background: red } .item:last-child { width: 60px }');
    const last = parent.lastChild;
    await watch(parent).act(() => parent.firstChild.remove());
    expect(rectOf(last)[2]).toBe(60);
  });

  test('an element that is given its own display inline while it leaves is shown', async () => {
    const parent = list(2);
    const item = parent.firstChild;
    const { act, advance } = watch(parent);
    await act(() => (item.style.display = 'none'));
    await advance(100);
    item.style.display = 'block';
    await advance(1000);
    expect(item.outerHTML).toBe('<li class="item" style="display: block;">0</li>');
  });

  describe.each([
    ['the default fades', {}],
    ['fades with y', { enter: { opacity: 0, y: 24 }, exit: { opacity: 0, y: -24 } }],
  ])('%s', (_, extra) => {
    const HIDING = '.item[hidden] { display: none }';
    const look = (item: Element) => [
      numberOf(item, 'opacity'),
      rectOf(item)[1] - rectOf(item.parentElement!)[1],
    ];

    test.each([100, 300])('leave a paused clip its props, through a hiding of %i ms', async (time) => {
      const parent = list(1, HIDING);
      const item = parent.firstChild;
      const own = run(tween(item, { opacity: [0, 1], y: [40, 0] }, SECOND), { paused: true }).seek(500);
      const { act, advance } = watch(parent, extra);
      await act(() => (item.hidden = true));
      await advance(75);
      expectNear(look(item), [0.375, 20]);
      await advance(time - 75);
      await act(() => (item.hidden = false));
      await advance(300);
      expectNear(look(item), [0.5, 20]);
      own.seek(750);
      expectNear(look(item), [0.75, 10]);
    });

    test.each([100, 300])('keep the goal of a running tween, through a hiding of %i ms', async (time) => {
      const parent = list(1, `${HIDING} .item { opacity: 0; translate: 0 40px }`);
      const item = parent.firstChild;
      const own = driven();
      start(item, { opacity: 1, y: 0 }, own.options);
      await own.advance(200);
      const { act, advance } = watch(parent, extra);
      await act(() => (item.hidden = true));
      await advance(time);
      await act(() => (item.hidden = false));
      await advance(300);
      await own.advance(800);
      expectNear(look(item), [1, 0]);
    });

    test("let a new element's own tween reach its goal", async () => {
      const parent = list(1);
      const item = parent.firstChild.cloneNode();
      const own = driven();
      const { act, advance } = watch(parent, extra);
      await act(() => (parent.append(item), start(item, { opacity: [0, 0.8], y: [9, 0] }, own.options)));
      await advance(300);
      await own.advance(1000);
      expectNear(look(item), [0.8, 40]);
    });

    test('leave a new element waiting for inView', async () => {
      const parent = list(1, '#it { margin-top: 3000px }');
      const item = parent.firstChild.cloneNode();
      const { act, advance } = watch(parent, extra);
      await act(() => {
        parent.append(item);
        stops.push(inView(item, () => tween(item, { opacity: [0, 1], y: [9, 0] })).revert);
      });
      await advance(300);
      expectNear(look(item), [0, 49]);
    });

    test('leave a scroll link working, also in real time', async () => {
      const parent = list(1, `${HIDING} #it { height: 3000px }`);
      const item = parent.firstChild;
      const link = scroll(tween(item, { opacity: [0, 1], y: [100, 0] }, SECOND));
      stops.push(link.revert);
      const { act } = watch(parent, { ...extra, clock: undefined }, 60);
      for (const top of [600, 1500]) {
        await act(() => (item.hidden = true));
        await expect.poll(() => item.checkVisibility()).toBe(false);
        await act(() => (item.hidden = false));
        scrollTo(0, top);
        const share = top / (document.documentElement.scrollHeight - document.documentElement.clientHeight);
        await vi.waitFor(() => expectNear(look(item), [share, 100 - 100 * share], 0.05), 5000);
      }
    });
  });

  test('markup that is written anew is matched by its ids', async () => {
    const markup = (...ids: string[]) =>
      ids.map((id) => `<li class="item" data-ease-id="${id}">${id}</li>`).join('');
    const parent = page(LIST, `<ul id="it">${markup('a', 'b', 'c')}</ul>`);
    const topsOf = () => ['a', 'b', 'c'].map((id) => rectOf(parent.querySelector(`[data-ease-id=${id}]`))[1]);
    const { act, advance } = watch(parent);
    for (const ids of [
      ['c', 'a'],
      ['a', 'c'],
    ]) {
      const before = topsOf();
      await act(() => (parent.innerHTML = markup(...ids)));
      expectNear(topsOf(), before);
      await advance(100);
    }
    await advance(200);
    expect(parent.innerHTML).toBe(markup('a', 'c'));
  });

  test('a box that is resized twice in a row keeps its parts in place', async () => {
    const parent = page(
      '#it > * { width: 100px; height: 50px; display: flex; justify-content: end } #it > .b { width: 300px } p { margin: 0 }',
      '<div id="it"><div><p>A</p></div></div>',
    );
    const card = parent.firstChild;
    const { act, advance } = watch(parent, { ease: spring() });
    for (let i = 0; i < 3; i++) {
      await expectNoJump(act, [card, card.firstChild], () => card.classList.toggle('b'));
      await advance(40);
    }
  });

  test('a moved element keeps the focus', async () => {
    const parent = page('', '<div id="it"><input><input></div>');
    const input = parent.firstChild;
    const { act } = watch(parent);
    input.focus();
    await act(() => parent.append(input));
    expect(document.activeElement).toBe(input);
  });
});

test.each<[string, (playback: any, item: Element) => unknown]>([
  ['stop', (playback) => playback.stop()],
  ['finish', (playback) => playback.finish()],
  ['revert', (playback) => playback.revert()],
  ['stopTweens', (_, item) => stopTweens(item)],
])('%s ends an exit, and the element goes clean', (_, end) => {
  const item = list(2).firstChild;
  end(change('.item', () => item.remove()).seek(300), item);
  expect([item.isConnected, item.outerHTML]).toEqual([false, '<li class="item">0</li>']);
});

test.each(CLOCKS)(
  'on %s, a fade that is stopped holds, until it is reverted or a tween has the opacity',
  (_, clockOf) => {
    const parent = list(0);
    const entrance = change('.item', () => (parent.innerHTML = items(3)), clockOf());
    const opacities = () => [...parent.children].map((item) => numberOf(item, 'opacity'));
    entrance.seek(400).stop();
    expectNear(opacities(), [0.4, 0.4, 0.4]);
    start(parent.children[0], { opacity: 1 }, clockOf()).finish();
    start(parent.children[1], { opacity: 0.8 }, { duration: 0 }).finish();
    expectNear(opacities(), [1, 0.8, 0.4]);
    entrance.revert();
    expect(parent.lastChild.outerHTML).toBe('<li class="item">2</li>');
  },
);

test('the browser plays a fade, times the opacity of a tween', () => {
  const parent = list(0);
  const entrance = change('.item', () => (parent.innerHTML = items(1))).seek(500);
  const item = parent.firstChild;
  expect([item.getAnimations().length, numberOf(item, 'opacity')]).toEqual([1, 0.5]);
  start(item, { opacity: 0 }).seek(500);
  expectNear([numberOf(item, 'opacity')], [0.25]);
  entrance.finish();
  expectNear([numberOf(item, 'opacity')], [0.5]);
});

test('an exit in a timeline ends at its own time, and can be sought again', async () => {
  const parent = list(3);
  const [a, b] = parent.children;
  const before = snapshot('.item');
  a.remove();
  b.remove();
  const clip = before.tween({ duration: 50, delay: stagger(1e5) });
  expect(a.isConnected).toBe(false);
  const playback = run(
    timeline()
      .add(clip)
      .add(tween(parent, { opacity: 0 }, SECOND)),
  );
  expect([a.isConnected, b.isConnected]).toEqual([true, true]);
  await vi.waitFor(() => expect([a.isConnected, b.isConnected]).toEqual([false, true]), 10_000);
  playback.finish();
  expect(b.isConnected).toBe(false);
  playback.seek(10);
  expect([a.isConnected, b.isConnected]).toEqual([true, true]);
});

test.each(CLOCKS)(
  'on %s, exits and entrances play beside the moves that they interrupt',
  async (_, clockOf) => {
    const parent = page(
      `${LIST} i { display: block; width: 20px; height: 20px }`,
      '<ul id="it"><li class="item"></li></ul>',
    );
    const old = parent.firstChild;
    const options = { ...clockOf(), enter: { scale: 0.5 }, exit: { x: 100 } };
    const first = change(
      '.item',
      () => parent.insertAdjacentHTML('afterbegin', '<li class="item"><i></i></li>'),
      options,
    ).seek(500);
    const before = rectOf(old);
    const second = change('.item', () => (old.remove(), (parent.style.width = '400px')), options).seek(500);
    first.seek(750);
    expectNear(rectOf(old), [before[0] + 50, ...before.slice(1)], 0.1);
    expectNear(rectOf(parent.querySelector('i')).slice(2), [17.5, 17.5], 0.1);
    expect(second.state).toBe('running');
  },
);

test('a change does not see the elements that are leaving', async () => {
  const parent = list(3);
  const { options, advance } = driven();
  change('.item', () => parent.children[1].remove(), options);
  await advance(100);
  change('.item', () => parent.append(...[...parent.children].reverse()), options);
  expect(parent.children).toHaveLength(3);
  await advance(1000);
  expect(parent.textContent).toBe('20');
});

test('a leaving element that the page puts back by itself stays', async () => {
  const parent = list(3);
  const item = parent.firstChild;
  const { options, advance } = driven();
  change('.item', () => item.remove(), options);
  await advance(100);
  parent.append(item);
  await advance(1000);
  expect(parent.lastChild.outerHTML).toBe('<li class="item">0</li>');
});
