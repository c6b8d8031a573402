import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { build, freshTargets, timelinePlan } from '../../test/random-clips.js';
import { cycleOf, piecesOf, tracksOf } from '../adapter.js';
import { easeOutBounce, timeline, tween } from '../index.js';

it('cuts any track into pieces that give its values', async () => {
  const property = fc.property(timelinePlan, fc.nat(400), (plan, start) => {
    const clip = build(plan, freshTargets());
    for (const track of tracksOf(clip)) {
      let time = start;
      for (const piece of piecesOf(track, start, start + clip.duration + 10)) {
        expect(piece.start).toBe(time);
        time = piece.end;
        for (const t of [0.013, 0.41, 0.987]) {
          const value = track.valueAt(piece.start + t * (piece.end - piece.start)) as number;
          expect(piece.mix(piece.ease(t))).toBeCloseTo(value, 3);
        }
      }
      expect(time).toBe(start + clip.duration + 10);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

it('finds a period over which the values recur', async () => {
  const property = fc.property(timelinePlan, (plan) => {
    for (const track of tracksOf(build(plan, freshTargets()))) {
      const cycle = cycleOf(track);
      if (!cycle) continue;
      for (let time = cycle.start + 0.37; time + cycle.period < cycle.end; time += 43) {
        expect(track.valueAt(time + cycle.period)).toBeCloseTo(track.valueAt(time) as number, 6);
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

it('gives a whole segment the easing itself, and an endless loop after an intro its cycle', () => {
  const target = { x: 0 };
  const loop = tween(target, { x: 2 }, { ease: easeOutBounce, repeat: Infinity, yoyo: true });
  const [track] = tracksOf(
    timeline()
      .add(tween(target, { x: 1 }))
      .add(loop),
  );
  expect(cycleOf(track)).toEqual({ start: 400, end: Infinity, period: 800 });
  expect(piecesOf(track, 400, 800)).toMatchObject([{ from: 1, to: 2, ease: easeOutBounce }]);
});

it('keeps the ends of a piece whose starting velocity takes it no further than they lie apart', () => {
  const [track] = tracksOf(tween({ weight: 900 }, { weight: 400 }, { duration: 1000, velocity: 10 }));
  const [piece] = piecesOf(track, 0, 1000);
  expect([piece.from, piece.to]).toEqual([900, 400]);
  expect(piece.mix(piece.ease(0.3))).toBeCloseTo(track.valueAt(300) as number, 6);
});

it('gives no pieces for more repeats than the limit, however they are nested', () => {
  const point = { x: 0 };
  const pulse = (repeat) => tween(point, { x: 1 }, { duration: 10, repeat });
  for (const loop of [pulse(1e9), timeline({ repeat: 1e5 }).add(pulse(9))]) {
    const [track] = tracksOf(
      timeline()
        .add(loop)
        .add(tween(point, { x: 2 })),
    );
    expect(piecesOf(track, 0, 1e11, 50)).toEqual([]);
    expect(piecesOf(track, 1000, 1300, 50)).toHaveLength(30);
  }
});
