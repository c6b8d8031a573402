import { bezierPath, bounce, spring, stagger, timeline } from '@ease/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { box, frame, isChromium, mount, run, start } from '../../test/page.js';
import { change, items } from '../../test/layout.js';
import { tween } from '../index.js';

const LONG = { duration: 1e6 };

// Only Chromium tells a page's tests what its renderer did.
describe.runIf(isChromium)('in the trace of the renderer', () => {
  let events: any[];
  let complete: (value: unknown) => void;
  const session = () => cdp() as any;

  beforeAll(() => {
    session().on('Tracing.dataCollected', ({ value }) => (events = events.concat(value)));
    session().on('Tracing.tracingComplete', () => complete(true));
  });

  /** The events of one name that some work gives rise to. */
  async function trace(name: string, work: () => Promise<unknown>): Promise<any[]> {
    events = [];
    const done = new Promise((resolve) => (complete = resolve));
    await session().send('Tracing.start', {
      traceConfig: { includedCategories: ['devtools.timeline'], excludedCategories: ['*'] },
    });
    console.timeStamp('from');
    await work();
    console.timeStamp('to');
    await session().send('Tracing.end');
    await done;
    const [from, to] = ['from', 'to'].map(
      (mark) => events.find(({ args }) => args.data?.message === mark).ts,
    );
    return events.filter((event) => event.name === name && event.ts > from && event.ts < to);
  }

  test('a thousand starts force one recalculation, and as many takeovers or stops force few', async () => {
    const elements = [...mount(`<div>${'<p></p>'.repeat(1000)}</div>`).children];
    const props = { x: 100, opacity: 0, color: 'red', width: '10em' };
    const count = async (work: () => void): Promise<number> => {
      const recalculations = await trace('UpdateLayoutTree', async () => {
        document.body.style.order = `${+document.body.style.order + 1}`;
        work();
        await Promise.resolve();
        await Promise.resolve();
      });
      return recalculations.length;
    };
    let playbacks = [];
    const startAll = (to) => () => (playbacks = elements.map((element) => start(element, to, LONG)));
    expect(await count(startAll(props))).toBe(1);
    expect(await count(startAll({ ...props, color: 'blue', height: 'auto' }))).toBeLessThanOrEqual(3);
    expect(await count(() => playbacks.forEach((playback) => playback.stop()))).toBeLessThan(30);
  });

  test('stopping or pausing many elements that have a transition forces few recalculations', async () => {
    const elements = [...mount(`<div>${'<p style="transition: all 1s"></p>'.repeat(300)}</div>`).children];
    for (const control of ['pause', 'stop']) {
      const playbacks = elements.map((element) => start(element, { x: '+=100', opacity: 0 }, LONG));
      await frame();
      const recalculations = await trace('UpdateLayoutTree', async () => {
        for (const playback of playbacks) playback[control]();
        await Promise.resolve();
      });
      expect(recalculations.length).toBeLessThan(30);
    }
  });

  test('each of many overlapping colours in a timeline is measured once', async () => {
    const element = box();
    const line = timeline();
    for (let i = 0; i < 300; i++) line.add(tween(element, { color: i % 2 ? 'red' : 'blue' }), 100 * i);
    const recalculations = await trace('UpdateLayoutTree', async () => {
      run(line);
      await Promise.resolve();
    });
    expect(recalculations.length).toBeLessThan(310);
  });

  test('a change of layout forces as few layouts and recalculations for many cards as for some', async () => {
    const count = async (name: string, cards: number): Promise<number> => {
      const list = mount(`<ul>${items(cards).replaceAll(/>(\d+)</g, '><p>$1</p><')}</ul>`);
      const shuffle = (width: string) => () => {
        list.style.width = width;
        list.append(...[...list.children].toReversed());
        for (const item of [...list.children].slice(0, cards / 5)) item.remove();
        list.insertAdjacentHTML('afterbegin', items(cards / 5));
      };
      const forced = await trace(name, async () => {
        for (const width of ['200px', '100px']) {
          change(list.children, shuffle(width), LONG);
          await Promise.resolve();
        }
      });
      list.remove();
      return forced.length;
    };
    for (const name of ['Layout', 'UpdateLayoutTree'])
      expect(await count(name, 150), name).toBeLessThanOrEqual((await count(name, 20)) + 1);
  });

  /** The properties of each native animation that the compositor turned down. */
  async function refused(begin: (element: HTMLElement) => unknown): Promise<string[]> {
    const element = box('background: red');
    const reports = await trace('Animation', async () => {
      begin(element);
      for (let i = 0; i < 4; i++) await frame();
    });
    expect(element.getAnimations().length).toBeGreaterThan(0);
    return reports
      .filter(({ args }) => args.data?.compositeFailed)
      .map(({ args }) => args.data.unsupportedProperties?.join() ?? `reason ${args.data.compositeFailed}`);
  }

  const path = bezierPath([
    [0, 0],
    [90, 0],
    [0, 90],
    [90, 90],
  ]);

  test.each<[string, (element: HTMLElement) => unknown]>([
    [
      'shared timing',
      (it) => start(it, { x: 90, y: '50%', scale: 2, rotate: 9, opacity: 0.5 }, { ...LONG, ease: bounce() }),
    ],
    [
      'axes timed apart',
      (it) =>
        ['x', 'y', 'scaleX', 'skewX', 'rotateY'].map((name, i) =>
          start(it, { [name]: 9 }, { duration: 1e5 * (i + 1), ease: bounce() }),
        ),
    ],
    [
      'a timeline',
      (it) =>
        run(
          timeline()
            .add(tween(it, { x: 90, opacity: 0.5 }, LONG))
            .add(tween(it, { x: 0, scale: 2 }, LONG)),
        ),
    ],
    [
      'a loop',
      (it) => start(it, { x: 90 }, { repeat: Infinity, yoyo: true, repeatDelay: 50, delay: stagger(9) }),
    ],
    [
      'a spring with a velocity',
      (it) => start(it, { x: 90, y: 9 }, { ...LONG, ease: spring(), velocity: 0.1 }),
    ],
    ['a path', (it) => start(it, { translate: path }, { ...LONG, orient: true })],
    [
      'a box that scales and turns where its transform has put it',
      (it) => {
        it.style.transform = 'translate(-50%, -50%)';
        start(it, { scale: 2, rotate: 90 }, LONG);
      },
    ],
    [
      "a change of layout beside the user's own x and scale, with a child held whole",
      (it) => {
        it.innerHTML = '<p>A</p>';
        start(it, { x: 90, scale: 2 }, { duration: 5e5, ease: bounce() });
        change(it, () => (it.style.cssText += 'margin-left: 50px; width: 90px'), LONG);
        expect(it.firstElementChild!.getAnimations()).toHaveLength(1);
      },
    ],
    ['a reversal', (it) => start(it, { x: 90, opacity: 0.5 }, LONG).seek(5e5).reverse()],
  ])('the compositor takes %s', async (_, begin) => {
    expect(await refused(begin)).toEqual([]);
  });

  test('a width stays on the main thread alone', async () => {
    expect(new Set(await refused((it) => start(it, { x: 90, opacity: 0.5, width: 90 }, LONG)))).toEqual(
      new Set(['width']),
    );
  });
});
