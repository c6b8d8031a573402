import { decay, linear } from '@ease/core';
import { describe, expect, test, vi } from 'vitest';
import { carry, cornerOf, draggable, driveClock, fling, scene } from '../../test/dragging.js';
import { scriptedPointer } from '../../test/input.js';
import { css, expectNear, frame, numbersIn } from '../../test/page.js';
import type { DragOptions } from '../index.js';

/** A box whose throws play on a driven clock, and what its callbacks have heard. */
function setUp(options: DragOptions = {}) {
  const clock = driveClock();
  const element = scene();
  const heard = { onStart: vi.fn(), onMove: vi.fn(), onRelease: vi.fn(), onSettle: vi.fn() };
  return { clock, element, ...heard, dragged: draggable(element, { ...heard, ...options }) };
}

describe('the velocity of a release', () => {
  test.each([
    ['a still hold', 0],
    ['a trembling hold', 0.4],
  ])('is that of the last movement, after %s', async (_, tremble) => {
    const { element, onRelease } = setUp();
    const pointer = scriptedPointer(element);
    await pointer.down();
    if (tremble) await pointer.move(tremble, 0, 500);
    else pointer.wait(500);
    await pointer.move(100);
    await pointer.up();
    const [[{ x, velocity, landing }]] = onRelease.mock.calls;
    expectNear([velocity.x, velocity.y, landing.x], [2000, 0, x + decay({ velocity: 2000 }).distance], 1);
  });

  test('is 0 after a rest', async () => {
    const { element, onRelease, onSettle } = setUp();
    await fling(element, 100, 0, 200);
    expect(onRelease.mock.calls).toEqual([
      [{ x: 100, y: 0, velocity: { x: 0, y: 0 }, landing: { x: 100, y: 0 } }],
    ]);
    expect(onSettle.mock.calls).toEqual([[{ x: 100, y: 0 }]]);
  });

  test('is 0 when the browser takes the pointer away, and it still snaps', async () => {
    const { clock, element, dragged } = setUp({ snap: 80 });
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(100);
    await pointer.cancel();
    clock.finishAll();
    expect(dragged.x).toBe(80);
  });

  test('is in the units of x and y', async () => {
    const { element, onRelease } = setUp();
    element.parentElement!.style.cssText += 'scale: 0.5; rotate: 90deg';
    await fling(element, 0, 100);
    const [[{ velocity }]] = onRelease.mock.calls;
    expectNear([velocity.x, velocity.y], [4000, 0]);
  });
});

describe('a throw', () => {
  test.each<[string, DragOptions, number]>([
    ['free', {}, 1098.8],
    ['towards a bound', { bounds: { right: 400 } }, 400],
    ['towards a near bound', { bounds: { right: 150 } }, 150],
    ['to a snap point ahead', { snap: 500 }, 1000],
    ['to a snap point at a bound', { snap: 500, bounds: { right: 150 } }, 150],
    ['to a snap point behind', { snap: () => ({ x: 0 }), bounds: { right: 150 } }, 0],
    ['with more friction', { retention: 0.01 }, 534.3],
    ['with an easing of its own', { ease: linear }, 1098.8],
  ])('that is %s leaves at the speed of the pointer, and keeps within bounds', async (_, options, end) => {
    const { clock, element, dragged, onSettle } = setUp(options);
    await fling(element, 100);
    clock.advance(0.2);
    expectNear([dragged.x], [100.4], 0.01);
    let furthest = 0;
    while (clock.active) {
      clock.advance(20);
      furthest = Math.max(furthest, cornerOf(element)[0]);
    }
    expectNear(cornerOf(element), [end, 0], 0.1);
    expect(furthest).toBeLessThanOrEqual(((options.bounds as any)?.right ?? Infinity) + 0.05);
    expect(onSettle).toHaveBeenCalledOnce();
  });

  test('passes an elastic bound and comes back', async () => {
    const { clock, element, dragged } = setUp({ bounds: { right: 110 }, elastic: 1 });
    await fling(element, 100);
    clock.advance(60);
    expect(dragged.x).toBeGreaterThan(130);
    clock.finishAll();
    expect(dragged.x).toBe(110);
  });

  test('slides along a bound that it is pressed against', async () => {
    const { clock, element, dragged } = setUp({ bounds: { right: 50 } });
    await fling(element, 100, 50);
    clock.advance(100);
    expect([dragged.x, dragged.y > 130]).toEqual([50, true]);
  });

  test('plays natively, with no script and no write in its frames', async () => {
    const element = scene();
    const dragged = draggable(element, { bounds: { right: 400 } });
    const pointer = scriptedPointer(element);
    await pointer.down();
    for (let count = 0; count < 5; count++) {
      await frame();
      await pointer.move(20, 6, 10);
    }
    await pointer.up();
    expect(element.getAnimations()).toHaveLength(1);
    for (let count = 0; count < 4; count++) await frame();
    const [animation, ...others] = element.getAnimations();
    expect([animation.playState, others]).toEqual(['running', []]);
    const [inline, { x, y }] = [element.style.cssText, dragged];
    const asked = vi.spyOn(globalThis, 'requestAnimationFrame');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(asked).not.toHaveBeenCalled();
    asked.mockRestore();
    await frame();
    expect([element.style.cssText, dragged.x > x, dragged.y > y]).toEqual([inline, true, true]);
  });

  test('on the frame clock measures its bounds rightly in mid-flight', async () => {
    const element = scene();
    const onRelease = vi.fn();
    const dragged = draggable(element, {
      bounds: element.parentElement!,
      keyStep: 900,
      ease: 'linear',
      onRelease,
    });
    void dragged.moveTo({ x: 300 });
    while (dragged.x < 150) await frame();
    element.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    expect(onRelease.mock.calls[0][0].landing).toEqual({ x: 400, y: 0 });
  });

  test('on the frame clock is caught where it is on screen', async () => {
    const element = scene();
    const dragged = draggable(element);
    await fling(element, 100, 30);
    while (dragged.x < 150) await frame();
    const pointer = scriptedPointer(element);
    // WebKit's time runs on within a task, so it is seen on both sides of the press.
    const [before] = numbersIn(css(element, 'translate'));
    void pointer.down();
    const [after] = numbersIn(css(element, 'translate'));
    await frame();
    await pointer.up();
    await frame();
    expectNear([cornerOf(element)[0]], [(before + after) / 2], (after - before) / 2 + 0.05);
    expect(element.getAnimations()).toEqual([]);
  });

  test.each([
    ['stays', undefined, 240],
    ['goes to the nearest snap point', [0, 500], 0],
  ])('that is caught and let go %s', async (_, snap, end) => {
    const { clock, element, dragged, onStart, onSettle } = setUp({ axis: 'x', snap, ease: linear });
    await fling(element, 100);
    while (dragged.x < 240) clock.advance(0.2);
    const pointer = scriptedPointer(element);
    await pointer.down();
    clock.advance(1000);
    expectNear([dragged.x], [240], 0.5);
    await pointer.up();
    clock.finishAll();
    expectNear([dragged.x], [end], 0.5);
    expect([onStart.mock.calls.length, onSettle.mock.calls.length]).toEqual([2, 1]);
  });

  test('is told to onMove once in each frame', async () => {
    const { clock, element, dragged, onMove } = setUp();
    await fling(element, 100, 100);
    onMove.mockClear();
    clock.advance(16);
    expect(onMove.mock.calls).toEqual([[{ x: dragged.x, y: dragged.y }]]);
  });

  test.each<[DragOptions, number]>([
    [{}, 100],
    [{ snap: 500 }, 1000],
  ])('under reduced motion, with %j, is at %d at once', async (options, end) => {
    const reduced = vi.spyOn(globalThis, 'matchMedia').mockReturnValue({ matches: true } as MediaQueryList);
    const element = scene();
    draggable(element, options);
    await fling(element, 100);
    reduced.mockRestore();
    expect(cornerOf(element)).toEqual([end, 0]);
  });
});

describe('snapping', () => {
  test.each<[string, DragOptions, number[]]>([
    ['a grid', { snap: 50 }, [150, 50]],
    ['a grid that ends at a bound', { snap: 100, bounds: { right: 140 } }, [140, 100]],
    [
      'points',
      {
        snap: [
          { x: 130, y: 200 },
          { x: 100, y: 50 },
        ],
      },
      [100, 50],
    ],
    ['a line', { snap: [{ y: 0 }, { x: 300 }] }, [130, 0]],
    ['numbers on an axis', { axis: 'y', snap: [0, 100] }, [0, 100]],
    ['a function', { snap: ({ x, y }) => ({ x: y, y: x }) }, [60, 130]],
    ['a function that declines', { snap: () => undefined }, [130, 60]],
  ])('lands on %s', async (_, options, end) => {
    const { clock, element, onRelease } = setUp(options);
    await carry(element, 130, 60);
    clock.finishAll();
    expect(cornerOf(element)).toEqual(end);
    expect(Object.values(onRelease.mock.calls[0][0].landing)).toEqual(end);
  });
});

describe('moveTo', () => {
  test('lands as a drag would, keeps the goal of the other axis, and says how it ended', async () => {
    const { clock, dragged, onStart, onSettle } = setUp({ snap: 50, bounds: { right: 200 } });
    const first = dragged.moveTo({ x: 900 });
    clock.advance(50);
    const second = dragged.moveTo({ y: 60 });
    clock.advance(2000);
    expect([await first, await second]).toEqual(['stopped', 'finished']);
    expect([onStart.mock.calls, onSettle.mock.calls]).toEqual([[], [[{ x: 200, y: 50 }]]]);
  });

  test('from onRelease keeps the speed of the throw', async () => {
    const { clock, element, dragged, onRelease, onSettle } = setUp();
    onRelease.mockImplementation(() => dragged.moveTo({ x: 0 }));
    await fling(element, 100);
    clock.advance(1);
    expectNear([dragged.x], [102], 0.1);
    clock.finishAll();
    expect(onSettle.mock.calls).toEqual([[{ x: 0, y: 0 }]]);
  });

  test('from onSettle makes no endless loop', async () => {
    const { clock, element, dragged, onSettle } = setUp();
    onSettle.mockImplementation(() => dragged.moveTo({ x: 0 }));
    await carry(element, 100);
    for (let count = 0; count < 4; count++) clock.advance(2000);
    expect([dragged.x, onSettle.mock.calls.length]).toEqual([0, 2]);
  });

  test('does not take it out of the hand', async () => {
    const { element, dragged } = setUp();
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(50);
    expect([await dragged.moveTo({ x: 0 }), dragged.x]).toEqual(['stopped', 50]);
  });
});
