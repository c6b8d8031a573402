import {
  createClock,
  easeOutBounce,
  play,
  setDefaultClock,
  spring,
  timeline,
  tween as tweenObject,
} from '@ease/core';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  css,
  expectNear,
  frame,
  isChromium,
  mount,
  numberOf,
  offsetOf,
  reportsOf,
  start,
} from '../../test/page.js';
import { fixture, link, scrollTo, settle, WAYS } from '../../test/scroller.js';
import { inView, scope, scroll, stopTweens, tween } from '../index.js';

const xOf = (element: HTMLElement): number => offsetOf(element)[0];
const isNative = (element: Element): boolean =>
  element.getAnimations().some((each) => each.timeline !== document.timeline);

afterEach(() => setDefaultClock());

describe.each(WAYS)('scroll, %s', (way, setUp) => {
  beforeEach(setUp);
  const natively = way === 'natively';

  test('plays each part of a timeline over its share, and linearly unless it names an easing', async () => {
    const { source, subject } = fixture(200);
    const [element, state] = [box(), { value: 0 }];
    const clip = timeline()
      .add(tween(element, { x: 100 }, { duration: 500 }), 500)
      .add(tween(element, { opacity: 0 }, { duration: 400, ease: (t) => t * t }), 100)
      .add(timeline().add(tweenObject(state, { value: 1 }, { duration: 1000 })), 0);
    link(clip, { subject });
    for (const [progress, x, opacity] of [
      [0.75, 50, 0],
      [0.25, 0, 1 - 0.375 ** 2],
      [1, 100, 0],
      [0, 0, 1],
    ]) {
      await scrollTo(source, 600 + 400 * progress);
      expectNear([xOf(element), numberOf(element, 'opacity'), state.value], [x, opacity, progress]);
    }
    expect([isNative(element), !element.style.translate]).toEqual([natively, natively]);
  });

  test.each<[string, (element: HTMLElement) => ReturnType<typeof tween>]>([
    [
      'a bounce and a spring, an axis each',
      (element) =>
        timeline()
          .add(tween(element, { x: 200 }, { ease: easeOutBounce, duration: 700 }))
          .add(tween(element, { y: 100 }, { ease: spring({ bounce: 0.5, duration: 300 }) }), 200),
    ],
    [
      'a yoyo',
      (element) => tween(element, { x: 200 }, { repeat: 3, yoyo: true, ease: 'ease-in', delay: 100 }),
    ],
    [
      'hundreds of repeats',
      (element) =>
        timeline()
          .add(tween(element, { x: 20 }, { repeat: 300, duration: 7, ease: 'linear' }))
          .add(tween(element, { x: 99 }, { ease: 'linear' })),
    ],
    ['a negative delay', (element) => tween(element, { x: 200 }, { delay: -100, ease: 'linear' })],
    [
      'a jump at each end',
      (element) =>
        timeline()
          .add(tween(element, { x: 200 }, { ease: 'steps(3, start)' }))
          .add(tween(element, { x: 9 }, { duration: 0 })),
    ],
  ])('shows what a seek shows, for %s', async (_, clipOf) => {
    const { source } = fixture();
    const [element, twin] = [box(), box()];
    const playback = play(clipOf(twin), { paused: true });
    onTestFinished(() => void playback.stop());
    link(clipOf(element), { source, range: ['100px', '1100px'] });
    for (const offset of [0, 213, 871, 540, 1100, 1300]) {
      await scrollTo(source, offset);
      playback.progress = (offset - 100) / 1000;
      expectNear(offsetOf(element), offsetOf(twin), 0.5, `at ${offset}:`);
    }
  });

  test('shows the end in the first frame of a page that opens beyond the range', async () => {
    const { source, subject } = fixture();
    source.scrollTop = 1200;
    await new Promise((resolve) => setTimeout(resolve));
    const made = link(tween(subject, { opacity: [0, 0.5] }), { subject });
    expect(made.progress).toBe(1);
    await frame();
    expect(css(subject, 'opacity')).toBe('0.5');
  });

  test('fires a call at each crossing, with the values of its moment', async () => {
    const { source, subject } = fixture();
    const log: string[] = [];
    const state = { value: 0 };
    const clip = timeline().add(tweenObject(state, { value: 300 }, { duration: 300 }));
    for (const time of [0, 150, 300]) clip.call(() => log.push(`${state.value}`), time);
    link(clip, { subject, onUpdate: (progress) => log.push(`(${progress})`) });
    link(
      timeline().call(() => log.push('!')),
      { subject, range: 'exit' },
    );
    await settle();
    for (const offset of [300, 750, 675, 1000, 1100, 0]) await scrollTo(source, offset);
    expect(log.join(' ')).toBe('(0) 0 150 (0.5) 150 (0.25) 150 300 (1) ! ! 300 150 0 (0)');
  });

  test('shows the end where nothing can scroll, and follows once something can', async () => {
    const source = mount(
      '<div style="height: 200px; overflow: auto"><div style="height: 100px"></div></div>',
    );
    const element = box();
    link(tween(element, { x: [0, 100] }), { source });
    for (const [height, x] of [
      [100, 100],
      [1000, 0],
      [100, 100],
    ]) {
      source.firstChild.style.height = `${height}px`;
      await vi.waitFor(() => expect(xOf(element)).toBe(x), 10_000);
    }
  });

  test('waits for a subject that is not displayed', async () => {
    const { source, subject } = fixture();
    const element = box();
    await scrollTo(source, 750);
    subject.hidden = true;
    link(tween(element, { x: 100 }), { subject });
    await settle();
    expect(xOf(element)).toBe(0);
    subject.hidden = false;
    await vi.waitFor(() => expect(xOf(element)).toBeCloseTo(50), 10_000);
  });

  test('reads function values again when the scroller changes size, and fires no call for it', async () => {
    const { source } = fixture();
    const [element, call] = [box(), vi.fn()];
    const clip = timeline()
      .add(tween(element, { x: () => source.offsetWidth, y: '+=10' }))
      .call(call, 100);
    const made = link(clip, { source });
    await scrollTo(source, 850);
    expectNear(offsetOf(element), [100, 5]);
    source.style.width = '300px';
    await vi.waitFor(() => expectNear(offsetOf(element), [150, 5]), 10_000);
    await scrollTo(source, 1700);
    expectNear([...offsetOf(element), call.mock.calls.length], [300, 10, 1]);
    made.revert();
    expect([xOf(element), element.style.translate, element.getAnimations()]).toEqual([0, '', []]);
  });

  test.each([false, true])('lets links share a property, whichever is made first (%s)', async (isSwapped) => {
    const { source, subject } = fixture();
    const state = { value: 0 };
    const makers = [
      () => link(tween(subject, { opacity: [0, 0.8] }), { subject, range: 'entry' }),
      () => link(tween(subject, { opacity: 0.2 }), { subject, range: 'exit' }),
    ];
    for (const make of isSwapped ? makers.toReversed() : makers) make();
    link(tweenObject(state, { value: 0.8 }), { subject, range: 'entry' });
    link(tweenObject(state, { value: 0.2 }), { subject, range: 'exit' });
    await settle();
    const steps = [
      [0, 0],
      [1000, 0.2],
      [650, 0.4],
      [850, 0.5],
      [0, 0],
      [750, 0.8],
      [900, 0.2],
      [750, 0.8],
    ];
    for (const [offset, value] of steps) {
      await scrollTo(source, offset);
      expectNear([numberOf(subject, 'opacity'), state.value], [value, value], 0.005, `at ${offset}:`);
    }
  });

  test('shares an element with a tween in time, and gives way to a newer one', async () => {
    const { source, subject } = fixture();
    const element = box();
    link(tween(element, { x: 100, opacity: 0 }), { subject });
    await scrollTo(source, 675);
    const rise = start(element, { y: [50, 50] }, { duration: 1e6 });
    await scrollTo(source, 750);
    expectNear(offsetOf(element), [50, 50]);
    rise.stop();
    await scrollTo(source, 825);
    expectNear(offsetOf(element), [75, 50]);
    await start(element, { x: '+=5' }, { duration: 20 });
    await scrollTo(source, 750);
    expectNear([xOf(element), numberOf(element, 'opacity')], [80, 0.5]);
    stopTweens(element);
    await scrollTo(source, 0);
    expect(css(element, 'opacity')).toBe('0.5');
  });

  test('leaves the values when it stops, and the page as it was when it reverts', async () => {
    const { source, subject } = fixture();
    const [element, controller] = [box('opacity: 0.8'), new AbortController()];
    const before = element.style.cssText;
    const { revert } = link(tween(element, { x: 100, opacity: 0 }), { subject, signal: controller.signal });
    await scrollTo(source, 750);
    controller.abort();
    await scrollTo(source, 900);
    expect([xOf(element), css(element, 'opacity'), element.getAnimations()]).toEqual([50, '0.4', []]);
    revert();
    link(tween(element, { x: 100 }), { subject, signal: controller.signal });
    link(tween(element, { x: 100 }), { subject }).revert();
    await settle();
    expect(element.style.cssText).toBe(before);
  });

  test('with smooth, makes up half of the way in each half-life, and then rests', async () => {
    const { source, subject } = fixture();
    const [element, clock] = [box(), createClock()];
    setDefaultClock(clock);
    await scrollTo(source, 750);
    const made = link(tween(element, { x: 100 }), { subject, smooth: 100 });
    await settle();
    expect([xOf(element), clock.active]).toEqual([50, false]);
    await scrollTo(source, 900);
    const xs = [100, 30, 70, 5000].map((time) => (clock.advance(time), xOf(element)));
    expectNear([xs[0], xs[2], xs[3], made.progress], [75, 87.5, 100, 1]);
    expect(clock.active).toBe(false);
  });

  test('follows a scroller in a shadow tree, and a target that has a transition', async () => {
    const host = mount(
      '<div><p id="it" style="margin: 0; height: 100px; transition: all 9s"></p></div>',
    ).parentElement;
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 200px; overflow: auto"><div style="padding: 800px 0"><slot></slot></div></div>';
    const subject = host.firstChild;
    link(tween(subject, { opacity: [0, 1] }), { subject });
    await settle();
    await scrollTo(host.shadowRoot.firstChild, 750);
    expect(numberOf(subject, 'opacity')).toBeCloseTo(0.5);
  });

  test('may change the size of what it watches, with no error', async () => {
    const { source, subject } = fixture();
    const after = source.lastElementChild!;
    link(tween(after, { height: [1000, 1300] }), { subject });
    const reports = await reportsOf(async () => {
      await settle();
      for (const offset of [700, 750]) await scrollTo(source, offset);
      await settle();
    });
    expectNear([numberOf(after, 'height'), reports.length], [1150, 0]);
  });

  test.each([0, 1])(
    'gives a shared property back to the other link, and then to the page (%d)',
    async (i) => {
      const { source, subject } = fixture();
      const links = [
        link(tween(subject, { opacity: [0, 0.8] }), { subject, range: 'entry' }),
        link(tween(subject, { opacity: [0.8, 0] }), { subject, range: 'exit' }),
      ];
      await settle();
      for (const offset of [650, 850]) await scrollTo(source, offset);
      links[i].revert();
      await scrollTo(source, [875, 625][i]);
      expect(numberOf(subject, 'opacity')).toBeCloseTo(0.2);
      links[1 - i].revert();
      expect([subject.style.opacity, subject.getAnimations()]).toEqual(['', []]);
    },
  );

  test('reports what a callback throws, and goes on', async () => {
    const { source, subject } = fixture();
    const element = box();
    const onUpdate = (): void => {
      throw new Error('mine');
    };
    link(timeline(), { subject, onUpdate });
    link(tween(element, { x: 100 }), { subject });
    expect(await reportsOf(() => settle().then(() => scrollTo(source, 750)))).toEqual(['mine', 'mine']);
    expect(xOf(element)).toBeCloseTo(50);
  });

  test.runIf(isChromium)(
    'under reduced motion, has movement stand at its end while fades follow',
    async () => {
      const prefer = (value: string) =>
        (cdp() as any).send('Emulation.setEmulatedMedia', {
          features: [{ name: 'prefers-reduced-motion', value }],
        });
      onTestFinished(() => prefer(''));
      const { source, subject } = fixture();
      const [element, bar] = [box(), box()];
      const clip = timeline()
        .add(tween(element, { opacity: 0, x: 40 }))
        .add(tween(element, { x: 100 }));
      link(clip, { subject });
      link(tween(bar, { x: 100 }), { subject, reducedMotion: 'ignore' });
      const look = (): number[] => [xOf(element), numberOf(element, 'opacity'), xOf(bar)];
      await scrollTo(source, 675);
      await prefer('reduce');
      await vi.waitFor(() => expectNear(look(), [100, 0.5, 25]), 10_000);
      await scrollTo(source, 0);
      expectNear(look(), [100, 1, 0]);
      await prefer('no-preference');
      await vi.waitFor(() => expectNear(look(), [0, 1, 0]), 10_000);
    },
  );

  test('has one listener for a scroller, does nothing at rest or afar, and leaves nothing', async () => {
    const { source, subject } = fixture();
    const spies = [
      vi.spyOn(source, 'addEventListener'),
      vi.spyOn(source, 'removeEventListener'),
      vi.spyOn(ResizeObserver.prototype, 'disconnect'),
    ];
    onTestFinished(() => void vi.restoreAllMocks());
    const ease = vi.fn((t: number) => t);
    const links = Array.from({ length: 20 }, () => link(tween(box(), { x: 100 }, { ease }), { subject }));
    await settle();
    expect(spies[0]).toHaveBeenCalledTimes(1);
    await scrollTo(source, 100);
    await settle();
    await new Promise((resolve) => setTimeout(resolve, 300));
    await settle();
    ease.mockClear();
    await scrollTo(source, 300);
    const reads = vi.spyOn(source, 'scrollHeight', 'get');
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect([ease.mock.calls, reads.mock.calls]).toEqual([[], []]);
    await scrollTo(source, 700);
    expect([ease.mock.calls.length > 0, reads.mock.calls.length]).toEqual([!natively, 1]);
    for (const each of links) each.revert();
    expect(spies.slice(1).map((spy) => spy.mock.calls.length)).toEqual([1, 1]);
    expect(document.getAnimations()).toEqual([]);
  });
});

test.each<[object, RegExp]>([
  [{ subject: '#none' }, /subject must be an element, or a selector that matches one, but is '#none'/],
  [{ subject: null }, /subject must be an element/],
  [{ source: window }, /source must be an element/],
  [{ range: 'entry' }, /subject must be .* for the range 'entry'/],
  [{ subject: 'body', range: 'top center' }, /range must be one of cover, contain, .* but is 'top center'/],
  [{ subject: 'body', range: ['entry 50', 'exit'] }, /'entry 50'/],
  [{ range: [0, 1] }, /range must be/],
  [{ inset: '1px 2px 3px' }, /inset must be one or two lengths/],
  [{ axis: 'z' }, /axis must be one of block, inline, x, y/],
  [{ smooth: true }, /smooth must be a finite number/],
  [{ onUpdate: 1 }, /onUpdate must be a function/],
  [{ signal: {} }, /signal must be an AbortSignal/],
  [{ trigger: 'p' }, /an option of scroll\(\) .* but is 'trigger'/],
])('refuses bad options, and touches nothing (%#)', async (options, message) => {
  const state = { value: 0 };
  expect(() => link(tweenObject(state, { value: [1, 2] }), options)).toThrow(message);
  await frame();
  expect(state.value).toBe(0);
});

test('a scope looks up their selectors in its root, and takes back all that they did', async () => {
  const [other, own] = [fixture(), fixture()];
  const before = own.subject.style.cssText;
  const onEnter = vi.fn(() => void start('#it', { rotate: 9 }));
  const made = scope(
    () => {
      scroll(tween('#it', { x: 100 }), { subject: '#it' });
      inView('#it', (element) => tween(element, { opacity: [0, 0.5] }), { onEnter });
    },
    { root: own.source },
  );
  await settle();
  await scrollTo(own.source, 750);
  expectNear([numberOf(own.subject, 'translate'), onEnter.mock.calls.length], [50, 1]);
  expect([other.subject.style.cssText, other.subject.getAnimations()]).toEqual([before, []]);
  made.revert();
  await scrollTo(own.source, 800);
  expect([own.subject.style.cssText, document.getAnimations()]).toEqual([before, []]);
});

test('refuses an endless clip, and a playback in place of a clip', () => {
  expect(() => link(tween(box(), { x: 1 }, { repeat: Infinity }))).toThrow(/endless clip/);
  expect(() => link(start(box(), { x: 1 }) as any)).toThrow(
    /made by tween\(\) or timeline\(\), not animate\(\)/,
  );
});
