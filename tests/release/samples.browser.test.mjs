import { createClock, setDefaultClock } from '@ease/core';
import { createRoot as createCanvasRoot, extend } from '@react-three/fiber';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import samples from 'released:samples';
import { tick } from 'svelte';
import { createClassComponent } from 'svelte/legacy';
import * as THREE from 'three';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { h, nextTick, render } from 'vue';

/** All that the samples select or declare. */
const PAGE = `
  <h1>Title</h1><ul><li>a</li><li>b</li></ul>
  <div class="ball"></div><div class="cursor"></div><div class="plane"></div><div class="dot"></div>
  <div class="card">card</div><div class="panel" style="height: 0; overflow: hidden">panel</div>
  <svg><circle cx="5" r="5" /><path d="M0 0 L10 10" /></svg><main></main>`;

const find = (selector) => document.querySelector(selector);
const styleOf = (selector, name) => getComputedStyle(find(selector))[name];
const nextFrame = () => new Promise(requestAnimationFrame);
const point = (type) => (
  find('.card').dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: 30 })),
  0
);

async function checkCard(mount, settle) {
  await mount(find('main'));
  settle();
  expect([styleOf('main div', 'opacity'), styleOf('main div', 'translate')]).toEqual(['1', '70px']);
}

/** Runs a render loop of the manual, and waits until it has drawn the end of a motion. */
async function checkLoop(start) {
  const { animate } = await import('@ease/three');
  const [renderer, scene] = [new THREE.WebGLRenderer(), new THREE.Scene()];
  onTestFinished(() => renderer.dispose());
  let drawn;
  scene.onAfterRender = () => (drawn = scene.position.x);
  start(renderer, scene, new THREE.Camera());
  await animate(scene, { position: { x: 3 } }, { duration: 30 });
  expect(drawn).toBe(3);
}

async function checkFiber({ EaseClock, Box }) {
  extend(THREE);
  const root = createCanvasRoot(find('main').appendChild(document.createElement('canvas')));
  await root.configure({ frameloop: 'demand', size: { width: 10, height: 10, top: 0, left: 0 } });
  onTestFinished(() => root.unmount());
  const store = root.render([createElement(EaseClock, { key: 0 }), createElement(Box, { key: 1, x: 2 })]);
  await vi.waitFor(() => expect(store.getState().scene.children[0].position.x).toBe(2), 20_000);
}

/** What a sample leaves on the page, or does once its exports are used. `settle` finishes all that runs. */
const CHECKS = {
  '0.1.0/dom-1': () =>
    expect([styleOf('li', 'opacity'), styleOf('.ball', 'translate')]).toEqual(['1', '0px 300px']),
  '0.1.0/dom-2'(_, settle) {
    point('pointermove');
    settle();
    expect(styleOf('.cursor', 'translate')).toBe('30px');
  },
  '0.1.0/dom-4'() {
    expect(styleOf('.plane', 'translate')).toBe('240px');
    expect(['r', 'cx'].map((name) => find('circle').getAttribute(name))).toEqual(['40', '105']);
    expect(find('path').getAttribute('d')).toBe('M0 0 L80 20');
  },
  '0.1.0/dom-readme-1': () => expect(find('.panel').style.height).toBe('auto'),
  '0.1.0/easings-6': () => expect(find('.card').style.transitionTimingFunction).toMatch(/^linear\(0/),
  '0.1.0/migrating-1': () => expect(styleOf('li', 'translate')).toBe('40px'),
  '0.1.0/migrating-2': () => expect(styleOf('.card', 'translate')).toBe('200px'),
  '0.1.0/migrating-3': () => expect(styleOf('.dot', 'scale')).toBe('2'),
  '0.1.0/playback-2'(_, settle) {
    const top = () => find('.card').getBoundingClientRect().top;
    const rest = top();
    const lifts = ['pointerenter', 'pointerleave'].map((type) => (point(type), settle(), rest - top()));
    expect(lifts).toEqual([8, 0]);
  },
  '0.1.0/recipes-1': ({ default: Card }, settle) =>
    checkCard((host) => flushSync(() => createRoot(host).render(createElement(Card, { x: 70 }))), settle),
  '0.1.0/recipes-2': ({ default: Card }, settle) =>
    checkCard((host) => (render(h(Card, { x: 70 }), host), nextTick()), settle),
  '0.1.0/recipes-3': ({ default: component }, settle) =>
    checkCard((target) => (createClassComponent({ component, target, props: { x: 70 } }), tick()), settle),
  '0.1.0/recipes-5'({ animate }) {
    const panner = new StereoPannerNode(new OfflineAudioContext(1, 1, 44_100));
    animate(panner, { pan: [-1, 3] }).finish();
    expect(panner.pan.value).toBe(1);
  },
  '0.1.0/three-4': ({ renderAlways }) => checkLoop(renderAlways),
  '0.1.0/three-5': ({ renderOnDemand }) => checkLoop(renderOnDemand),
  '0.1.0/three-6': checkFiber,
};

const IS_A_TEST = '0.1.0/recipes-4';
describe(IS_A_TEST, samples[IS_A_TEST]);

test.each(Object.keys(samples).filter((name) => name !== IS_A_TEST))(
  '%s runs',
  { timeout: 60_000 },
  async (name) => {
    const page = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: PAGE }));
    const clock = createClock();
    const errors = [];
    const declared = {
      el: find('.card'),
      card: find('.card'),
      panel: find('.panel'),
      saveFrame: async () => {},
    };
    for (const [key, value] of Object.entries(declared)) vi.stubGlobal(key, value);
    vi.stubGlobal('reportError', (error) => errors.push(error));
    vi.spyOn(console, 'log').mockImplementation(() => {});
    setDefaultClock(clock);
    onTestFinished(() => {
      setDefaultClock();
      vi.unstubAllGlobals();
      vi.restoreAllMocks();
      page.remove();
    });

    // A sample may await its playbacks, so time must pass while it loads.
    let isLoading = true;
    const loading = samples[name]().finally(() => (isLoading = false));
    while (await nextFrame().then(() => isLoading)) clock.advance(200);
    const exported = await loading;
    clock.finishAll();
    await CHECKS[name]?.(exported, () => clock.finishAll());
    expect(errors).toEqual([]);
  },
);
