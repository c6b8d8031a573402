import { describe, expect, it } from 'vitest';
import { collectGarbage, stage } from '../../test/stage.js';
import { spring, stagger, stopTweens, timeline } from '../index.js';

const itemsOf = (count: number) => Array.from({ length: count }, () => ({ opacity: 0, x: 0 }));

describe('overwrite', () => {
  it.each([0, stagger(50, { from: 'end' })])('closes a menu that is staggering open', async (delay) => {
    const { animate, clock } = stage();
    const items = itemsOf(6);
    const opening = animate(items, { opacity: 1 }, { delay: stagger(150) });
    clock.advance(100);
    const closing = animate(items, { opacity: 0 }, { overwrite: true, delay });
    expect(await opening).toBe('stopped');
    clock.advance(200);
    expect(Math.max(...items.map(({ opacity }) => opacity))).toBeLessThanOrEqual(0.1);
    clock.advance(5000);
    expect([items, closing.state]).toEqual([itemsOf(6), 'finished']);
  });

  it('takes the turns of those that wait, are paused or come later in a timeline, and nothing else', () => {
    const { animate, tween, play, clock } = stage();
    const target = { x: 0, y: 0 };
    const clip = timeline()
      .add(tween(target, { y: 100 }))
      .add(tween(target, { x: 100 }));
    const older = [
      play(clip),
      animate(target, { x: 7 }, { delay: 300 }),
      animate(target, { x: 8 }, { delay: 400 }).pause(),
    ];
    animate(target, { x: -10 }, { overwrite: true });
    expect(older.map(({ state }) => state)).toEqual(['running', 'stopped', 'stopped']);
    clock.finishAll();
    expect(target).toEqual({ x: -10, y: 100 });
  });

  it('takes a turn that waits on a property which nothing writes just now', () => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    animate(target, { x: 1 }, { duration: 100 });
    animate(target, { x: 2 }, { delay: 5000 });
    clock.advance(200);
    animate(target, { x: 3 }, { overwrite: true });
    clock.advance(9000);
    expect(target.x).toBe(3);
  });

  it('leaves a newer call its say', () => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    animate(target, { x: 1 }, { overwrite: true, delay: 100 });
    animate(target, { x: 2 }, { delay: 200 });
    animate(target, { x: 3 }, { duration: 50 });
    clock.advance(5000);
    expect(target.x).toBe(2);
  });

  it('has the last word each time that it is played, and not while it has yet to be', () => {
    const { animate, clock } = stage();
    const items = itemsOf(3);
    const closing = animate(items, { opacity: 0 }, { overwrite: true, paused: true });
    for (const _ of ['first', 'second']) {
      const opening = animate(items, { opacity: 1 }, { delay: stagger(500) });
      clock.advance(100);
      expect(opening.state).toBe('running');
      closing.play();
      clock.advance(5000);
      expect([items, opening.state]).toEqual([itemsOf(3), 'stopped']);
    }
  });

  it('carries a velocity over, unless it has a delay to sit out', () => {
    const movedBy = (delay: number) => {
      const { animate, clock } = stage();
      const target = { x: 0 };
      animate(target, { x: 100 });
      clock.advance(500);
      animate(target, { x: 50 }, { overwrite: true, delay, ease: spring() });
      clock.advance(delay + 0.01);
      return target.x - 50;
    };
    expect([movedBy(0) * 1e5, movedBy(100)]).toEqual([expect.closeTo(100, 0), 0]);
  });

  it('is true or false, and an option of play', () => {
    const { animate, tween } = stage();
    expect(() => animate({ x: 0 }, { x: 1 }, { overwrite: 'auto' })).toThrow(
      /overwrite must be true or false/,
    );
    expect(() => tween({ x: 0 }, { x: 1 }, { overwrite: true })).toThrow(/overwrite.*play\(\)/);
  });
});

describe('stopTweens', () => {
  it('ends running, delayed, paused and unplayed tweens, and leaves the values', async () => {
    const { animate, tween, play, clock } = stage();
    const target = { x: 0, y: 0, z: 0, inner: { n: 0 } };
    const playbacks = [
      animate(target, { x: 100 }),
      animate(target, { x: 5 }, { delay: 900 }),
      animate(target, { y: 100 }).pause().seek(100),
      animate(target, { z: 100 }, { paused: true }),
      play(timeline().add(tween(target, { inner: { n: 1 } }), 2000)),
    ];
    clock.advance(500);
    stopTweens(target);
    expect(clock.active).toBe(false);
    expect(await Promise.all(playbacks)).toEqual(playbacks.map(() => 'stopped'));
    expect(target).toEqual({ x: 50, y: 10, z: 0, inner: { n: 0 } });
  });

  it('leaves a playback its other targets, and keeps the stopped ones out for the rest of the run', () => {
    const { animate, clock } = stage();
    const items = itemsOf(3);
    const xs = () => items.map(({ x }) => x);
    const playback = animate(items, { x: 100 }, { delay: stagger(500) });
    clock.advance(250);
    stopTweens([items[0], items[2]]);
    playback.pause().play();
    clock.advance(5000);
    expect([xs(), playback.state]).toEqual([[25, 100, 0], 'finished']);
    playback.play().finish();
    expect(xs()).toEqual([100, 100, 100]);
  });

  it('finds a tween by the object that it writes, and lets it be reverted', () => {
    const { animate, clock } = stage();
    const target = { x: 0, position: { x: 0, y: 0 } };
    const playback = animate(target, { x: 10, position: [10, 10] });
    clock.advance(500);
    stopTweens(target.position);
    clock.advance(500);
    expect(target).toEqual({ x: 10, position: { x: 5, y: 5 } });
    playback.revert();
    expect(target).toEqual({ x: 0, position: { x: 0, y: 0 } });
  });

  it('works from a callback, does nothing to a still target, and refuses what is no target', () => {
    const { animate, clock } = stage();
    const target = { x: 0 };
    const playback = animate(target, { x: 100 }, { onUpdate: () => stopTweens(target) });
    clock.advance(100);
    stopTweens([target, {}]);
    expect([target.x, playback.state]).toEqual([10, 'stopped']);
    expect(() => stopTweens('p' as any)).toThrow(/target must be an object/);
  });

  it('keeps no dropped playback alive for a target that lives on', async () => {
    const { animate, clock } = stage();
    const target = { x: 0, inner: { n: 0 } };
    const references = [{ paused: true }, {}, { delay: 10 }].flatMap((options) =>
      [{ x: 1 }, { inner: { n: 1 } }].map((props) => new WeakRef(animate(target, props, options))),
    );
    clock.advance(5000);
    await collectGarbage();
    expect([references.filter((reference) => reference.deref()), target.x]).toEqual([[], 1]);
  });
});
