import { describe, expect, test, vi } from 'vitest';
import { cornerOf, draggable, driveClock, scene } from '../../test/dragging.js';
import { middleOf, mouse, pressKey, touch } from '../../test/input.js';
import { expectNear, frame, isChromium, mount } from '../../test/page.js';

const STILL = { retention: 0 };

describe('a real mouse', () => {
  test('has moved the element by the time its event has been through the page', async () => {
    const element = scene('transition: all 5s');
    const dragged = draggable(element, STILL);
    const seen: number[][] = [];
    await mouse.down(element);
    element.addEventListener('pointermove', () => seen.push(cornerOf(element)));
    await mouse.by(30, 10);
    await mouse.by(40, 50);
    await mouse.up();
    expect(seen.at(0)).toEqual([30, 10]);
    expect(seen.at(-1)).toEqual([70, 60]);
    expect([dragged.x, dragged.y, ...cornerOf(element)]).toEqual([70, 60, 70, 60]);
    await mouse.by(20);
    expect(dragged.x).toBe(70);
  });

  test('clicks a button inside if it moves by 2 px, not if it moves by 20, and again afterwards', async () => {
    const element = scene('', '', '<button style="width: 80px; height: 80px"></button>');
    const button = element.querySelector('button')!;
    const dragged = draggable(element, STILL);
    const clicks: unknown[] = [];
    element.parentElement!.addEventListener('click', ({ target }) => clicks.push(target));
    for (const [travel, count, x] of [
      [2, 1, 0],
      [20, 1, 20],
      [0, 2, 20],
    ]) {
      await mouse.down(button);
      await mouse.by(travel);
      await mouse.up();
      expect([clicks.length, dragged.x]).toEqual([count, x]);
    }
    expect(clicks).toEqual([button, button]);
  });

  test('clicks nothing behind when it is let go beyond the bounds', async () => {
    const element = scene();
    const onClick = vi.fn();
    element.parentElement!.addEventListener('click', onClick);
    draggable(element, { bounds: { right: 10 } });
    await mouse.down(element);
    await mouse.by(20);
    await mouse.by(200);
    await mouse.up();
    expect(onClick).not.toHaveBeenCalled();
  });

  test('selects text in a field inside, and drags nothing', async () => {
    const element = scene('', '', '<input value="some words to select" style="width: 90px">');
    const input = element.querySelector('input')!;
    const dragged = draggable(element);
    await mouse.down([8, middleOf(input)[1]]);
    await mouse.by(30);
    await mouse.by(30);
    await mouse.up();
    expect(dragged.x).toBe(0);
    expect(input.selectionEnd! - input.selectionStart!).toBeGreaterThan(3);
  });

  test.each([
    ['text', '<p style="margin: 0; font-size: 30px">some words to drag by</p>'],
    ['a link', '<a href="#gone" style="display: block; height: 100px">link</a>'],
  ])('drags it by %s, which is not selected, followed or dragged out', async (_, content) => {
    const element = scene('', '', content);
    const dragged = draggable(element, { ...STILL, bounds: { right: 40 } });
    await mouse.down([20, 15]);
    for (let step = 0; step < 3; step++) await mouse.by(20, 10);
    await mouse.up();
    expect([dragged.x, dragged.y, String(getSelection()), location.hash]).toEqual([40, 30, '', '']);
  });

  test('drags only by the handle', async () => {
    const element = scene('', '', '<div class="grip" style="height: 20px"></div>');
    const dragged = draggable(element, { ...STILL, handle: '.grip' });
    for (const [from, x] of [
      [element, 0],
      [element.firstElementChild!, 30],
    ] as const) {
      await mouse.down(from);
      await mouse.by(30);
      await mouse.up();
      expect(dragged.x).toBe(x);
    }
  });

  test('keeps hold of an element that is moved in the document', async () => {
    const element = scene();
    const parent = element.parentElement!;
    parent.insertAdjacentHTML('beforeend', '<div style="height: 40px"></div>');
    const onRelease = vi.fn();
    const dragged = draggable(element, { ...STILL, onRelease });
    await mouse.down(element);
    await mouse.by(0, 30);
    parent.append(element);
    await frame();
    expect([cornerOf(element), dragged.y]).toEqual([[0, 30], -10]);
    await mouse.by(0, 30);
    await mouse.up();
    expect([cornerOf(element), onRelease.mock.calls.length]).toEqual([[0, 60], 1]);
  });

  test('is called off by Escape, which sends the element back', async () => {
    const clock = driveClock();
    const element = scene();
    const onRelease = vi.fn();
    const onClick = vi.fn();
    element.parentElement!.addEventListener('click', onClick);
    draggable(element, { onRelease });
    await mouse.down(element);
    await mouse.by(30, 20);
    await pressKey('Escape');
    await mouse.by(5);
    await mouse.up();
    clock.finishAll();
    expect(onRelease.mock.calls).toMatchObject([[{ x: 30, landing: { x: 0, y: 0 } }]]);
    expect(cornerOf(element)).toEqual([0, 0]);
    expect(onClick).not.toHaveBeenCalled();
  });
});

describe('real keys', () => {
  test('reach it by Tab, and move it a step for each press, however fast they come', async () => {
    const clock = driveClock();
    const before = mount('<input>');
    const element = scene();
    const dragged = draggable(element, { bounds: { top: 0 } });
    before.focus();
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowDown']) await pressKey(key);
    clock.finishAll();
    expect([dragged.x, dragged.y]).toEqual([40, 20]);
  });

  test.each([
    ['a list', [0, 70, 80, 300], [70, 80, 300, 300]],
    ['a step', 120, [120, 240, 300, 300]],
    ['a function', ({ x }: { x: number }) => Math.round(x / 150) * 150, [150, 300, 300, 300]],
  ])('go from each snap point of %s to the next', async (_, snap, stops) => {
    const clock = driveClock();
    const element = scene();
    const dragged = draggable(element, { axis: 'x', snap, bounds: { right: 300 } });
    element.focus();
    for (const stop of stops) {
      await pressKey('ArrowRight');
      clock.finishAll();
      expect(dragged.x).toBe(stop);
    }
  });

  test('move it the way they point on screen, in a parent that is turned', async () => {
    const clock = driveClock();
    const element = scene('', 'rotate: 90deg; height: 500px');
    const [x, y] = cornerOf(element);
    draggable(element, { keyStep: 50 });
    element.focus({ preventScroll: true });
    await pressKey('ArrowDown');
    clock.finishAll();
    expectNear(cornerOf(element), [x, y + 50]);
  });

  test('are left to a field inside, and to the page across the axis', async () => {
    const element = scene('', '', '<input>');
    const onStart = vi.fn();
    const prevented: boolean[] = [];
    element.parentElement!.addEventListener('keydown', (event) => prevented.push(event.defaultPrevented));
    draggable(element, { axis: 'x', onStart });
    element.querySelector('input')!.focus();
    await pressKey('ArrowRight');
    element.focus();
    await pressKey('ArrowUp');
    expect([prevented, onStart.mock.calls]).toEqual([[false, false], []]);
  });
});

describe.runIf(isChromium)('a real finger', () => {
  async function swipe([x, y]: number[], right: number, down: number): Promise<void> {
    const start = Date.now();
    await touch('Start', { 0: [x, y] }, start);
    for (let step = 1; step <= 5; step++)
      await touch('Move', { 0: [x + (right * step) / 5, y + (down * step) / 5] }, start + step * 10);
    await touch('End', {}, start + 50);
  }

  test('throws it at its own speed', async () => {
    const element = scene();
    const onRelease = vi.fn();
    draggable(element, { onRelease });
    await swipe([50, 50], 100, 50);
    const [[{ x, y, velocity }]] = onRelease.mock.calls;
    expect([x, y]).toEqual([100, 50]);
    expectNear([velocity.x, velocity.y], [2000, 1000], 50);
  });

  test('drags along the axis, and scrolls across it', async () => {
    const element = scene('height: 900px', 'overflow: auto');
    const scroller = element.parentElement!;
    const onStart = vi.fn();
    const dragged = draggable(element, { ...STILL, axis: 'x', onStart });
    await swipe([50, 200], 100, -20);
    expect([dragged.x, dragged.y, scroller.scrollTop]).toEqual([100, 0, 0]);
    await swipe([150, 250], 50, -150);
    await expect.poll(() => scroller.scrollTop).toBeGreaterThan(50);
    expect([dragged.x, onStart.mock.calls.length]).toEqual([100, 1]);
  });

  test.each([undefined, 'x'] as const)('is not disturbed by a second finger, with axis %s', async (axis) => {
    const element = scene();
    const onRelease = vi.fn();
    const dragged = draggable(element, { ...STILL, axis, onRelease });
    await touch('Start', { 0: [20, 20] });
    await touch('Move', { 0: [50, 20] });
    await touch('Start', { 0: [50, 20], 1: [90, 80] });
    await touch('Move', { 0: [50, 20], 1: [190, 180] });
    await touch('End', { 1: [190, 180] });
    expect([dragged.x, dragged.y, onRelease.mock.calls.length]).toEqual([30, 0, 0]);
    await touch('Move', { 0: [80, 20] });
    await touch('End', {});
    expect([dragged.x, onRelease.mock.calls.length]).toEqual([60, 1]);
  });

  test('taps a button inside, also just after a drag', async () => {
    const element = scene('', '', '<button style="width: 100px; height: 100px"></button>');
    const onClick = vi.fn();
    element.firstElementChild!.addEventListener('click', onClick);
    draggable(element, STILL);
    await touch('Start', { 0: [50, 50] });
    await touch('Move', { 0: [100, 50] });
    await touch('End', {}, Date.now() + 300);
    await touch('Start', { 0: [100, 50] }, Date.now() + 900);
    await touch('End', {}, Date.now() + 950);
    await expect.poll(() => onClick.mock.calls.length).toBe(1);
  });
});
