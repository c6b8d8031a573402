import { easeOutBounce, spike, spring, stagger, steps } from '@ease/core';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { css, expectNear, frame, mount, numbersIn } from '../../test/page.js';
import { animate as full } from '../index.js';
import { animate as mini } from '../mini.js';

const SECOND = { duration: 1000, ease: 'linear' };
const SHEET =
  '.item { position: relative; width: 40px; height: 20px; margin: 0; color: #000; transition: all 9s }';
const row = (style = ''): HTMLElement[] => [
  ...mount(
    `<div id="it">${`<div class="item" style="${style}"></div>`.repeat(2)}</div><style>${SHEET}</style>`,
  ).children,
];

/** Where the elements are drawn, and how. */
const look = (items: HTMLElement[]): number[] =>
  items.flatMap((item) => {
    const [own, parent] = [item, item.parentElement!].map((each) => each.getBoundingClientRect());
    return [
      own.x - parent.x,
      own.y - parent.y,
      own.width,
      own.height,
      100 * +css(item, 'opacity'),
      numbersIn(css(item, 'color'))[0] / 4,
    ];
  });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('beside the full entry', () => {
  const amount = fc.integer({ min: 0, max: 100 });
  const keyframed = (value: fc.Arbitrary<unknown>) =>
    fc.oneof(value, fc.tuple(value, value), fc.tuple(fc.constant(null), value, value));
  const share = amount.map((each) => each / 100);
  const props = fc.record(
    {
      x: keyframed(fc.oneof(amount, fc.constant('50%'))),
      y: keyframed(amount),
      scale: keyframed(share.map((each) => 0.5 + each)),
      rotate: keyframed(amount),
      opacity: keyframed(share),
      width: keyframed(amount),
      margin: amount,
      color: fc.constantFrom('red', 'blue'),
    },
    { requiredKeys: [] },
  );
  const options = fc.record({
    duration: fc.constantFrom(undefined, 500, 1000),
    ease: fc.constantFrom(
      undefined,
      'ease-in',
      'linear',
      easeOutBounce,
      steps(4),
      spike((t) => t),
    ),
    delay: fc.constantFrom(0, 0, 100, -100, stagger(150)),
    repeat: fc.constantFrom(0, 0, 1, 2),
    repeatDelay: fc.constantFrom(0, 60),
    yoyo: fc.boolean(),
  });
  const step = fc.oneof(
    fc.record({ props: props.filter((each) => Object.keys(each).length > 0), options }),
    fc.record({ seek: fc.nat(150).map((each) => 10 * each + 3), of: fc.nat(5) }),
    fc.record({ seek: fc.nat(150).map((each) => 10 * each + 3), of: fc.nat(5) }),
    fc.record({ control: fc.constantFrom('finish', 'stop', 'revert'), of: fc.nat(5) }),
  );

  test('random programs show the same, and end the same way', async () => {
    const property = fc.property(fc.array(step, { minLength: 2, maxLength: 7 }), (program: any[]) => {
      const [expected, actual] = [full, mini].map((animate: any) => {
        const items = row();
        const playbacks: any[] = [];
        const seen = program.map((each) => {
          // A control of an older playback would claim back a start that the two may have fixed at other times.
          const playback = playbacks.at(-1);
          if (each.props)
            playbacks.push(
              animate(items, each.props, { ...each.options, overwrite: true })
                .pause()
                .seek(3),
            );
          else playback?.[each.control ?? 'seek'](each.seek);
          return { look: look(items), facts: playbacks.map(({ state, duration }) => [state, duration]) };
        });
        for (const playback of playbacks) playback.stop();
        items[0].parentElement!.remove();
        return seen;
      });
      expected.forEach((seen, i) => {
        expect(actual[i].facts).toEqual(seen.facts);
        expectNear(actual[i].look, seen.look, 1.5, `step ${i}`);
      });
    });
    await fc.assert(property, { includeErrorInReport: true, seed: 15, numRuns: 200 });
  });

  test('a spring has its own duration, and stays within 0.1% of its curve', () => {
    const [item] = row();
    const ease = spring({ bounce: 0.5 });
    const playback = mini(item, { x: 1000 }, { ease }).pause();
    expect(playback.duration).toBe(ease.duration);
    for (let i = 0; i < 200; i++) {
      playback.seek((i / 200) * ease.duration);
      expectNear([look([item])[0]], [1000 * ease(i / 200)], 1);
    }
    playback.stop();
  });

  test('times place the keyframes', () => {
    const [item] = row();
    const playback = mini(item, { x: [0, 100, 0], y: 10 }, { ...SECOND, times: [0.2, 0.4, 1] }).pause();
    const places = [100, 300, 700].flatMap((time) => (playback.seek(time), look([item]).slice(0, 2)));
    expectNear(places, [0, 1, 50, 3, 50, 7]);
    playback.stop();
  });
});

describe('in real time', () => {
  test('it ends on the value as given, starts no transition, and leaves no animation', async () => {
    const [item] = row();
    expect(await mini(item, { width: '50%', x: 5, y: 7 }, { duration: 30 })).toBe('finished');
    await frame();
    expect([item.style.cssText, item.getAnimations()]).toEqual(['width: 50%; translate: 5px 7px;', []]);
  });

  test('an entrance leaves no inline style, and neither does a way back', async () => {
    const [first, second] = row();
    await mini(first, { opacity: [0, 1], y: [20, 0], scale: [0.5, 1] }, { duration: 30 });
    expect(await mini(second, { color: 'red', x: 9 }, SECOND).seek(30).reverse()).toBe('finished');
    expect([first.style.cssText, second.style.cssText]).toEqual(['', '']);
  });

  test('x and y of one call are one animation, and of two calls go their own ways', async () => {
    const [item] = row('translate: 0 -50%');
    const together = mini(item, { x: 100, y: 100 }, SECOND).pause().seek(500);
    const moving = item
      .getAnimations()
      .filter(({ effect }) => (effect as KeyframeEffect).getKeyframes().length);
    expect(moving.length).toBe(1);
    await mini(item, { x: 0 }, { duration: 30 });
    expectNear(look([item]).slice(0, 2), [0, 45]);
    await together.finish();
    expect(item.style.translate).toBe('100px 100px');
  });

  test('the newest call wins, even over a stagger that has yet to come', async () => {
    const items = row('opacity: 0');
    const opening = mini(items, { opacity: 1 }, { ...SECOND, delay: stagger(60) });
    const closing = mini(items, { opacity: 0 }, { duration: 100 });
    expect([await opening, await closing, ...items.map((item) => css(item, 'opacity'))]).toEqual([
      'stopped',
      'finished',
      '0',
      '0',
    ]);
  });

  test('it plays again, at another rate, with a new promise', async () => {
    const items = row();
    const playback = mini(items, { x: 10 }, { duration: 200.0004, delay: stagger(100) }).finish();
    const { finished } = playback;
    playback.rate = 10;
    expect([playback.play().time, look(items)[0], playback.finished === finished]).toEqual([0, 0, false]);
    expect([await playback, await playback.reverse(), look(items)[6]]).toEqual(['finished', 'finished', 0]);
  });

  test('an endless yoyo finishes at the end of its play', () => {
    const [item] = row();
    const playback = mini(item, { x: [5, 100] }, { ...SECOND, repeat: Infinity, yoyo: true });
    expect([1500, 2500].map((time) => (playback.seek(time).finish(), look([item])[0]))).toEqual([5, 100]);
  });

  test('its promise settles on an abort, with no target, off the page and in a hidden tab', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const [first, second] = row();
    const aborted = mini(first, { x: 9 }, { ...SECOND, signal });
    controller.abort();
    const others = [
      mini(first, { x: [1, 9] }, { signal }),
      mini('.none', { x: 1 }),
      mini(document.createElement('p'), { x: 1 }, { duration: 9 }),
    ];
    expect(await Promise.all([aborted, ...others])).toEqual(['stopped', 'stopped', 'finished', 'finished']);
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    vi.spyOn(Animation.prototype, 'onfinish', 'set').mockImplementation(() => {});
    expect(await mini(second, { x: 9 }, { duration: 9 })).toBe('finished');
  });

  test('under reduced motion movement jumps, and fades play', () => {
    vi.stubGlobal('matchMedia', () => ({ matches: true }));
    const items = row();
    const playbacks = [undefined, 'ignore' as const].map((reducedMotion, i) =>
      mini(items[i], { x: 100, opacity: 0 }, { ...SECOND, reducedMotion })
        .pause()
        .seek(250),
    );
    expect(items.map((item) => [look([item])[0], css(item, 'opacity')])).toEqual([
      [100, '0.75'],
      [25, '0.75'],
    ]);
    for (const playback of playbacks) playback.stop();
  });
});

test('it reads a negative y after a calc()', () => {
  const [item] = row();
  const playback = mini(item, { x: ['-100%', 30], y: [-40, -20] }, SECOND).seek(300);
  const before = look([item]);
  playback.stop();
  expectNear(look([item]), before);
  mini(item, { x: 0 }, SECOND).finish();
  expect(css(item, 'translate')).toBe('0px -34px');
});

test('it leaves nothing of a yoyo or of a transform at rest, and keeps an inline transition', () => {
  const [item] = row('transition: color var(--time)');
  mini(item, { x: 30, opacity: 0.2 }, { ...SECOND, repeat: 1, yoyo: true }).finish();
  mini(item, { scale: 1.2 }, SECOND).finish();
  mini(item, { scale: 1 }, SECOND).finish();
  expect(item.style.cssText).toBe('transition: color var(--time);');
});

test('it hides only at the end of a bouncing spring', () => {
  const [item] = row();
  const playback = mini(item, { visibility: 'hidden' }, { duration: 1000, ease: spring({ bounce: 0.6 }) });
  for (let time = 0; time < 1000; time += 50) {
    playback.seek(time);
    expect(css(item, 'visibility')).toBe('visible');
  }
  playback.finish();
  expect(css(item, 'visibility')).toBe('hidden');
});

test.each<[object, object]>([
  [{ height: 'auto' }, {}],
  [{ '--own': 1 }, {}],
  [{ x: '+=10' }, {}],
  [{ x: () => 1 }, {}],
  [{ x: NaN }, {}],
  [{ x: [] }, {}],
  [{ rotateX: 9 }, {}],
  [{ scrollTop: 9 }, {}],
  [{ attr: { r: 1 } }, {}],
  [{ color: 'rouge' }, {}],
  [{}, { ease: 'easeOutBack' }],
  [{}, { ease: ['linear'] }],
  [{}, { times: [0, 0.5, 1] }],
  [{}, { onComplete() {} }],
  [{}, { velocity: 1 }],
])('it refuses %o with %o, names the full entry and writes nothing', (props, options) => {
  const [item] = row();
  expect(() => mini(item, { opacity: [0, 1], ...props }, options)).toThrow(/@ease\/dom takes more/);
  expect([item.style.cssText, item.getAnimations()]).toEqual(['', []]);
});

test('it refuses a time that is no number, and a target that is no element', () => {
  expect(() => mini(row(), { x: 1 }, { duration: -1 })).toThrow(/duration.*-1/);
  expect(() => mini(row(), { x: 1 }, { delay: NaN })).toThrow(/delay.*NaN/);
  for (const target of [null, { x: 0 }, [{}]])
    expect(() => mini(target as any, { x: 1 })).toThrow(/a target/);
});
