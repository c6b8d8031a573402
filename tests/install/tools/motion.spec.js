import { animate as animateObject, linear } from '@ease/core';
import { animate } from '@ease/dom';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

// Twice, as each test has fake timers of its own.
test.each([1, 2])('an element and an object move with fake timers, in run %d', async () => {
  vi.useFakeTimers();
  document.body.innerHTML = '<p style="opacity: 1"></p>';
  const { style } = document.querySelector('p');
  const ball = { y: 0 };
  const options = { duration: 1000, ease: linear };
  const playbacks = [animate('p', { opacity: 0, x: 100 }, options), animateObject(ball, { y: 1 }, options)];
  await vi.advanceTimersByTimeAsync(500);
  expect(+style.opacity).toBeCloseTo(0.5, 1);
  expect(ball.y).toBeCloseTo(0.5, 1);
  await vi.advanceTimersByTimeAsync(600);
  expect(await Promise.all(playbacks)).toEqual(['finished', 'finished']);
  expect([style.opacity, style.getPropertyValue('translate'), vi.getTimerCount()]).toEqual(['0', '100px', 0]);
});

test('and with real timers after them', async () => {
  expect(await animate('p', { opacity: 1 }, { duration: 30 })).toBe('finished');
});
