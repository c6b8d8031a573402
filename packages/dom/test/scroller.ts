import type { Clip } from '@ease/core';
import { afterEach, vi } from 'vitest';
import { inView, scroll, type ScrollLink, type ScrollOptions } from '../src/index.js';
import { frame, mount } from './page.js';

const living: { stop(): void }[] = [];

export const hasTimelines = 'ScrollTimeline' in globalThis;

/** The two ways to follow scrolling, each with what sets it up. */
export const WAYS: [string, () => void][] = [
  ...(hasTimelines ? [['natively', () => {}] as [string, () => void]] : []),
  ['from script', () => void vi.stubGlobal('ScrollTimeline', undefined)],
];

/** `scroll` and `inView`, stopped after the test. */
export function link(clip: Clip, options?: ScrollOptions): ScrollLink {
  const made = scroll(clip, options);
  living.push(made);
  return made;
}

export const reveal = ((...parameters: Parameters<typeof inView>) => {
  const made = inView(...parameters);
  living.push(made);
  return made;
}) as typeof inView;

/** A port of 200, and a subject at offset 800 with 1000 after it. */
export function fixture(size = 100, style = ''): { source: HTMLElement; subject: HTMLElement } {
  const subject = mount(`
    <div style="width: 200px; height: 200px; overflow: hidden auto; overflow-anchor: none; ${style}">
      <div style="height: 800px"></div>
      <div id="it" style="width: 50px; height: ${size}px"></div>
      <div style="height: 1000px"></div>
    </div>`);
  return { source: subject.parentElement, subject };
}

/** Waits until a change has been through a whole frame. */
export async function settle(): Promise<void> {
  await frame();
  await frame();
}

/** Scrolls, and waits until that has been heard of. */
export async function scrollTo(source: Element, offset: number, side = 'scrollTop'): Promise<void> {
  const target = source === document.scrollingElement ? document : source;
  const before = source[side as 'scrollTop'];
  source[side as 'scrollTop'] = offset;
  if (source[side as 'scrollTop'] === before) return settle();
  await new Promise((resolve) => target.addEventListener('scroll', resolve, { once: true }));
  // That event comes before the callbacks of its frame, and so before the browser has painted it.
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
}

afterEach(() => {
  for (const each of living.splice(0)) each.stop();
  vi.unstubAllGlobals();
  window.scrollTo(0, 0);
});
