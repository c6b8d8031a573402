import { EaseClock, useClock } from '@ease/react/fiber';
import { Canvas } from '@react-three/fiber';
import { createElement as h, Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Box } from 'recipe:react-three-fiber';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

// `EaseClock` reads the time from `performance.now()`, so these tests set it. Frames come by themselves.
let now;
beforeEach(() => {
  now = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => void vi.restoreAllMocks());

async function frames(count = 4) {
  while (count--) await new Promise(requestAnimationFrame);
}

describe.each([
  ['demand', Fragment],
  ['demand', StrictMode],
  ['always', Fragment],
])('with frameloop %s (%#)', (frameloop, Mode) => {
  /** A Canvas. `show` gives its box another x, or with none unmounts the box. */
  async function mount(x) {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = 'width: 64px; height: 64px';
    const root = createRoot(host);
    const found = {};
    const Probe = () => void (found.clock = useClock());
    const onCreated = (state) => (found.state = state);
    const boxOf = () => found.state?.scene.children[0];
    const show = async (to) => {
      const box = to === undefined ? null : h(Box, { x: to });
      root.render(h(Mode, null, h(Canvas, { frameloop, onCreated }, h(EaseClock), h(Probe), box)));
      await expect.poll(() => [!!found.state, !!boxOf()], { timeout: 20_000 }).toEqual([true, !!box]);
      await frames();
    };
    const unmount = () => {
      root.unmount();
      host.remove();
    };
    onTestFinished(unmount);
    await show(x);
    const xAfter = async (time) => {
      now += time;
      await frames();
      return boxOf().position.x;
    };
    return { found, show, unmount, xAfter };
  }

  test('a box is retargeted with no kink, arrives, and lets the clock rest', async () => {
    const { found, show, xAfter } = await mount(2);
    const before = await xAfter(100);
    const turn = await xAfter(1);
    expect(turn - before).toBeGreaterThan(0.005);
    await show(-2);
    expect((await xAfter(1)) - turn).toBeCloseTo(turn - before, 2.5);
    expect([await xAfter(3000), found.clock.active]).toEqual([-2, false]);
  });

  test('an unmounted box keeps no Canvas awake, and the next starts at 0', async () => {
    const { found, show, xAfter } = await mount(2);
    const moved = await xAfter(100);
    await show(undefined);
    expect(found.clock.active).toBe(false);
    const { frame } = found.state.gl.info.render;
    await frames();
    expect(found.state.gl.info.render.frame > frame).toBe(frameloop === 'always');
    now += 2500;
    await show(2);
    expect(await xAfter(0)).toBe(0);
    expect(await xAfter(100)).toBeCloseTo(moved);
  });

  test('a Canvas that is mounted again starts at 0', async () => {
    const first = await mount(2);
    const moved = await first.xAfter(100);
    first.unmount();
    now += 2500;
    const { xAfter } = await mount(2);
    expect(await xAfter(0)).toBe(0);
    expect(await xAfter(100)).toBeCloseTo(moved);
  });
});
