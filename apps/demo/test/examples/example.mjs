import { expect } from 'vitest';
import { frames, useAnyEngine } from '../browser.mjs';

/** Scrolls to an example, and waits until its script has run. */
export async function showExample(page, id) {
  const live = page.locator(`#${id} > .live`);
  await live.scrollIntoViewIfNeeded();
  await expect.poll(() => live.getAttribute('data-state')).toBe('ready');
}

/** Returns a function that opens one example by its address, with motion on. It takes Playwright's options. */
export function useExample(id) {
  const open = useAnyEngine();
  return async (options = {}) => {
    const page = await open(`examples.html#${id}`, options);
    await showExample(page, id);
    return page;
  };
}

/** Waits until no native animation is left within an element. */
export async function settled(page, selector) {
  await frames(page, 2);
  await expect
    .poll(() => page.locator(selector).evaluate((root) => root.getAnimations({ subtree: true }).length))
    .toBe(0);
}

/** A computed style of each element that matches. */
export function stylesOf(page, selector, property, pseudoElement) {
  return page
    .locator(selector)
    .evaluateAll(
      (elements, [name, pseudo]) => elements.map((element) => getComputedStyle(element, pseudo)[name]),
      [property, pseudoElement],
    );
}
