import { expect, it, vi } from 'vitest';
import { reportedErrors, stage } from '../../test/stage.js';
import { tweenWith } from '../adapter.js';
import { play as playOnFrames, timeline, transition } from '../index.js';

function counters(options = {}) {
  const scene = stage();
  const target = { a: 0, b: 0 };
  const log: string[] = [];
  const count = (key: 'a' | 'b') =>
    scene.tween(target, { [key]: 100 }, { onUpdate: () => log.push(key + target[key]) });
  const playback = scene.play(timeline(options).add(count('a')).add(count('b'), 1500), {
    onUpdate: () => log.push('|'),
  });
  return { ...scene, target, playback, heard: () => log.splice(0).join('') };
}

it("calls a tween's onUpdate after its writes, while it moves and for its end", () => {
  const { clock, heard } = counters();
  for (const step of [500, 500, 250, 500, 5000]) clock.advance(step);
  expect(heard()).toBe('a50|a100||b25|b100|');
});

it('calls it for every tween that a seek or finish passes, in the order of passing', () => {
  const { playback, heard } = counters();
  playback.pause().seek(2000).seek(1200).seek(1300).seek(0).finish();
  expect(heard()).toBe('a100b50|b0||a0|a100b100|');
  playback.seek(0);
  expect(heard()).toBe('b0a0|');
});

it('calls it in each play of a timeline that repeats', () => {
  const { clock, playback, heard } = counters({ repeat: 1 });
  playback.seek(2400);
  heard();
  for (const step of [200, 100]) clock.advance(step);
  expect(heard()).toBe('a10b0|a20|');
});

it('leaves out a tween that has lost its properties', () => {
  const { animate, clock, target, heard } = counters();
  animate(target, { a: -1 });
  clock.advance(500);
  expect(heard()).toBe('|');
});

it('calls it once a frame for a tween that is played alone or by animate, with the playback', () => {
  const { tween, play, animate, clock } = stage();
  const [alone, animated] = [vi.fn(), vi.fn()];
  const playback = play(tween([{ x: 0 }, { x: 0 }], { x: 1 }, { delay: 300, onUpdate: alone }));
  animate({ x: 0 }, { x: 1 }, { onUpdate: animated });
  for (let step = 0; step < 10; step++) clock.advance(200);
  expect([alone.mock.calls.length, animated.mock.calls.length]).toEqual([6, 5]);
  expect(alone.mock.calls[0][0]).toBe(playback);
});

it('keeps the frame clock awake for it beside a native player, and only then', async () => {
  vi.useFakeTimers();
  const adapter = {
    targets: (target: any) => [target],
    bind: (binder: any, target: any) => binder.add(target, 'x', 1, 'x', { autonomous: true, follow() {} }),
  };
  const onUpdate = vi.fn();
  const clip = tweenWith(adapter, { x: 0 }, {}, { duration: 160, onUpdate });
  playOnFrames(
    timeline()
      .add(clip, 5000)
      .add(tweenWith(adapter, { x: 0 }, {}, { duration: 5000 })),
  );
  let wakes = 0;
  for (; vi.getTimerCount(); wakes++) await vi.advanceTimersToNextTimerAsync();
  vi.useRealTimers();
  expect(onUpdate).toHaveBeenCalledTimes(11);
  expect(wakes).toBeLessThan(15);
});

it('reports one that throws and goes on, and refuses one that is no function', () => {
  const { tween, play, clock } = stage();
  const errors = reportedErrors();
  const target = { x: 0 };
  const onUpdate = () => {
    throw new Error('mine');
  };
  play(tween(target, { x: 10 }, { onUpdate }));
  clock.advance(1000);
  expect([target.x, errors]).toEqual([10, [new Error('mine')]]);
  expect(() => tween(target, { x: 1 }, { onUpdate: 1 })).toThrow(/onUpdate must be a function/);
  expect(() => transition([0, 1], { onUpdate } as any)).toThrow(/'onUpdate'/);
});
