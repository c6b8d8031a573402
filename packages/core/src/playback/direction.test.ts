import { describe, expect, it, vi } from 'vitest';
import { stage } from '../../test/stage.js';
import { timeline } from '../index.js';

describe('forward and backward', () => {
  it('go a known way at the present speed, however often they are called', () => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    const playback = animate(target, { x: 100 }, { paused: true });
    playback.rate = 2;
    const xs = (['forward', 'forward', 'backward', 'backward', 'forward'] as const).map((control, i) => {
      playback[control]();
      clock.advance(i < 2 ? 150 : 100);
      return target.x;
    });
    expect([xs, playback.rate]).toEqual([[30, 60, 40, 20, 40], 2]);
  });

  it.each([
    ['forward', 100],
    ['backward', 0],
  ] as const)('%s stays at an end that it has reached', async (control, x) => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    const onComplete = vi.fn();
    const playback = animate(target, { x: 100 }, { onComplete });
    clock.advance(500);
    const { finished } = playback[control]();
    clock.advance(500);
    playback[control]();
    expect([target.x, clock.active, onComplete.mock.calls.length]).toEqual([x, false, 1]);
    expect(playback.finished).toBe(finished);
    expect(await finished).toBe('finished');
  });

  it('settles without a write when it has never left the start', async () => {
    const { animate, clock } = stage();
    const target = { x: 5 };
    const playback = animate(target, { x: [0, 100] }, { paused: true });
    expect([await playback.backward(), target.x]).toEqual(['finished', 5]);
    playback.forward();
    clock.advance(100);
    expect(target.x).toBe(10);
  });

  it('ends one that is turned back before its first frame, or was sought to the end', () => {
    const { animate, clock } = stage();
    const states = [
      animate({ x: 0 }, { x: 1 }).backward(),
      animate({ x: 0 }, { x: 1 }).pause().seek(1000).forward(),
    ];
    expect([...states.map(({ state }) => state), clock.active]).toEqual(['finished', 'finished', false]);
  });

  it('runs one that is held at rate 0, and one of no length', () => {
    const { animate, clock } = stage();
    const target = { x: 0, y: 0 };
    const held = animate(target, { x: 100 });
    held.rate = 0;
    held.forward();
    animate(target, { y: 1 }, { duration: 0, paused: true }).backward().forward();
    clock.advance(100);
    expect(target).toEqual({ x: 10, y: 1 });
  });
});

it('keeps the start of a tween that has run, whichever steps it went back in', () => {
  for (const steps of [[350], [0, 350], [1, 349]]) {
    const { animate, clock } = stage();
    const target = { x: 0 };
    const playback = animate(target, { x: 100 }, { duration: 300, delay: 100 });
    playback.finish().reverse();
    steps.forEach(clock.advance);
    animate(target, { x: [500, 500] });
    playback.rate = 1;
    clock.advance(80);
    expect(target.x).toBeCloseTo(10, 9);
  }
});

it('lets a call that pauses its timeline hold back a takeover later in the same step', () => {
  const { animate, tween, play, clock } = stage();
  const target = { x: 0 };
  const older = animate(target, { x: 100 });
  const clip = timeline()
    .call(() => playback.pause(), 100)
    .add(tween(target, { x: -1 }), 200);
  const playback = play(clip);
  clock.advance(500);
  expect([target.x, older.state, playback.time]).toEqual([50, 'running', 100]);
});
