// The rows for scroll, layout, drag, split text, scopes and React.
import { play } from '@ease/core';
import * as ease from '@ease/dom';
import { useEase } from '@ease/react';
import { useGSAP } from '@gsap/react';
import * as anime from 'animejs';
import { gsap } from 'gsap';
import { Draggable, Flip, ScrollTrigger, SplitText } from 'gsap/all';
import * as motion from 'motion';
import { useAnimate } from 'motion/react';
import { createElement, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { box, expectNear, frame, look, mount, xOf } from './compare.mjs';

gsap.registerPlugin(Draggable, Flip, ScrollTrigger, SplitText);

const LINEAR = { duration: 1000, ease: 'linear' };
const NOW = { duration: 0 };
const endings = [];
afterEach(() => endings.splice(0).forEach((end) => end()));

describe('layout', () => {
  test.each([
    [
      'Flip',
      (list, change) => {
        const state = Flip.getState(list.children);
        change();
        Flip.from(state, { duration: 1, ease: 'none', paused: true }).progress(0.25);
      },
    ],
    [
      "Motion's animateLayout",
      async (list, change) => {
        const controls = await motion.animateLayout(list, change, { duration: 1, ease: 'linear' });
        controls.pause();
        controls.time = 0.25;
      },
    ],
    [
      'createLayout',
      (list, change) => void anime.createLayout(list).update(change, LINEAR).pause().seek(250),
    ],
    [
      "Ease's animateLayout",
      (list, change) => void ease.animateLayout(list.children, change, LINEAR).pause().seek(250),
    ],
    [
      'snapshot',
      (list, change) => {
        const before = ease.snapshot(list.children);
        change();
        play(before.tween(LINEAR)).pause().seek(250);
      },
    ],
  ])('%s moves rows from their old places to their new', async (_, run) => {
    const row = '<div data-layout style="width: 50px; height: 40px"></div>';
    const list = mount(`<div>${row}${row}</div>`);
    const rows = [...list.children];
    await Promise.resolve(run(list, () => list.append(rows[0])));
    await expect.poll(() => rows.map((each) => Math.round(look(each)[1]))).toEqual([10, 30]);
  });
});

describe('drag', () => {
  const killing = (made, method) => () => made[method]();
  /** Drags a box by 150 in a parent that leaves it 100, and gives its x before it is let go. */
  async function pull(make) {
    const element = mount(
      '<div style="width: 200px"><div class="it" style="width: 100px; height: 60px"></div></div>',
    );
    endings.push(make(element, element.parentElement));
    await frame();
    const { left, top, width } = frameElement.getBoundingClientRect();
    const to = async (x, y) => {
      await commands.mouse(
        'move',
        ...[left, top].map((edge, i) => Math.round(edge + ([x, y][i] * width) / innerWidth)),
      );
      await frame();
      await frame();
    };
    await to(50, 30);
    await commands.mouse('down');
    for (const x of [60, 100, 200]) await to(x, 40);
    const held = look(element).slice(0, 2);
    await commands.mouse('up');
    return held;
  }

  test.each([
    ['Draggable', (el, bounds) => killing(Draggable.create(el, { type: 'x', bounds })[0], 'kill'), {}],
    [
      'edgeResistance',
      (el, bounds) => killing(Draggable.create(el, { type: 'x', bounds, edgeResistance: 0.8 })[0], 'kill'),
      { elastic: 0.2 },
    ],
    [
      "Motion's drag",
      (el, constraints) => motion.drag(el, { axis: 'x', constraints, elastic: 0.2 }),
      { elastic: 0.2 },
    ],
    [
      'createDraggable',
      (el, container) =>
        killing(anime.createDraggable(el, { y: false, container, containerFriction: 1 }), 'revert'),
      {},
    ],
  ])('%s has its equal', async (_, theirs, options) => {
    const their = await pull(theirs);
    endings.pop()();
    document.querySelector('.it').remove();
    const our = await pull((el, bounds) => ease.drag(el, { axis: 'x', bounds, ...options }).stop);
    expectNear(our, their, 1);
    expect(our[0]).toBeGreaterThanOrEqual(100);
  });
});

describe('split text', () => {
  const paragraph = () => mount('<p style="width: 90px; font: 20px monospace">one two three four</p>');
  const textsOf = ({ chars, words, lines }) =>
    [chars, words, lines].map((pieces) => pieces.map(({ textContent }) => textContent.trim()));

  test.each([
    ['SplitText', (el) => SplitText.create(el, { type: 'chars, words, lines' })],
    ['the splitText of anime.js', (el) => anime.splitText(el, { chars: true, words: true, lines: true })],
  ])('%s gives the same pieces', async (_, split) => {
    const [theirs, ours] = [
      split(paragraph()),
      ease.splitText(paragraph(), { by: ['chars', 'words', 'lines'] }),
    ];
    endings.push(() => theirs.revert(), ours.revert);
    await expect.poll(() => textsOf(theirs)).toEqual(textsOf(ours));
    expect(ours.lines).toHaveLength(3);
  });
});

describe('scopes', () => {
  const media = { always: '(min-width: 1px)' };
  test.each([
    ['gsap.context', (root) => gsap.context(() => gsap.set('.dot', { x: 50 }), root)],
    [
      'gsap.matchMedia',
      (root) =>
        gsap.matchMedia(root).add(media, ({ conditions }) => gsap.set('.dot', { x: conditions.always * 50 })),
    ],
    [
      'createScope',
      (root) =>
        anime
          .createScope({ root, mediaQueries: media })
          .add(({ matches }) => void anime.utils.set('.dot', { x: matches.always * 50 })),
    ],
    [
      'scope',
      (root) =>
        ease.scope(({ matches }) => void ease.animate('.dot', { x: matches.always * 50 }, NOW), {
          root,
          media,
        }),
    ],
  ])('%s finds targets within its root, and takes back what it did', async (_, make) => {
    const dots = [0, 1].map(() => mount('<div><div class="it dot">dot</div></div>'));
    const made = make(dots[1].parentElement);
    await frame();
    expect(dots.map(xOf)).toEqual([0, 50]);
    made.revert();
    expect(dots.map(xOf)).toEqual([0, 0]);
  });
});

describe('React', () => {
  test.each([
    [
      'useGSAP',
      function useDot() {
        const ref = useRef(null);
        const { contextSafe } = useGSAP(() => void gsap.set('.dot', { x: 50 }), { scope: ref });
        return { ref, onClick: contextSafe(() => gsap.set('.dot', { x: 80 })) };
      },
      0,
    ],
    [
      'useAnimate',
      function useDot() {
        const [ref, animate] = useAnimate();
        useLayoutEffect(() => void animate('.dot', { x: 50 }, NOW), [animate]);
        return { ref, onClick: () => animate('.dot', { x: 80 }, NOW) };
      },
      80,
    ],
    [
      'useEase',
      function useDot() {
        const { ref, wrap } = useEase(() => void ease.animate('.dot', { x: 50 }, NOW));
        return { ref, onClick: wrap(() => ease.animate('.dot', { x: 80 }, NOW)) };
      },
      0,
    ],
  ])('%s animates within its component, from a handler too', async (_, useDot, unmounted) => {
    const [other, holder] = [mount('<div class="dot">dot</div>'), box()];
    const root = createRoot(holder);
    const Dot = () => createElement('div', useDot(), createElement('div', { className: 'dot' }, 'dot'));
    flushSync(() => root.render(createElement(Dot)));
    const dot = holder.querySelector('.dot');
    await expect.poll(() => [other, dot].map(xOf)).toEqual([0, 50]);
    dot.click();
    await expect.poll(() => [other, dot].map(xOf)).toEqual([0, 80]);
    root.unmount();
    holder.append(dot);
    await expect.poll(() => xOf(dot)).toBe(unmounted);
  });
});

describe('scroll', () => {
  /** A subject of 100 that comes into a view of 200 after 200 of scrolling. */
  function scene() {
    const scroller = mount(
      '<div style="position: relative; width: 300px; height: 200px; overflow: auto"><div style="height: 100px; margin: 400px 0"><div>box</div></div></div>',
    );
    const subject = scroller.firstElementChild;
    return { scroller, subject, element: subject.firstElementChild };
  }

  test.each([
    [
      'a ScrollTrigger with scrub',
      ({ scroller, subject, element }) => {
        const made = gsap.to(element, {
          x: 90,
          ease: 'none',
          scrollTrigger: { scroller, trigger: subject, scrub: true },
        });
        return () => made.revert();
      },
    ],
    [
      "Motion's scroll",
      ({ scroller, subject, element }) =>
        motion.scroll(motion.animate(element, { x: [0, 90] }, { ease: 'linear' }), {
          container: scroller,
          target: subject,
          offset: ['start end', 'end start'],
        }),
    ],
    [
      'onScroll with sync',
      ({ scroller, subject, element }) => {
        const autoplay = anime.onScroll({ container: scroller, target: subject, sync: true });
        const made = anime.animate(element, { x: 90, ease: 'linear', autoplay });
        return () => made.revert();
      },
    ],
    [
      "Ease's scroll",
      ({ subject, element }) => ease.scroll(ease.tween(element, { x: 90 }), { subject }).stop,
    ],
  ])('%s spreads a tween over the passage of its subject', async (_, link) => {
    const parts = scene();
    endings.push(link(parts));
    for (const [top, x] of [
      [300, 30],
      [400, 60],
      [600, 90],
      [100, 0],
    ]) {
      await frame();
      parts.scroller.scrollTop = top;
      await expect.poll(() => Math.round(xOf(parts.element))).toBe(x);
    }
  });

  test.each([
    [
      'a plain ScrollTrigger',
      ({ scroller, subject, element }) => {
        const made = gsap.to(element, {
          x: 90,
          duration: 0.05,
          scrollTrigger: { scroller, trigger: subject },
        });
        return () => made.revert();
      },
    ],
    [
      "Motion's inView",
      ({ subject, element }) =>
        motion.inView(subject, () => void motion.animate(element, { x: 90 }, { duration: 0.05 })),
    ],
    [
      "Ease's inView",
      ({ subject, element }) =>
        ease.inView(subject, () => ease.tween(element, { x: 90 }, { duration: 50 })).stop,
    ],
  ])('%s plays a tween when its subject comes into view', async (_, link) => {
    const parts = scene();
    endings.push(link(parts));
    parts.scroller.scrollTop = 190;
    for (let count = 0; count < 6; count++) await frame();
    expect(xOf(parts.element)).toBe(0);
    parts.scroller.scrollTop = 210;
    await expect.poll(() => xOf(parts.element)).toBe(90);
  });
});
