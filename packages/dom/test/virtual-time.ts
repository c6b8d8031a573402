import { animate } from '@ease/core';
import { vi } from 'vitest';
import { FRAME } from '../../core/test/random-programs.js';
import { frame } from './page.js';

/** Lets one frame of virtual time pass, and the microtasks that follow it. */
export async function virtualFrame(): Promise<void> {
  vi.advanceTimersByTime(FRAME);
  await Promise.resolve();
  await Promise.resolve();
}

export async function virtualFrames(count: number): Promise<void> {
  for (let left = count; left > 0; left--) await virtualFrame();
}

/** Runs some work with the frame clock in virtual time. Another playback keeps that clock either busy or asleep. */
export async function inVirtualTime<Result>(work: () => Promise<Result>, isBusy = false): Promise<Result> {
  const real = performance;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  // Code that WebKit has optimised goes on using the real `performance`.
  const fake = Reflect.get(globalThis, 'performance');
  real.now = () => fake.now();
  vi.stubGlobal('requestAnimationFrame', (callback: FrameRequestCallback) =>
    setTimeout(() => callback(performance.now()), FRAME - (performance.now() % FRAME)),
  );
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  const other = animate({ x: 0 }, { x: 1 }, { repeat: Infinity, delay: isBusy ? 0 : 1e9 });
  try {
    await virtualFrame();
    return await work();
  } finally {
    other.stop();
    await virtualFrames(3);
    vi.unstubAllGlobals();
    vi.useRealTimers();
    Reflect.deleteProperty(real, 'now');
  }
}

/** Lets the real frames that earlier tests have asked for go by. */
export async function leaveRealTime(): Promise<void> {
  for (let i = 0; i < 3; i++) await frame();
}

/** Reads an element while its native animations show the virtual present, or `offset` milliseconds from it. */
export function readNow<Result>(element: Element, read: () => Result, offset = 0): Result {
  const playing = element.getAnimations().filter(({ startTime }) => startTime !== null);
  const starts = playing.map(({ startTime }) => startTime as number);
  playing.forEach((animation, i) => {
    animation.currentTime = (performance.now() + offset - starts[i]) * animation.playbackRate;
  });
  const result = read();
  playing.forEach((animation, i) => (animation.startTime = starts[i]));
  return result;
}
