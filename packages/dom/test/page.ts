import { type Clip, createClock, linear, play, type Playback, type PlayOptions } from '@ease/core';
import { afterEach, expect } from 'vitest';
import { animate } from '../src/index.js';

/** Linear, and one second long. */
export const SECOND = { duration: 1000, ease: linear };
export const isChromium = /Chrome/.test(navigator.userAgent);
export const isWebKit = !isChromium && /AppleWebKit/.test(navigator.userAgent);

const playbacks: Playback[] = [];
const nodes: Element[] = [];

export const frame = (): Promise<number> => new Promise(requestAnimationFrame);

export function mount(html: string): any {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  nodes.push(holder);
  return holder.querySelector('#it') ?? holder.firstElementChild;
}

export const box = (style = ''): HTMLElement =>
  mount(`<div style="width: 20px; height: 20px; ${style}"></div>`);

export function keep(playback: Playback): Playback {
  playbacks.push(playback);
  return playback;
}

/** `animate`, linear and one second long unless told otherwise, and stopped after the test. */
export const start = (targets: any, props: any, options: object = {}): Playback =>
  keep(animate(targets, props, { ...SECOND, ...options }));

export const css = (element: Element, name: string): string =>
  getComputedStyle(element).getPropertyValue(name);
export const numbersIn = (text: string): number[] => (text.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
export const numberOf = (element: Element, name: string): number => parseFloat(css(element, name));

/** Where an element is drawn, from where layout put it. */
export function offsetOf(element: HTMLElement): [number, number] {
  const own = element.getBoundingClientRect();
  const parent = element.parentElement!.getBoundingClientRect();
  return [
    own.x + own.width / 2 - parent.x - element.offsetWidth / 2,
    own.y + own.height / 2 - parent.y - element.offsetHeight / 2,
  ];
}

/** A colour as red, green, blue and alpha from 0 to 255. */
export function pixelOf(color: string): number[] {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

export function expectNear(
  actual: readonly number[],
  expected: readonly number[],
  tolerance = 0.02,
  note = '',
): void {
  const message = `${note} ${actual.join()} against ${expected.join()}`;
  expect(actual.length, message).toBe(expected.length);
  expect(Math.max(...actual.map((value, i) => Math.abs(value - expected[i]))), message).toBeLessThanOrEqual(
    tolerance,
  );
}

/**
 * The two ways to show a motion. The frame clock stands still until its first frame, so a test that awaits
 * no frame can seek a running playback and read what its native animations show.
 */
export const CLOCKS: [string, () => PlayOptions][] = [
  ['the frame clock', () => ({})],
  ['a driven clock', () => ({ clock: createClock() })],
];

export const run = (clip: Clip, options?: PlayOptions): Playback => keep(play(clip, options));

afterEach(async () => {
  for (const playback of playbacks.splice(0)) playback.stop();
  for (const node of nodes.splice(0)) node.remove();
  // The frame clock goes idle in its next frame.
  await frame();
});

/** Mounts markup with a stylesheet of its own. */
export const page = (rules: string, html = '<div id="it"></div>'): any =>
  mount(`<style>${rules}</style>${html}`);

/** The middle of an element on screen, from the corner of its parent. */
export function centreOf(element: Element): [number, number] {
  const own = element.getBoundingClientRect();
  const parent = element.parentElement!.getBoundingClientRect();
  return [own.x + own.width / 2 - parent.x, own.y + own.height / 2 - parent.y];
}

/** Collects what is reported as uncaught while some work runs. */
export async function reportsOf(work: () => unknown): Promise<string[]> {
  const messages: string[] = [];
  const collect = (event: ErrorEvent): void => {
    event.preventDefault();
    messages.push(event.error.message);
  };
  addEventListener('error', collect);
  try {
    await work();
  } finally {
    removeEventListener('error', collect);
  }
  return messages;
}
