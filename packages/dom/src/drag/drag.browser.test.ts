import { describe, expect, test, vi } from 'vitest';
import { carry, cornerOf, draggable, driveClock, fling, scene } from '../../test/dragging.js';
import { scriptedPointer } from '../../test/input.js';
import { frame, mount, reportsOf, start } from '../../test/page.js';
import { drag, scope } from '../index.js';

describe('ending a drag', () => {
  test('by stop leaves it where it is, in flight and in the hand', async () => {
    const clock = driveClock();
    const element = scene();
    const onSettle = vi.fn();
    const thrown = draggable(element, { onSettle });
    await fling(element, 100);
    clock.advance(100);
    const place = cornerOf(element);
    thrown.stop();
    clock.advance(5000);
    await carry(element, 50);
    expect([cornerOf(element), await thrown.moveTo({ x: 0 })]).toEqual([place, 'stopped']);

    const controller = new AbortController();
    const held = draggable(element, { signal: controller.signal, onSettle });
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(20);
    controller.abort();
    await pointer.move(20);
    await pointer.up();
    expect(held.x).toBeCloseTo(place[0] + 20, 1);
    expect(onSettle).not.toHaveBeenCalled();
  });

  test.each(['', 'translate: 10% 5px; touch-action: manipulation'])(
    'by revert gives back the markup, with the style "%s"',
    async (style) => {
      const element = scene(style);
      element.setAttribute('style', element.style.cssText);
      const before = [element.getAttributeNames(), [...element.style].sort(), element.style.translate];
      const dragged = draggable(element);
      await carry(element, 40, 40);
      await fling(element, 40, 10);
      await frame();
      dragged.revert();
      expect([element.getAttributeNames(), [...element.style].sort(), element.style.translate]).toEqual(
        before,
      );
      expect(element.getAnimations()).toEqual([]);
    },
  );

  test('in the run of script that moved it leaves nothing to come', async () => {
    const element = scene();
    const dragged = draggable(element, { onMove: () => dragged.revert() });
    await fling(element, 100);
    await frame();
    expect([element.style.translate, element.getAnimations()]).toEqual(['', []]);
  });

  test.each(['onStart', 'onMove', 'onRelease', 'onSettle'])(
    'from %s leaves no listener, observer or frame',
    async (callback) => {
      const element = scene();
      const spies = [
        [EventTarget.prototype, 'addEventListener', 'removeEventListener'],
        [window, 'addEventListener', 'removeEventListener'],
        [ResizeObserver.prototype, 'observe', 'disconnect'],
      ].flatMap(([holder, ...names]: any[]) => names.map((name) => vi.spyOn(holder, name)));
      const dragged = draggable(element, {
        signal: new AbortController().signal,
        [callback]: () => dragged.stop(),
      });
      await carry(element, 100);
      await frame();
      const calls = spies.map(({ mock }) => [...mock.calls] as unknown[][]);
      const [added, removed] = [0, 1].map((i) => [...calls[i], ...calls[i + 2]]);
      const [observed, disconnected] = calls.slice(4);
      const asked = vi.spyOn(globalThis, 'requestAnimationFrame');
      await frame();
      await frame();
      const frames = asked.mock.calls.length;
      vi.restoreAllMocks();
      const left = added.filter(
        ([type, listener]) => !removed.some((call) => call[0] === type && call[1] === listener),
      );
      expect([added.length > 5, left]).toEqual([true, []]);
      expect([observed.length > 0, disconnected.length, frames]).toEqual([true, 1, 2]);
    },
  );

  test('is what a second drag of the element does to the first', async () => {
    const element = scene();
    const onStart = vi.fn();
    const first = draggable(element, { axis: 'x', onStart });
    const second = draggable(element);
    first.stop();
    await carry(element, 20, 20);
    expect([cornerOf(element), element.style.touchAction, onStart.mock.calls]).toEqual([
      [20, 20],
      'none',
      [],
    ]);
    second.stop();
    expect(element.style.touchAction).toBe('');
  });

  test('comes first with a signal that is aborted', async () => {
    const element = scene();
    const before = element.outerHTML;
    draggable(element, { signal: AbortSignal.abort() });
    await carry(element, 20);
    expect(element.outerHTML).toBe(before);
  });
});

describe('in a scope', () => {
  const CARD = `<div class="table" style="width: 300px"><div class="card" style="width: 100px; height: 50px"></div><p class="count"></p></div>`;

  test('its selectors and those of its callbacks are looked up within the root', async () => {
    const [other, root] = [mount(CARD), mount(CARD)].map((table) => table.parentElement);
    const onSettle = (): unknown => start('.count', { opacity: 0.5 }, { duration: 0 });
    const made = scope(() => drag('.card', { bounds: '.table', onSettle }), { root });
    await carry(root.querySelector('.card'), 900);
    await frame();
    const styles = (holder: HTMLElement): string[] =>
      [...holder.querySelectorAll<HTMLElement>('.card, .count')].map(
        ({ style }) => style.translate + style.opacity,
      );
    expect([styles(other), styles(root)]).toEqual([
      ['', ''],
      ['200px', '0.5'],
    ]);
    made.revert();
    expect(styles(root)).toEqual(['', '']);
  });

  test.each(['before', 'after'])(
    'it is reverted with a tween of x that came %s its first move',
    async (order) => {
      const element = scene();
      const made = scope(() => drag(element));
      const move = () => made.run(() => start(element, { x: 100 }).finish());
      if (order === 'before') move();
      await fling(element, 30);
      if (order === 'after') move();
      made.revert();
      await carry(element, 30);
      expect([element.style.translate, element.style.touchAction, element.getAnimations()]).toEqual([
        '',
        '',
        [],
      ]);
    },
  );

  test('it stops with it, also when it was made later with its signal', async () => {
    const element = scene();
    const made = scope(() => {}, { root: element.parentElement! });
    drag('div', { signal: made.signal });
    await carry(element, 30);
    made.stop();
    await carry(element, 30);
    expect(cornerOf(element)).toEqual([30, 0]);
  });
});

test('of nested drags, the direction decides, and then the inner', async () => {
  const sheet = scene('', '', '<div style="height: 50px"></div>');
  const row = sheet.firstElementChild!;
  const [outer, inner] = [draggable(sheet), draggable(row, { axis: 'x' })];
  await carry(row, 40, 5);
  await carry(row, 5, 40);
  expect([inner.x, inner.y, outer.x, outer.y]).toEqual([40, 0, 5, 40]);
});

test('other buttons and other pointers are ignored', async () => {
  const element = scene();
  const dragged = draggable(element);
  const [right, first, second] = [{ button: 2 }, { pointerId: 1 }, { pointerId: 2 }].map((init) =>
    scriptedPointer(element, init),
  );
  await right.down();
  await right.move(30);
  await first.down();
  await second.down();
  await second.move(90);
  await second.up();
  expect(dragged.x).toBe(0);
  await first.move(20);
  expect(dragged.x).toBe(20);
});

test('a tween of the page takes it over from a throw, and the next drag starts from there', async () => {
  const clock = driveClock();
  const element = scene();
  const onSettle = vi.fn();
  const dragged = draggable(element, { axis: 'x', onSettle });
  await fling(element, 100);
  start(element, { x: '200%', y: 30 });
  clock.advance(9000);
  expect([dragged.x, dragged.y, onSettle.mock.calls]).toEqual([200, 30, []]);
  await carry(element, 10, 10);
  expect(cornerOf(element)).toEqual([210, 30]);
});

test('a callback that throws is reported, and the drag goes on', async () => {
  const element = scene();
  const fail = (): never => {
    throw new Error('broken');
  };
  const dragged = draggable(element, { onStart: fail, onMove: fail, onRelease: fail, snap: 100, keyStep: 0 });
  const reports = await reportsOf(async () => {
    await carry(element, 100);
    await carry(element, 100);
  });
  expect([dragged.x, new Set(reports)]).toEqual([200, new Set(['broken'])]);
});

test('it works in a shadow tree, through a slot of a scaled host', async () => {
  const host = mount('<div><div style="width: 50px; height: 50px"></div></div>');
  host.attachShadow({ mode: 'open' }).innerHTML = '<div style="scale: 0.5"><slot></slot></div>';
  const dragged = draggable(host.firstElementChild);
  await carry(host.firstElementChild, 50);
  expect(dragged.x).toBe(100);
});

test.each<[any, RegExp]>([
  [{ axes: 'x' }, /axes/],
  [{ axis: 'z' }, /axis must be one of x, y/],
  [{ elastic: 2 }, /elastic must be from 0 to 1/],
  [{ elastic: true }, /elastic must be/],
  [{ retention: 1 }, /retention must be below 1/],
  [{ bounds: { minX: 0 } }, /minX/],
  [{ bounds: { left: 10, right: 0 } }, /bounds.right must be a finite number, 10 or more/],
  [{ bounds: { top: '10px' } }, /bounds.top/],
  [{ bounds: null }, /bounds must be/],
  [{ bounds: '.absent' }, /bounds must be one element, not 0/],
  [{ handle: '.absent' }, /handle must be at least one element/],
  [{ snap: 0 }, /snap must be a step above 0/],
  [{ snap: [] }, /snap must be/],
  [{ snap: [0, 100] }, /a number where there is an axis/],
  [{ snap: [{ x: NaN }] }, /x of a snap point/],
  [{ ease: 'nope' }, /nope/],
  [{ onMove: 1 }, /onMove must be a function/],
  [{ signal: {} }, /signal must be an AbortSignal/],
])('%j is refused, and the element is untouched', (options, message) => {
  const element = scene();
  const before = element.outerHTML;
  expect(() => drag(element, options)).toThrow(message);
  expect(element.outerHTML).toBe(before);
});

test('a target must be one element, and a place must be finite', () => {
  mount('<p class="two"></p><p class="two"></p>');
  expect(() => drag('.two')).toThrow(/one element, not 2/);
  expect(() => draggable(scene()).moveTo({ x: NaN })).toThrow(/x of the place to move to/);
});
