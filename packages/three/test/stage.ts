import { createClock, linear, play } from '@ease/core';
import { type AnimationClip, AnimationMixer, LoopOnce, type Object3D } from 'three';
import { expect } from 'vitest';
import { animate, animateInstances, tween, tweenInstances } from '../src/index.js';

/** A clock, with the package's functions on it. Tweens are linear and last 1000 ms unless they say otherwise. */
export function stage() {
  const clock = createClock();
  const timed =
    <Result>(make: (...parameters: any[]) => Result, extra?: object) =>
    (target: any, props: any, options?: any) =>
      make(target, props, { duration: 1000, ease: linear, ...extra, ...options });
  return {
    clock,
    timed,
    animate: timed(animate, { clock }),
    animateInstances: timed(animateInstances, { clock }),
    tween: timed(tween),
    tweenInstances: timed(tweenInstances),
    play: (clip: any, options?: any) => play(clip, { clock, ...options }),
  };
}

/** Expects a vector, colour, quaternion, matrix or list to hold these numbers. */
export function expectNear(actual: any, wanted: any, digits = 6): void {
  const numbers = (value: any): number[] =>
    Array.from<number>(value.toArray?.() ?? value).filter((each) => typeof each === 'number');
  expect(numbers(actual)).toEqual(numbers(wanted).map((each) => expect.closeTo(each, digits)));
}

/** A function that poses `root` as three's mixer shows a clip at a time in milliseconds. */
export function mixerFor(root: Object3D, clip: AnimationClip): (time: number) => void {
  const mixer = new AnimationMixer(root);
  const action = Object.assign(mixer.clipAction(clip), { loop: LoopOnce, clampWhenFinished: true });
  return (time) => {
    action.reset().play();
    mixer.setTime(time / 1000);
  };
}
