import { expect } from 'vitest';
import { useAnyEngine } from '../browser.mjs';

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

/** Runs in the page. Whether three frames pass with no native animation and no style written within an element. */
async function isAtRest(root) {
  let moves = false;
  const observer = new MutationObserver(() => (moves = true));
  observer.observe(root, { subtree: true, attributeFilter: ['style'] });
  for (let frame = 0; frame < 3 && !moves; frame++) {
    await new Promise(requestAnimationFrame);
    moves ||= root.getAnimations({ subtree: true }).length > 0;
  }
  observer.disconnect();
  return !moves;
}

/** Waits until nothing within an element is animated, natively or from script. */
export async function settled(page, selector) {
  await expect.poll(() => page.locator(selector).evaluate(isAtRest)).toBe(true);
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
