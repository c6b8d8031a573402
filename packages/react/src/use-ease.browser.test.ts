import { type Playback, scope, spring } from '@ease/core';
import { animate } from '@ease/dom';
import {
  createElement as h,
  lazy,
  type ReactNode,
  StrictMode,
  Suspense,
  useLayoutEffect,
  version,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Hero } from '../test/hero.js';
import { addHost, complaints, frame, numberOf, render, SECOND, stepTime } from '../test/render.js';
import { type Eased, useEase } from './index.js';

declare const REACT_VERSION: string;

interface BarProps {
  setup?: Parameters<typeof useEase>[0];
  deps?: unknown[];
  onRender?: (eased: Eased<HTMLDivElement>) => void;
  children?: ReactNode;
}

function Bar({ setup, deps, onRender, children }: BarProps): ReactNode {
  const eased = useEase(setup, deps);
  onRender?.(eased);
  return h('div', { ref: eased.ref }, h('p', { className: 'bar' }), children);
}

const strict = (node: ReactNode): ReactNode => h(StrictMode, null, node);
const barIn = (host: Element): HTMLElement => host.querySelector('.bar')!;

test('this is the React that the project is named for', () => {
  expect(version.split('.')[0]).toBe(REACT_VERSION);
});

test('Strict Mode leaves one playback, which starts from the original', () => {
  const clock = stepTime();
  const playbacks: Playback[] = [];
  const { host } = render(
    strict(h(Bar, { setup: () => playbacks.push(animate('.bar', { opacity: 0 }, SECOND)) })),
  );
  clock.advance(500);
  expect(playbacks.map(({ state }) => state)).toEqual(['stopped', 'running']);
  expect(numberOf(barIn(host), 'opacity')).toBeCloseTo(0.5);
});

test('the first frame shows the first keyframe, and unmounting leaves the element as it was', async () => {
  const { host, show } = render(
    strict(h(Bar, { setup: () => animate('.bar', { opacity: [0, 1] }, { delay: 60_000 }) })),
  );
  const bar = barIn(host);
  await frame();
  expect(numberOf(bar, 'opacity')).toBe(0);
  show(null);
  expect([bar.outerHTML, document.getAnimations()]).toEqual(['<p class="bar"></p>', []]);
});

test('selectors reach only its own elements, and none while its root is not rendered', () => {
  const clock = stepTime();
  complaints();
  function Closed(): ReactNode {
    const { ref } = useEase(() => animate('.bar', { y: 100 }, SECOND));
    return ref && null;
  }
  const moving = h(Bar, { setup: () => animate('.bar', { x: 100 }, SECOND) });
  const { host } = render(h('div', null, h(Bar), moving, h(Closed)));
  clock.advance(500);
  const bars = [...host.querySelectorAll('.bar')];
  expect(bars.map((bar) => getComputedStyle(bar).translate)).toEqual(['none', '50px']);
});

test('a component that takes no ref looks in the document', () => {
  const clock = stepTime();
  const Bare = (): ReactNode => (
    useEase(() => animate('.bar', { x: 100 }, SECOND)),
    h('p', { className: 'bar' })
  );
  const { host } = render(h(Bare));
  clock.advance(500);
  expect(numberOf(barIn(host), 'translate')).toBe(50);
});

test('new deps go on from the present value, after the clean-up, and other renders do nothing', () => {
  const clock = stepTime();
  const log: string[] = [];
  const at = (x: number): ReactNode =>
    h(Bar, {
      setup() {
        log.push(`to ${x}`);
        animate('.bar', { x }, SECOND);
        return () => log.push('clean');
      },
      deps: [x],
    });
  const { host, show } = render(at(100));
  const bar = barIn(host);
  const xAfter = (time: number): number => (clock.advance(time), numberOf(bar, 'translate'));
  expect(xAfter(500)).toBe(50);
  show(at(200));
  show(at(200));
  expect([0, 500, 500].map(xAfter)).toEqual([50, 125, 200]);
  show(null);
  expect([log, bar.getAttribute('style')]).toEqual([['to 100', 'clean', 'to 200', 'clean'], null]);
});

test('a spring keeps its velocity across new deps', () => {
  const clock = stepTime();
  const at = (x: number): ReactNode =>
    strict(h(Bar, { setup: () => animate('.bar', { x }, { ease: spring({ duration: 600 }) }), deps: [x] }));
  const { host, show } = render(at(200));
  const xAfter = (time: number): number => (clock.advance(time), numberOf(barIn(host), 'translate'));
  const [before, turn] = [xAfter(100), xAfter(0.2)];
  show(at(-200));
  expect((xAfter(0.2) - turn) / (turn - before)).toBeCloseTo(1, 1);
});

test('a delayed tween of older deps does not come back, and an endless one ends', async () => {
  const clock = stepTime();
  const at = (isBusy: boolean): ReactNode =>
    h(Bar, {
      setup() {
        animate('.bar', { x: isBusy ? 100 : 0 }, { ...SECOND, delay: isBusy ? 2000 : 0 });
        if (isBusy) animate('.bar', { opacity: 0 }, { ...SECOND, repeat: Infinity });
      },
      deps: [isBusy],
    });
  const { host, show } = render(at(true));
  clock.advance(500);
  show(at(false));
  await Promise.resolve();
  clock.advance(5000);
  const bar = barIn(host);
  expect([numberOf(bar, 'translate'), numberOf(bar, 'opacity'), clock.active]).toEqual([0, 1, false]);
});

test('a wrapped handler belongs to the component through new deps, and starts nothing once it is gone', () => {
  const clock = stepTime();
  const wraps = new Set<Eased<never>['wrap']>();
  const at = (n: number): ReactNode => strict(h(Bar, { deps: [n], onRender: ({ wrap }) => wraps.add(wrap) }));
  const { host, show } = render(at(1));
  const bar = barIn(host);
  const wrap = [...wraps].at(-1)!;
  wrap(() => animate('.bar', { x: 100 }, { ...SECOND, repeat: Infinity }))();
  wraps.clear();
  show(at(2));
  clock.advance(500);
  expect([numberOf(bar, 'translate'), [...wraps]]).toEqual([50, [wrap]]);
  show(null);
  expect(wrap(() => animate(bar, { x: [5, 9] }))().state).toBe('stopped');
  expect([bar.getAttribute('style'), clock.active]).toEqual([null, false]);
});

test.each([false, true])('a child may call a handler as it mounts (Strict Mode: %s)', (isStrict) => {
  const clock = stepTime();
  function Child({ onMount }: { onMount: () => void }): ReactNode {
    useLayoutEffect(() => {
      onMount();
    }, []);
    return null;
  }
  function Parent(): ReactNode {
    const { wrap } = useEase();
    return h(Child, { onMount: wrap(() => animate(document.body, { '--n': [0, 100] }, SECOND)) });
  }
  const { show } = render(isStrict ? strict(h(Parent)) : h(Parent));
  clock.advance(500);
  const shown = numberOf(document.body, '--n');
  show(null);
  expect([shown, clock.active]).toEqual([50, false]);
});

test.each(['before', 'after'])(
  'a tween with the signal that starts %s unmounting leaves nothing',
  async (when) => {
    const clock = stepTime();
    const { promise, resolve } = Promise.withResolvers<void>();
    const { host, show } = render(
      h(Bar, {
        async setup({ signal }) {
          await promise;
          animate(bar, { x: [50, 100] }, { ...SECOND, signal });
        },
      }),
    );
    const bar = barIn(host);
    if (when === 'after') show(null);
    resolve();
    await frame();
    clock.advance(500);
    expect(bar.style.translate).toBe(when === 'after' ? '' : '75px');
    show(null);
    expect([bar.getAttribute('style'), clock.active]).toEqual([null, false]);
  },
);

test('a component that mounts within the handler of a scope outlives that scope', () => {
  const clock = stepTime();
  const other = scope(() => {});
  const { host } = other.run(() => render(h(Bar, { setup: () => animate('.bar', { x: 100 }, SECOND) })));
  other.revert();
  clock.advance(500);
  expect(numberOf(barIn(host), 'translate')).toBe(50);
});

test('it is reverted while Suspense hides it, and works again when it is shown', async () => {
  const clock = stepTime();
  const logged = complaints();
  const { promise, resolve } = Promise.withResolvers<{ default: () => null }>();
  const Late = lazy(() => promise);
  let eased!: Eased<HTMLDivElement>;
  const props: BarProps = {
    setup: () => animate('.bar', { x: 100 }, SECOND),
    onRender: (each) => (eased = each),
  };
  const tree = (child: ReactNode): ReactNode => h(Suspense, { fallback: 'wait' }, h(Bar, props), child);
  const { host, show } = render(tree(null));
  const bar = barIn(host);
  clock.advance(500);
  show(tree(h(Late)));
  expect([host.textContent, bar.getAttribute('style'), clock.active]).toEqual(['wait', null, false]);
  resolve({ default: () => null });
  await vi.waitFor(() => expect(host.textContent).toBe(''), 20_000);
  eased.wrap(() => animate('.bar', { opacity: 0 }, SECOND))();
  clock.advance(250);
  expect([numberOf(bar, 'translate'), numberOf(bar, 'opacity'), logged]).toEqual([25, 0.75, []]);
});

test('a server renders it and the browser hydrates it, with no warning from either', async () => {
  const server = new Worker(new URL('../test/server.ts', import.meta.url), { type: 'module' });
  onTestFinished(() => server.terminate());
  const { data } = await new Promise<MessageEvent>((resolve, reject) => {
    server.onmessage = resolve;
    server.onerror = reject;
  });
  const clock = stepTime();
  const logged = complaints();
  const host = addHost();
  host.innerHTML = data.html;
  const heading = host.querySelector('h1')!;
  const root = hydrateRoot(host, strict(h(Hero)));
  onTestFinished(() => root.unmount());
  await vi.waitFor(() => expect(clock.active).toBe(true), 20_000);
  clock.advance(250);
  expect([numberOf(heading, 'opacity'), data.logged, logged]).toEqual([0.25, [], []]);
});
