import { type Clock, createClock } from '@ease/core';
import { useFrame, useStore } from '@react-three/fiber';
import { useLayoutEffect } from 'react';
import { noteDriven } from './hints/undriven.js';

const clocks = /* @__PURE__ */ new WeakMap<object, Clock>();

/** The clock of the Canvas around this component. A new Canvas has a new one, so the time between does not count. */
export function useClock(): Clock {
  const canvas = useStore();
  if (!clocks.has(canvas)) clocks.set(canvas, createClock());
  return clocks.get(canvas)!;
}

/** Before the frame callbacks of users, which then see this frame's values. Only one above 0 takes over drawing. */
const PRIORITY = -1000;

/** Moves the clock of its Canvas before each frame, and asks for frames while they are needed. One for each Canvas. */
export function EaseClock(): null {
  const canvas = useStore();
  const clock = useClock();

  useLayoutEffect(() => {
    const redraw = (): void => canvas.getState().invalidate();
    const removers = [clock.onWake(redraw), clock.onWrite(redraw)];
    noteDriven(clock);
    // The components before this one have started already.
    redraw();
    return () => removers.forEach((remove) => remove());
  }, [canvas, clock]);

  useFrame(({ frameloop, invalidate }, seconds) => {
    // Whoever calls `advance` gives the time, as to record a video. Otherwise it would count the time spent idle.
    if (frameloop === 'never') clock.advance(Math.max(0, 1000 * seconds));
    else clock.tick(performance.now());
    if (clock.active) invalidate();
  }, PRIORITY);

  return null;
}
