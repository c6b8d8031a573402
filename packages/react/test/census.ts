import { onTestFinished, vi } from 'vitest';

/** Counts the listeners, observers, timers and frame requests that are made from now on and not yet given up. */
export function takeCensus(): () => Record<string, number> {
  let listeners: [target: unknown, type: string, listener: unknown, signal?: AbortSignal][] = [];
  const observed = new Map<object, Set<unknown>>();
  const waits = new Set<string>();
  onTestFinished(() => void vi.restoreAllMocks());

  function after(holder: any, name: string, note: (self: any, ...given: any[]) => void): void {
    const own = holder[name];
    vi.spyOn(holder, name).mockImplementation(function (this: unknown, ...given: unknown[]) {
      note(this ?? window, ...given);
      return own.apply(this, given);
    });
  }

  const forget = (...entry: unknown[]): void => {
    listeners = listeners.filter((each) => [0, 1, 2].some((i) => each[i] !== entry[i]));
  };
  after(EventTarget.prototype, 'removeEventListener', forget);
  after(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
    forget(target, type, listener);
    // Those of an animation go with it, and animations are counted.
    if (!(target instanceof Animation)) listeners.push([target, type, listener, options?.signal]);
  });

  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    after(prototype, 'observe', (self, node) =>
      observed.set(self, (observed.get(self) ?? new Set()).add(node)),
    );
    after(prototype, 'disconnect', (self) => observed.delete(self));
    if ('unobserve' in prototype)
      after(prototype, 'unobserve', (self, node) => observed.get(self)?.delete(node));
  }

  for (const [ask, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ] as const) {
    const own: any = window[ask];
    vi.spyOn(window as any, ask).mockImplementation((callback: any, delay) => {
      const id = own((time: number) => (waits.delete(ask + id), callback(time)), delay);
      waits.add(ask + id);
      return id;
    });
    after(window, cancel, (_, id) => waits.delete(ask + id));
  }

  return () => ({
    listeners: listeners.filter(([, , , signal]) => !signal?.aborted).length,
    observers: [...observed.values()].filter(({ size }) => size).length,
    waits: waits.size,
    animations: document.getAnimations().length,
  });
}
