import type { Clock, Playback } from '@ease/core';
import { animate } from '@ease/three';
import { Canvas, type RootState, useFrame } from '@react-three/fiber';
import { createElement as h, type ReactNode, StrictMode } from 'react';
import type { Mesh } from 'three';
import { expect, onTestFinished, test, vi } from 'vitest';
import { complaints, frame, render, SECOND } from '../../test/render.js';
import { EaseClock, useClock, useEase } from '../fiber.js';

/** What a test can see of one Canvas. */
interface View {
  state?: RootState;
  clock?: Clock;
  mesh?: Mesh;
  playback?: Playback;
  /** The mesh's x in each frame. */
  drawn: number[];
}

function Box({ view, x, options }: { view: View; x: number; options?: object }): ReactNode {
  const { ref } = useEase(() => {
    view.mesh = ref.current!;
    view.playback = animate(ref.current!, { position: { x } }, { ...SECOND, ...options });
  }, [x]);
  view.clock = useClock();
  useFrame(() => view.drawn.push(ref.current!.position.x));
  return h('mesh', { ref }, h('boxGeometry'), h('meshBasicMaterial'));
}

function canvas(view: View, content: ReactNode, frameloop: 'demand' | 'never' = 'demand'): ReactNode {
  const onCreated = (state: RootState): void => void (view.state = state);
  const style = { width: 32, height: 32 };
  return h(Canvas, { frameloop, onCreated, style }, h(StrictMode, null, content, h(EaseClock)));
}

const until = (check: () => unknown): Promise<unknown> => vi.waitUntil(check, 60_000);

/** Waits until a Canvas has drawn nothing for some frames, and returns how many it has drawn. */
async function asleep({ state }: View): Promise<number> {
  for (let calm = 0, last = -1; ; await frame()) {
    const { frame: drawn } = state!.gl.info.render;
    calm = drawn === last ? calm + 1 : 0;
    last = drawn;
    if (calm > 4) return drawn;
  }
}

/** Holds `performance.now()` still, and returns a function that moves it. */
function holdTime(): (milliseconds: number) => void {
  let now = Math.round(performance.now());
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());
  return (milliseconds) => (now += milliseconds);
}

test('of two Canvases on demand, only the one that moves is drawn, and only until it arrives', async () => {
  const [one, two]: View[] = [{ drawn: [] }, { drawn: [] }];
  const options = { duration: 100 };
  const both = (x: number): ReactNode =>
    h(
      'div',
      null,
      canvas(one, h(Box, { view: one, x, options })),
      canvas(two, h(Box, { view: two, x: 1, options })),
    );
  const { show } = render(both(1));
  await until(() => one.drawn.at(-1) === 1 && two.drawn.at(-1) === 1);
  expect(one.clock).not.toBe(two.clock);
  await asleep(one);
  await asleep(two);
  one.drawn.length = 0;
  show(both(3));
  await until(() => one.drawn.length);
  // The render of its parent may have cost the other a frame.
  const resting = await asleep(two);
  await until(() => one.drawn.at(-1) === 3);
  await asleep(one);
  expect([one.drawn[0], await asleep(two), one.clock!.active]).toEqual([1, resting, false]);
});

test('a seek and a revert each redraw a Canvas that is asleep', async () => {
  const view: View = { drawn: [] };
  render(canvas(view, h(Box, { view, x: 4, options: { paused: true } })));
  await until(() => view.state && view.drawn.length);
  await asleep(view);
  view.playback!.seek(250);
  await asleep(view);
  expect(view.drawn.at(-1)).toBe(1);
  view.playback!.revert();
  await asleep(view);
  expect(view.drawn.at(-1)).toBe(0);
});

test.each(['mesh', 'Canvas'])(
  'a %s that is mounted again after a while starts at the start',
  async (part) => {
    const wait = holdTime();
    const view: View = { drawn: [] };
    const whole = canvas(view, h(Box, { view, x: 4 }));
    const { show } = render(whole);
    await until(() => view.state && view.drawn.length);
    wait(500);
    await until(() => view.drawn.at(-1) === 2);
    const { mesh, clock } = view;
    show(part === 'mesh' ? canvas(view, null) : null);
    await until(() => !clock!.active);
    await asleep(view);
    expect(mesh!.position.x).toBe(0);

    wait(2500);
    view.drawn.length = 0;
    show(whole);
    await until(() => view.drawn.length > 1);
    wait(250);
    await until(() => view.drawn.at(-1));
    expect([view.drawn[0], view.drawn.at(-1)]).toEqual([0, 1]);
  },
);

test('a Canvas that is advanced by hand gives the time', async () => {
  const view: View = { drawn: [] };
  render(canvas(view, h(Box, { view, x: 4 }), 'never'));
  await until(() => view.state && view.mesh);
  for (const seconds of [0.25, 0.5, 2]) view.state!.advance(seconds);
  expect(view.drawn).toEqual([1, 2, 4]);
});

test('a Canvas with no EaseClock is warned of, once', async () => {
  const logged = complaints();
  const [bare, driven]: View[] = [{ drawn: [] }, { drawn: [] }];
  const boxes = [1, 2].map((x) => h(Box, { view: bare, x, key: x }));
  render(
    h(
      'div',
      null,
      h(Canvas, { style: { height: 32 } }, boxes),
      canvas(driven, h(Box, { view: driven, x: 1 })),
    ),
  );
  await until(() => bare.drawn.length && driven.drawn.length);
  expect(logged.filter((message) => message.includes('<EaseClock />'))).toHaveLength(
    import.meta.env.EASE_PRODUCTION ? 0 : 1,
  );
});
