import { afterEach, describe, expect, it, vi } from 'vitest';
import { animateWith } from '../adapter.js';
import { animate, stopTweens } from '../index.js';

const SECOND = { duration: 1000, ease: 'linear' };

// The frame clock keeps the fraction that real timers have left in its time, so sums differ in their last bits.
expect.addEqualityTesters([
  (a, b) => (typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) < 1e-9 : undefined),
]);

/** Fake time, with animation frames that come only when the test draws one. */
function useHost(visibilityState?: string) {
  vi.useFakeTimers();
  let requests: ((timestamp: number) => void)[] = [];
  let blocked = 0;
  const now = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + blocked);
  vi.stubGlobal('requestAnimationFrame', (callback: () => void) => requests.push(callback));
  if (visibilityState) vi.stubGlobal('document', { visibilityState });
  return {
    block: (milliseconds: number) => (blocked += milliseconds),
    async frame(after = 16) {
      await vi.advanceTimersByTimeAsync(after);
      const due = requests;
      requests = [];
      for (const callback of due) callback(performance.now());
    },
  };
}

/** Plays on a native player, which lets the clock sleep. Returns when each `follow` said that time 0 was. */
function handOver(options: object) {
  const origins: number[] = [];
  const follow = ({ playhead }: any) => origins.push(playhead.timestamp - playhead.time);
  const adapter = {
    targets: (target: any) => [target],
    bind: (binder: any, target: any) => binder.add(target, 'x', 1, 'x', { autonomous: true, follow }),
  };
  const target = { x: 0 };
  return { playback: animateWith(adapter, target, {}, { ...SECOND, ...options }), origins, target };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('a change of timers', () => {
  const leftovers = {
    'was stopped': () => animate({ x: 0 }, { x: 1 }).stop(),
    'is running': () => animate({ x: 0 }, { x: 1 }, { duration: 50 }),
    'is asleep'() {
      animate({ x: 0 }, { x: 1 }, { duration: 10, delay: 60 });
      vi.advanceTimersByTime(20);
    },
    'has ended, far in the future'() {
      vi.advanceTimersByTime(1e9);
      const playback = animate({ x: 0 }, { x: 1 });
      vi.advanceTimersByTime(100);
      playback.finish();
    },
  };

  it.each(Object.entries(leftovers))(
    'leaves the clock working after a playback that %s',
    async (_, leave) => {
      vi.useFakeTimers();
      const left = leave();
      vi.useRealTimers();
      expect(await animate({ x: 0 }, { x: 1 }, { duration: 100 })).toBe('finished');
      await left;
    },
  );

  it('follows fake timers that come while a real frame is awaited', () => {
    animate({ x: 0 }, { x: 1 }).stop();
    vi.useFakeTimers();
    const target = { x: 0 };
    const playback = animate(target, { x: 1000 }, SECOND);
    vi.advanceTimersByTime(16 + 160);
    expect(target.x).toEqual(160);
    playback.stop();
  });

  it('outlives the clearing of all timers', () => {
    vi.useFakeTimers();
    animate({ x: 0 }, { x: 1 }).stop();
    vi.clearAllTimers();
    const playback = animate({ x: 0 }, { x: 1 });
    vi.advanceTimersByTime(500);
    expect([playback.state, vi.getTimerCount()]).toEqual(['finished', 0]);
  });
});

describe('when no frames come', () => {
  it.each([
    ['hidden', 250],
    ['visible', 500],
  ])('finishes a playback on a %s page within %d ms', async (visibility, time) => {
    useHost(visibility);
    const target = { x: 0 };
    const playback = animate(target, { x: 1 }, { duration: 200 });
    await vi.advanceTimersByTimeAsync(time);
    expect([playback.state, target.x, vi.getTimerCount()]).toEqual(['finished', 1, 0]);
  });

  it('goes on when they stop part-way, and takes them up again', async () => {
    const host = useHost('hidden');
    const [short, long] = [{ x: 0 }, { x: 0 }];
    const first = animate(short, { x: 1 }, SECOND);
    const second = animate(long, { x: 5000 }, { ...SECOND, duration: 5000 });
    await host.frame();
    await host.frame();
    await vi.advanceTimersByTimeAsync(2000);
    expect(first.state).toBe('finished');
    await host.frame();
    await host.frame();
    expect(long.x).toEqual(2048);
    second.stop();
  });
});

it('starts a native playback at its call, in the frame after another has ended', async () => {
  const host = useHost();
  const spinner = handOver({ repeat: Infinity }).playback;
  const short = handOver({ duration: 100 }).playback;
  while (short.state === 'running') await host.frame();
  host.block(40);
  const { playback } = handOver({});
  await host.frame();
  expect(playback.time).toEqual(16);
  for (const each of [spinner, playback]) each.stop();
});

describe('an interruption after an end that a long task has kept untold', () => {
  it.each<[string, (playback: any, target: object) => unknown]>([
    ['a takeover', (_, target) => animate(target, { x: 0 }).stop()],
    ['stopTweens', (_, target) => stopTweens(target)],
    ['stop', (playback) => playback.stop()],
  ])('by %s stops the playback, and does not complete it', async (_, interrupt) => {
    const host = useHost();
    const onComplete = vi.fn();
    const { playback, target } = handOver({ onComplete });
    await host.frame();
    await host.frame();
    host.block(2000);
    interrupt(playback, target);
    expect([await playback, playback.time, onComplete.mock.calls]).toEqual(['stopped', 1000, []]);
  });
});

describe('a long task after the call', () => {
  it.each([
    ['an idle clock', () => undefined],
    ['a clock that script keeps busy', () => animate({ x: 0 }, { x: 1 }, { repeat: Infinity })],
    ['a clock that sleeps', () => handOver({ repeat: Infinity }).playback],
  ])('takes nothing from the start, on %s', async (_, spin) => {
    const host = useHost();
    const spinner = spin();
    await host.frame();
    await host.frame();
    const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
    const native = handOver({});
    const playbacks = [
      native.playback,
      animate(targets[0], { x: 1000 }, SECOND),
      animate(targets[1], { x: 1000 }, { ...SECOND, onUpdate() {} }),
      animate(targets[2], { x: [0, 1000] }, SECOND),
    ];
    host.block(400);
    await host.frame();
    expect([...targets.map(({ x }) => x), native.origins.at(-1)]).toEqual([0, 0, 0, performance.now()]);
    await host.frame();
    expect([...targets.map(({ x }) => x), native.playback.time]).toEqual([16, 16, 16, 16]);
    expect(spinner?.time ?? 448).toEqual(448);
    for (const playback of [spinner, ...playbacks]) playback?.stop();
  });

  it('lets an interruption before the first frame start from what shows', async () => {
    const host = useHost();
    const spinner = handOver({ repeat: Infinity }).playback;
    await host.frame();
    const { playback } = handOver({});
    host.block(400);
    await Promise.resolve();
    expect(playback.pause().time).toEqual(0);
    for (const each of [spinner, playback]) each.stop();
  });

  it('holds up no tween that is replaced in every frame, where all frames are slow', async () => {
    const host = useHost();
    const target = { x: 0 };
    const follow = () => animate(target, { x: target.x + 1000 }, SECOND);
    for (let frame = 0; frame < 10; frame++) {
      follow();
      await host.frame(100);
    }
    expect(target.x).toBeCloseTo(800);
    follow().stop();
  });
});

it('moves a tween that is stopped and started again in every frame', async () => {
  const host = useHost();
  const target = { x: 0 };
  let playback = animate(target, { x: 1000 }, SECOND);
  await host.frame();
  for (let frame = 0; frame < 10; frame++) {
    playback.stop();
    playback = animate(target, { x: target.x + 1000 }, SECOND);
    await host.frame();
  }
  expect(target.x).toBeCloseTo(160);
  playback.stop();
});
