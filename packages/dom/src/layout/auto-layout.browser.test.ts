import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, test, vi } from 'vitest';
import { createApp, h, nextTick, ref } from 'vue';
import { change, driven, items, LIST, rectOf } from '../../test/layout.js';
import { expectNear, frame, numberOf, page, reportsOf, start } from '../../test/page.js';
import { autoLayout, scope, snapshot } from '../index.js';

const stops: (() => void)[] = [];
afterEach(() => {
  for (const stop of stops.splice(0)) stop();
  vi.restoreAllMocks();
  scrollTo(0, 0);
});

function watch(parent: Element, extra: object = {}) {
  const { options, advance } = driven();
  const handle = autoLayout(parent, { ...options, ...extra });
  stops.push(handle.revert);
  return { handle, advance, options };
}

const list = (count: number, rules = '') => page(LIST + rules, `<ul id="it">${items(count)}</ul>`);

type Render = (keys: string[]) => unknown;

function inReact(host: Element): Render {
  const root = createRoot(host);
  stops.push(() => root.unmount());
  const item = (key: string) =>
    createElement('li', { key, id: key, className: 'item' }, createElement('input'));
  return (keys) => flushSync(() => root.render(createElement('ul', { id: 'it' }, keys.map(item))));
}

function inVue(host: Element): Render {
  // A bundler would define these, and Vue warns without them.
  for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'])
    vi.stubGlobal(`__VUE_${flag}__`, false);
  const state = ref<string[]>([]);
  const item = (key: string) => h('li', { key, id: key, class: 'item' }, h('input'));
  const app = createApp(() => h('ul', { id: 'it' }, [state.value.map(item)]));
  app.mount(host);
  stops.push(() => app.unmount());
  return (keys) => ((state.value = keys), nextTick());
}

test.each([
  ['React', inReact],
  ['Vue', inVue],
])('a keyed list in %s animates, with no error and the focus kept', async (_, mountIn) => {
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  const host = page(LIST, '<div id="host"></div>').nextSibling;
  const render = mountIn(host);
  await render(['a', 'b', 'c']);
  const parent = host.firstElementChild;
  const { advance } = watch(parent);
  const byKey = (key: string) => parent.querySelector(`#${key}`);
  const tops = (keys: string) => keys.split('').map((key) => rectOf(byKey(key))[1] - rectOf(parent)[1]);
  const input = byKey('a').firstChild;
  input.focus();
  const reports = await reportsOf(async () => {
    await render(['d', 'c', 'a']);
    await advance(500);
    expectNear(tops('abcd'), [40, 40, 60, 0]);
    expectNear(
      ['b', 'd'].map((key) => numberOf(byKey(key), 'opacity')),
      [0.5, 0.5],
    );
    expect(document.activeElement).toBe(input);
    await render(['a', 'c', 'd']);
    await advance(500);
    expectNear(tops('acd'), [20, 40, 40]);
    expect(document.activeElement).toBe(input);
    for (const keys of ['', 'ba', 'abe', 'e', 'fea']) {
      await render(keys.split(''));
      await advance(50);
    }
    await advance(1000);
  });
  expect([...parent.children].map(({ id }) => id).join('')).toBe('fea');
  expect(parent.outerHTML).not.toMatch(/style="[^"]|inert/);
  expect([reports, ...complaints.map(({ mock }) => mock.calls)]).toEqual([[], [], []]);
});

test.each<[string, (parent: any) => unknown]>([
  ['the page has scrolled', () => scrollTo(0, 60)],
  ['the parent has scrolled', (parent) => (parent.scrollTop = 30)],
  ['content has come above', (parent) => parent.before(document.createElement('hr'))],
  [
    'a box around it has been transformed',
    (parent) => (parent.parentNode.style.transform = 'translateY(20px) scale(0.5)'),
  ],
  [
    'a child has grown from inside',
    (parent) => (parent.firstChild.innerHTML = '<p style="height: 70px; margin: 0"></p>'),
  ],
  [
    "a child has been moved by the user's x",
    (parent) => start(parent.children[1], { x: 90, scale: 0.5 }).finish(),
  ],
])('a change starts from what is on screen after %s', async (_, disturb) => {
  const parent = list(
    5,
    'body { min-height: 3000px } #it { max-height: 150px; overflow: auto } .item { height: auto; min-height: 40px }',
  );
  const all = [...parent.children];
  const { advance } = watch(parent);
  await frame();
  disturb(parent);
  await frame();
  await frame();
  const before = all.map(rectOf);
  expect(all[4].getAttribute('style')).toBe(null);
  parent.append(all[0]);
  all[1].remove();
  await advance();
  all.forEach((item, i) => expectNear(rectOf(item), before[i], 0.1, `item ${i}`));
});

test('a change that animateLayout has seen to is not animated twice', async () => {
  const parent = list(3);
  const first = parent.firstChild;
  const { advance, options } = watch(parent);
  const before = rectOf(first);
  change('.item', () => parent.append(first), options);
  await advance();
  expectNear(rectOf(first), before);
});

test('in a scope, selectors are looked up within its root, and reverting ends all', async () => {
  const [outside, inside] = [list(2), list(2)];
  const { options, advance } = driven();
  let before: any;
  const own = scope(
    () => {
      autoLayout('ul', options);
      before = snapshot('.item');
    },
    { root: inside.parentNode },
  );
  outside.append(document.createElement('li'));
  outside.lastChild.className = 'item';
  expect(before.tween({ delay: (index) => 1000 * index }).duration).toBe(1400);
  const gone = [outside.firstChild, inside.firstChild];
  for (const item of gone) item.remove();
  await advance(100);
  expect(gone.map((item) => item.isConnected)).toEqual([false, true]);
  own.revert();
  expect(inside.innerHTML).toBe('<li class="item">1</li>');
});

test('it measures nothing and asks for no frame while nothing changes', async () => {
  watch(list(3));
  await frame();
  await frame();
  const measure = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  const request = vi.spyOn(window, 'requestAnimationFrame');
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect([measure.mock.calls, request.mock.calls]).toEqual([[], []]);
});

test.each(['stop', 'revert', 'abort'])(
  'after %s nothing is left of an exit, and changes are not animated',
  async (end) => {
    const parent = list(3);
    const [a, b, c] = parent.children;
    const controller = new AbortController();
    const { handle, advance } = watch(parent, { signal: controller.signal });
    a.remove();
    await advance(500);
    if (end === 'abort') controller.abort();
    else handle[end]();
    expect([a.isConnected, rectOf(b)[1] - rectOf(parent)[1]]).toEqual([false, end === 'revert' ? 0 : 20]);
    c.remove();
    await advance();
    handle.revert();
    expect(parent.innerHTML).toBe('<li class="item">1</li>');
  },
);
