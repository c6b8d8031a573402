import { describe, expect, it, vi } from 'vitest';
import { collectGarbage, stage } from '../../test/stage.js';
import { splinePath, timeline } from '../index.js';

describe('fields that hold no ordinary number', () => {
  it.each([[[1, 2, 3]], [5], [['a(1)', 'a(2)']]])('refuses %o for a method', (lookAt) => {
    const method = () => {};
    for (const options of [{}, { interpolate: () => () => 0 }]) {
      const target = { x: 0, lookAt: method };
      expect(() => stage().animate(target, { x: [1, 2], lookAt }, options)).toThrow(/lookAt is a method/);
      expect(target).toEqual({ x: 0, lookAt: method });
    }
  });

  it.each([Infinity, -Infinity, NaN])(
    'goes from %d through values that name their own start, and back',
    (count) => {
      const { animate, tween, play } = stage();
      const target = { count };
      const starts = [
        () => animate(target, { count: [0, 10] }),
        () => animate(target, { count: splinePath([[0], [10]]) }),
        () => play(timeline().add(tween(target, { count: [0, 10] }))),
      ];
      for (const start of starts) {
        const playback = start().seek(500);
        expect(target.count).toBeCloseTo(5);
        playback.revert();
        expect(target.count).toBe(count);
      }
      for (const value of [1, [1], [null, 1], [0, '+=1']])
        expect(() => animate(target, { count: value })).toThrow(/the current count must be a finite number/);
    },
  );
});

describe('what a large program costs', () => {
  it('measures a nested timeline again only when it has grown', () => {
    const { tween } = stage();
    const step = tween({ x: 0 }, { x: 1 });
    const first = timeline().add(step);
    const outer = timeline().add(first);
    const asked = vi.spyOn(first, 'duration', 'get');
    for (let i = 0; i < 100; i++) {
      const inner = timeline();
      outer.add(inner);
      inner.add(step);
    }
    expect([outer.duration, asked.mock.calls.length]).toEqual([101_000, 0]);
  });

  it('tells every timeline that holds one of its growth, and keeps none of them alive', async () => {
    const shared = timeline({ repeat: 1 });
    const middle = timeline().add(shared, 100).add(shared, 0);
    const outer = timeline().add(middle, 10).add(shared, 0);
    const dropped = new WeakRef((timeline().add(shared) as any).extent);
    await collectGarbage();
    const durations = [1, 2].map(() => (shared.add(stage().tween({ x: 0 }, { x: 1 })), outer.duration));
    expect([durations, dropped.deref()]).toEqual([[2110, 4110], undefined]);
  });

  it('gives tweens that wait their turn no step', () => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    const queued = Array.from({ length: 100 }, (_, i) => animate(target, { x: i + 1 }, { delay: 1000 * i }));
    clock.advance(10);
    const step = vi.spyOn((queued[50] as any).conductor, 'step');
    for (let frame = 0; frame < 49; frame++) clock.advance(1000);
    expect(step).not.toHaveBeenCalled();
    clock.advance(1490);
    expect(target.x).toBe(50.5);
  });

  it('fires at most 50,000 repeats in a move, and goes on from the right play', () => {
    const { animate, clock } = stage();
    let repeats = 0;
    const playback = animate(
      { x: 0 },
      { x: 1 },
      { duration: 1e-5, repeat: Infinity, onRepeat: () => repeats++ },
    );
    clock.advance(16);
    expect([repeats, playback.time]).toEqual([50_000, 16]);
    clock.advance(1e-4);
    expect(repeats).toBe(50_010);
  });

  it.each([1, 3])(
    'passes over the calls of further plays, %d loops deep, but none that comes after',
    (depth) => {
      const { play } = stage();
      const log: string[] = [];
      let loop = timeline().call(() => log.push('in'), 1);
      for (let i = 0; i < depth; i++) loop = timeline({ repeat: (1e4 ** (2 / depth)) | 0 }).add(loop);
      const playback = play(
        timeline()
          .add(loop)
          .call(() => log.push('after'), '+=1'),
      );
      playback.finish();
      expect([log.length > 45_000, log.length < 55_000, log.at(-1), playback.state]).toEqual([
        true,
        true,
        'after',
        'finished',
      ]);
      log.length = 0;
      playback.reverse().finish();
      expect([log.length < 55_000, log[0]]).toEqual([true, 'after']);
    },
  );

  it('refuses a timeline of more properties than fit in memory, and leaves it as it was', () => {
    const wide = stage().tween(new Float32Array(1000), new Float32Array(1000));
    const clip = timeline();
    for (let i = 0; i < 400; i++) clip.add(wide);
    expect(() => clip.add(wide)).toThrow(/400,000 properties/);
    expect(clip.duration).toBe(400_000);
  });
});
