import { expect, it } from 'vitest';
import { animate, createClock, timeline, tween } from '../index.js';
import { scrub } from './scrub.js';

it('fires calls both ways, and keeps its properties at the ends, when its time is set from outside', () => {
  const target = { x: 0 };
  const log: number[] = [];
  const clip = timeline()
    .add(tween(target, { x: 100 }, { duration: 1000, onUpdate: () => log.push(-target.x) }))
    .call(() => log.push(target.x), 400);
  const scrubber = scrub(clip);
  for (const progress of [0.75, 1, 0.25]) scrubber.moveTo(progress);
  expect([log, scrubber.state]).toEqual([[40, -75, -100, 40, -25], 'paused']);
});

it('leaves a property with the playback that took it, also when it is bound again', () => {
  const target = { x: 0, y: 0 };
  let goal = 100;
  const clip = tween(target, { x: 100, y: () => goal });
  const first = scrub(clip);
  first.moveTo(0.5);
  animate(target, { x: 7 }, { clock: createClock() }).finish();
  first.moveTo(0.75);
  expect([target, first.hasFunctions]).toEqual([{ x: 7, y: 75 }, true]);
  goal = 200;
  scrub(clip, undefined, first).moveTo(0.75);
  expect(target).toEqual({ x: 7, y: 150 });
});
