import { type Clock, createClock, linear, setDefaultClock } from '@ease/core';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished, vi } from 'vitest';

/** Linear, and one second long. */
export const SECOND = { duration: 1000, ease: linear };

export const frame = (): Promise<number> => new Promise(requestAnimationFrame);

export const numberOf = (element: Element, name: string): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(name)) || 0;

export function addHost(): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  return host;
}

/** Renders at once. `show` renders again, and `show(null)` unmounts. */
export function render(first: ReactNode): { host: HTMLElement; show: (node: ReactNode) => void } {
  const host = addHost();
  const root = createRoot(host);
  const show = (node: ReactNode): void => flushSync(() => root.render(node));
  onTestFinished(() => root.unmount());
  show(first);
  return { host, show };
}

/** Makes a clock that the test moves the default. */
export function stepTime(): Clock {
  const clock = createClock();
  setDefaultClock(clock);
  onTestFinished(() => setDefaultClock());
  return clock;
}

/** All that is logged as a warning or an error during this test. */
export function complaints(): string[] {
  const logged: string[] = [];
  for (const method of ['warn', 'error'] as const) {
    const spy = vi.spyOn(console, method).mockImplementation((...words) => void logged.push(words.join(' ')));
    onTestFinished(() => spy.mockRestore());
  }
  return logged;
}
