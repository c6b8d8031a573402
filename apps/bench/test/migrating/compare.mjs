// What the tests of docs/migrating.md share. Each plays a row's two sides, and compares them.
import { createClock } from '@ease/core';
import { afterEach, expect } from 'vitest';

const mounted = [];

export function mount(html) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText = 'position: absolute; left: 0; top: 0';
  holder.innerHTML = html;
  mounted.push(holder);
  return holder.querySelector('.it') ?? holder.firstElementChild;
}

afterEach(() => {
  for (const holder of mounted.splice(0)) holder.remove();
});

export const box = (style = '') => mount(`<div style="width: 100px; height: 60px; ${style}"></div>`);
export const boxes = (count) => () => Array.from({ length: count }, () => box());

/** A box that a stylesheet has moved by 40. */
export const placedBox = () =>
  mount('<style>.placed { transform: translateX(40px) }</style><div class="it placed">box</div>');

/** A square from 50 to 70 in a drawing. */
export const square = (style = '') =>
  mount(
    `<svg style="display: block"><rect class="it" x="50" y="50" width="20" height="20" style="${style}"/></svg>`,
  );

export const frame = () => new Promise(requestAnimationFrame);

/** The place, the size and the opacity in percent of each element. */
export function look(targets) {
  return [targets].flat().flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height, getComputedStyle(element).opacity * 100];
  });
}

export const xOf = (element) => look(element)[0];

export function expectNear(ours, theirs, tolerance = 0.2, note = '') {
  const gaps = ours.map((value, i) => Math.abs(value - theirs[i]));
  expect(ours.length).toBe(theirs.length);
  expect(Math.max(...gaps), `${note} ${ours.join()} against ${theirs.join()}`).toBeLessThanOrEqual(tolerance);
}

/** The largest gap between two functions from 0 to 1. */
export function gapBetween(ours, theirs) {
  return Math.max(...Array.from({ length: 1001 }, (_, i) => Math.abs(ours(i / 1000) - theirs(i / 1000))));
}

/** Options that put a playback on a clock of its own. */
export const driven = () => ({ clock: createClock() });

/** None falls on the boundary of a repeat, where either value is right. */
const MOMENTS = [30, 130, 260, 390, 470, 640, 910, 1130, 1420, 1790, 2310];

/**
 * Returns a function that holds two motions to the same look at each moment, and to some movement. `seek` takes
 * what the peer's call returned to a time in milliseconds.
 */
export function comparing(seek) {
  return async (theirs, ours, make = box, tolerance) => {
    const [theirTargets, ourTargets] = [make(), make()];
    const [their, our] = [theirs(theirTargets), [ours(ourTargets)].flat()];
    const looks = new Set();
    for (const time of MOMENTS) {
      await seek(their, time);
      for (const playback of our) playback.pause().seek(time);
      expectNear(look(ourTargets), look(theirTargets), tolerance, `At ${time} ms:`);
      looks.add(look(ourTargets).join());
    }
    expect(looks.size).toBeGreaterThan(1);
  };
}
