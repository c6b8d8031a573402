const { createClock, linear, setDefaultClock } = require('@ease/core');
const { mixColor } = require('@ease/core/color');
const { animate } = require('@ease/dom');

afterEach(() => jest.useRealTimers());

test('an element moves with fake timers, and the promise settles', async () => {
  jest.useFakeTimers();
  document.body.innerHTML = '<p style="opacity: 1"></p>';
  const { style } = document.querySelector('p');
  const playback = animate('p', { opacity: 0 }, { duration: 1000, ease: linear });
  await jest.advanceTimersByTimeAsync(500);
  expect(+style.opacity).toBeCloseTo(0.5, 1);
  await jest.advanceTimersByTimeAsync(600);
  expect([await playback, style.opacity, jest.getTimerCount()]).toEqual(['finished', '0', 0]);
});

test('colours mix', () => expect(mixColor('red', 'blue')(1)).toBe('blue'));

test('dom runs on the one engine', () => {
  const clock = createClock();
  setDefaultClock(clock);
  const box = document.body.appendChild(document.createElement('div'));
  animate(box, { width: [0, 100] }, { duration: 1000, ease: linear });
  clock.advance(250);
  expect(box.style.width).toBe('25px');
});
