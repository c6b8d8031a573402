import { beforeEach, describe, expect, test, vi } from 'vitest';

/** Ease as a page first meets it, since each warning is given only once. */
async function load() {
  vi.resetModules();
  return { ...(await import('../index.js')), ...(await import('../../test/stage.js')).stage() };
}

type Ease = Awaited<ReturnType<typeof load>>;

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const warnings = (): string[] => warn.mock.calls.map(([message]) => message);
const dots = (count: number) => Array.from({ length: count }, () => ({ x: 0 }));
const go = (ease: Ease, options: object, count = 1) => ease.animate(dots(count), { x: 1 }, options);
const step = (ease: Ease, options: object = {}) => ease.tween({ x: 0 }, { x: 1 }, options);

beforeEach(() => void warn.mockClear());

describe('a time that looks like seconds', () => {
  test.each<[string, (ease: Ease) => unknown]>([
    ['duration: 500', (ease) => ease.animate({ x: 0 }, { x: 1 }, { duration: 0.5 })],
    ['duration: 2000', (ease) => go(ease, { duration: 2 })],
    ['duration: 1500', (ease) => step(ease, { duration: 1.5 })],
    ['duration: 1000', (ease) => ease.play(ease.timeline().add(step(ease, { duration: 1 })))],
    ['delay: 200', (ease) => go(ease, { delay: 0.2 })],
    ['delay: 300', (ease) => ease.timeline({ delay: 0.3 })],
    ['repeatDelay: 500', (ease) => go(ease, { repeat: 1, repeatDelay: 0.5 })],
    ['stagger(50)', (ease) => go(ease, { delay: ease.stagger(0.05) }, 10)],
    ['a delay of index * 100', (ease) => go(ease, { delay: (i: number) => i * 0.1 }, 10)],
    [`the position '-=200'`, (ease) => ease.timeline().add(step(ease)).add(step(ease), '-=0.2')],
    ['the position 500', (ease) => ease.timeline().add(step(ease), 0.5)],
    ['spring({ duration: 500 })', (ease) => ease.spring({ duration: 0.5 })],
    ['spring({ period: 1000 })', (ease) => ease.spring({ period: 1 })],
    ['trapezoid({ accel: 200 })', (ease) => ease.trapezoid({ accel: 0.2, decel: 0.3 })],
  ])('gets one warning, to write %s', async (fix, call) => {
    const ease = await load();
    call(ease);
    call(ease);
    expect(warnings()).toEqual([expect.stringContaining(`For seconds, write ${fix}`)]);
  });

  test.each<[string, (ease: Ease) => unknown]>([
    ['no time', (ease) => go(ease, { duration: 0, delay: 0 })],
    ['a frame', (ease) => go(ease, { duration: 1000 / 60, delay: 16.7 })],
    ['next to no time, on purpose', (ease) => go(ease, { duration: 0.01, delay: 1 })],
    ['a clip that is set from outside', (ease) => go(ease, { duration: 1, paused: true })],
    ['a computed delay', (ease) => go(ease, { delay: Math.SQRT2 })],
    ['a tiny stagger over very many', (ease) => go(ease, { delay: ease.stagger(0.02) }, 100_000)],
    ['a stagger over one', (ease) => go(ease, { delay: ease.stagger(0.5) })],
    ['a short stagger', (ease) => go(ease, { delay: ease.stagger(2) }, 10)],
    ['a short overlap', (ease) => ease.timeline().add(step(ease)).add(step(ease), '-=5')],
    ['a timeline of calls', (ease) => ease.play(ease.timeline().call(() => {}))],
  ])('is not seen in %s', async (_, call) => {
    call(await load());
    expect(warnings()).toEqual([]);
  });
});

describe('an older tween that comes out of its delay', () => {
  async function interrupt(after: number, options: object = {}, key = 'x'): Promise<string[]> {
    const { animate, clock } = await load();
    const dot = { x: 0, y: 0 };
    animate(dot, { x: 1 }, { delay: 500 });
    clock.advance(after);
    animate(dot, { [key]: 5 }, options);
    for (let i = 0; i < 20; i++) clock.advance(100);
    return warnings();
  }

  test.each([1000, 100])('gets a warning if it undoes a later call of %d ms', async (duration) => {
    expect(await interrupt(100, { duration })).toEqual([expect.stringContaining('overwrite: true')]);
  });

  test('is ordinary among calls made together', async () => expect(await interrupt(0)).toEqual([]));
  test('is ordinary beside another property', async () => expect(await interrupt(100, {}, 'y')).toEqual([]));
  test('does not come after overwrite', async () =>
    expect(await interrupt(100, { overwrite: true })).toEqual([]));

  test('is ordinary where one call set off the next, on the frame clock too', async () => {
    const { animate } = await import('../index.js');
    const dot = { x: 0 };
    const older = animate(dot, { x: 1 }, { delay: 40, duration: 10 });
    for (const until = performance.now() + 5; performance.now() < until;);
    animate(dot, { x: 2 }, { duration: 10 });
    await older;
    expect(warnings()).toEqual([]);
  });
});

describe('an error names the fix', async () => {
  const { animate, tween, timeline, stagger, spring, parseEasing } = await load();

  test.each([
    [{ easing: 'ease-out' }, `Use ease: 'ease-out'`],
    [{ stagger: 0.1 }, 'Use delay: stagger(100)'],
    [{ loop: true }, 'Use repeat: Infinity'],
    [{ loop: 3 }, 'Use repeat: 3'],
    [{ iterations: 3 }, 'Use repeat: 2'],
    [{ type: 'spring' }, 'Use ease: spring('],
    [{ repeatType: 'reverse' }, 'Use yoyo: true'],
    [{ autoplay: false }, 'Use paused: true'],
    [{ repeat: -1 }, 'use repeat: Infinity'],
    [{ duraton: 300 }, 'Did you mean duration?'],
    [{ ease: 'spring(1, 80, 10, 0)' }, 'Import spring'],
    [{ ease: { stiffness: 300 } }, 'import spring'],
  ])('for the option %o', (options, fix) => expect(() => animate({ x: 0 }, { x: 1 }, options)).toThrow(fix));

  test.each([{ duration: 300 }, { ease: 'linear' }, { onComplete: () => expect.unreachable() }])(
    'for %o among the props',
    (props) =>
      expect(() => animate({ x: 0 }, { x: 1, ...props })).toThrow('Options go in the third argument'),
  );

  test.each<[string, () => unknown]>([
    [`use animate from '@ease/dom'`, () => animate({ nodeType: 1 }, { opacity: 0 })],
    [`use animate from '@ease/dom'`, () => animate('.box', { opacity: 0 })],
    [`use animate from '@ease/three'`, () => animate({ color: { isColor: true, r: 0 } }, { color: 'red' })],
    [
      `use animate from '@ease/three'`,
      () => animate({ color: { isColor: true, r: 0 } }, { color: 0xff0000 }),
    ],
    ['Use position: { x }', () => animate({ isObject3D: true }, { x: 1 })],
    ['Did you mean opacity?', () => animate({ opacity: 1 }, { Opacity: 0 })],
    [`Use '<+=200'`, () => timeline().add(tween({ x: 0 }, { x: 1 }), '<0.2')],
    ['Give it to play()', () => timeline({ paused: true } as any)],
    ['Give it as the first argument', () => stagger(50, { each: 0.1 } as any)],
    ['Use stiffness', () => spring({ tension: 170 } as any)],
    [`the nearest is 'power1.inOut'`, () => parseEasing('power1.inOt')],
  ])('such as %s', (fix, call) => expect(call).toThrow(fix));

  test('but a field that is named like an option is animated', () => {
    const sound = { duration: 0, delay: 0 };
    animate(sound, { duration: 2, delay: 3 }).finish();
    expect(sound).toEqual({ duration: 2, delay: 3 });
  });
});
