import { createClock, easeOutCubic, linear, play, setDefaultClock, timeline } from '@ease/core';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import ReactCard from 'recipe:React';
import SvelteCard from 'recipe:Svelte';
import VueCard from 'recipe:Vue';
import * as audio from 'recipe:Writing an adapter';
import { tick } from 'svelte';
import { createClassComponent } from 'svelte/legacy';
import { describe, expect, onTestFinished, test } from 'vitest';
import { h, nextTick, render } from 'vue';

/** Each mounts the card in `host` with x at 0. `show` gives it another x. */
const frameworks = {
  React(host) {
    const root = createRoot(host);
    const show = (x) =>
      flushSync(() => root.render(createElement(StrictMode, null, createElement(ReactCard, { x }))));
    show(0);
    return { show, unmount: () => root.unmount() };
  },
  Vue(host) {
    const show = (x) => (render(h(VueCard, { x }), host), nextTick());
    void show(0);
    return { show, unmount: () => render(null, host) };
  },
  Svelte(host) {
    const card = createClassComponent({ component: SvelteCard, target: host, props: { x: 0 } });
    return { show: (x) => (card.$set({ x }), tick()), unmount: () => card.$destroy() };
  },
};

test.each(Object.keys(frameworks))(
  'the %s card fades in, is retargeted with no kink, pulses, and cleans up',
  async (name) => {
    const clock = createClock();
    setDefaultClock(clock);
    const host = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => {
      setDefaultClock();
      host.remove();
    });
    const { show, unmount } = frameworks[name](host);
    const card = host.querySelector('.card');
    const stranger = document.body.appendChild(card.cloneNode());
    onTestFinished(() => stranger.remove());
    const xAfter = (time) => {
      clock.advance(time);
      return card.getBoundingClientRect().x - host.getBoundingClientRect().x;
    };

    await show(200);
    const before = xAfter(100);
    expect(Number(getComputedStyle(card.parentElement).opacity)).toBeCloseTo(easeOutCubic(100 / 400), 2);
    const turn = xAfter(1);
    expect(turn - before).toBeGreaterThan(0.5);

    await show(-200);
    expect(xAfter(1) - turn).toBeCloseTo(turn - before, 0.5);
    expect(xAfter(600)).toBe(-200);

    await show(0);
    card.click();
    clock.advance(0);
    expect(getComputedStyle(card).scale).toBe('1.1');
    expect(stranger.getAttribute('style')).toBe(null);
    expect(clock.active).toBe(true);
    unmount();
    expect(clock.active).toBe(false);
    expect([card.getAnimations(), card.getAttribute('style')]).toEqual([[], null]);
  },
);

describe('the Web Audio adapter', () => {
  const context = new OfflineAudioContext(1, 1, 44_100);

  test('plays in a timeline, keeps to the range, and reverts', () => {
    const panner = new StereoPannerNode(context);
    const options = { duration: 100, ease: linear };
    const sweep = timeline()
      .add(audio.tween(panner, { pan: -1 }, options))
      .add(audio.tween(panner, { pan: '+=4' }, options));
    const playback = play(sweep, { paused: true });
    const panAt = (time) => (playback.seek(time), panner.pan.value);
    expect([50, 125, 200].map(panAt)).toEqual([-0.5, 0, 1]);
    playback.revert();
    expect(panner.pan.value).toBe(0);
  });

  test('refuses a prop that is not a parameter', () => {
    expect(() => audio.animate(new GainNode(context), { channelCount: 1 })).toThrow(
      /channelCount.*AudioParam/,
    );
  });
});

// This recipe is a test itself.
describe('the testing recipe', () => import('recipe:Testing'));
