import * as ease from '@ease/core';
import { expect, onTestFinished, test } from 'vitest';

const SECOND: ease.TweenOptions = { duration: 1000, ease: ease.linear };

test('a tween, with every option', () => {
  const staggering: ease.StaggerOptions = { from: 'last', grid: [2, 1], ease: 'linear' };
  const delay: ease.Stagger = ease.stagger(100, staggering);
  const velocity: ease.Velocities = { x: 100 };
  const interpolate: ease.Interpolate = (from: string, to: string) => (t) => (t < 0.5 ? from : to);
  const repeats = { repeat: 1, repeatDelay: 10, yoyo: true };
  const options: ease.TweenOptions = { ...SECOND, ...repeats, times: [0, 1], delay, velocity, interpolate };
  const targets = [0, 1].map(() => ({ x: 0, word: 'a' }));
  const props: ease.Props<(typeof targets)[0]> = { x: '+=100', word: (index) => ['b', 'c'][index] };
  const clip: ease.Clip = ease.tween(targets, props, options);
  ease.play(clip, { paused: true }).seek(550);
  expect(clip.duration).toBe(2110);
  expect(targets).toEqual([
    { x: expect.closeTo(45), word: 'a' },
    { x: expect.closeTo(55), word: 'c' },
  ]);
});

test('a playback, with every control and callback', async () => {
  const clock: ease.Clock = ease.createClock();
  const log: string[] = [];
  const playing: ease.PlayOptions = {
    clock,
    paused: false,
    signal: new AbortController().signal,
    onStart: () => log.push('start'),
    onUpdate: (playback) => log.push(`${playback.time}`),
    onRepeat: () => log.push('repeat'),
    onComplete: ({ state }) => log.push(state),
  };
  const options: ease.AnimateOptions = { ...SECOND, ...playing, repeat: 1 };
  const target = { x: 0 };
  const playback: ease.Playback = ease.animate(target, { x: 100 }, options);
  clock.advance(100);
  playback.pause().seek(500).play().reverse();
  clock.advance(100);
  expect([target.x, playback.rate, playback.progress, playback.duration]).toEqual([40, -1, 0.2, 2000]);
  playback.rate = 1;
  playback.time = 600;
  playback.progress = 0.4;
  const outcome: ease.PlaybackOutcome = await playback.finish();
  expect([outcome, await playback.finished, target.x]).toEqual(['finished', 'finished', 100]);
  expect(log).toEqual(['start', '100', '500', '400', '600', '800', 'repeat', '2000', 'finished']);
  const state: ease.PlaybackState = playback.play().stop().revert().state;
  expect([state, target.x]).toEqual(['stopped', 0]);
});

test('a clock', () => {
  const clock = ease.createClock();
  let wakes = 0;
  ease.setDefaultClock(clock);
  onTestFinished(clock.onWake(() => wakes++));
  onTestFinished(() => ease.setDefaultClock());
  const target = { x: 0 };
  ease.animate(target, { x: 100 }, SECOND);
  clock.rate = 2;
  [1000, 1100].forEach(clock.tick);
  expect([target.x, clock.active, wakes]).toEqual([20, true, 1]);
  clock.finishAll();
  expect([target.x, clock.active]).toEqual([100, false]);
});

test('a delayed tween takes over from one that was made after it', () => {
  const clock = ease.createClock();
  const target = { x: 0 };
  ease.animate(target, { x: 100 }, { ...SECOND, clock, delay: 500 });
  const sooner = ease.animate(target, { x: -100 }, { ...SECOND, clock });
  clock.advance(1000);
  expect([target.x, sooner.state]).toEqual([25, 'stopped']);
});

test('a timeline, and a target of a generic type', () => {
  class Dial {
    angle = 0;
    turn(): ease.Clip {
      return ease.tween(this, { angle: '+=10' }, SECOND);
    }
    reset(): ease.Playback {
      return ease.animate(this, { angle: 0 }, { duration: 0 });
    }
  }
  const dial = new Dial();
  const options: ease.TimelineOptions = { delay: 0, repeat: 0, repeatDelay: 0, yoyo: false };
  const at: ease.TimelinePosition = '>+=500';
  const seen: number[] = [];
  const clip: ease.Timeline = ease
    .timeline(options)
    .add(dial.turn())
    .add(dial.turn())
    .label('middle', '<+=500');
  const playback = ease.play(
    clip.call(() => seen.push(dial.angle), at),
    { paused: true },
  );
  playback.seek('middle');
  expect(dial.angle).toBe(15);
  playback.finish();
  expect([seen, dial.reset().state, dial.angle]).toEqual([[20], 'finished', 0]);
});

test('a transition', () => {
  const options: ease.TransitionOptions = { duration: 1000, ease: 'linear', delay: 100 };
  const slide: ease.Transition<{ x: number }> = ease.transition([{ x: 0 }, { x: 10 }], options);
  expect([slide.duration, slide.at(600).x, slide.velocityAt(600).x]).toEqual([1100, 5, expect.closeTo(10)]);
});
