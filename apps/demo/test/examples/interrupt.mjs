import { expect } from 'vitest';

/** Runs in the page. Returns null if the machine was too slow to catch the motion under way. */
async function attempt({ watch: [selector, property, pseudoElement], start, turn }) {
  const element = document.querySelector(selector);
  const read = () =>
    Number.parseFloat(getComputedStyle(element, pseudoElement)[property].replace('none', '1'));
  const isMoving = () => element.getAnimations({ subtree: true }).length > 0;
  const nextFrame = () => new Promise(requestAnimationFrame);
  const send = async ([type, target]) => {
    if (type === 'click') document.querySelector(target).click();
    else document.querySelector(target).dispatchEvent(new PointerEvent(type));
    // Ease starts in a microtask.
    await Promise.resolve();
  };

  await send(start);
  const first = read();
  let [began, now] = [performance.now(), 0];
  let hasMoved = false;
  while (now - began < 60 && isMoving()) {
    now = await nextFrame();
    // It may have begun anywhere in a long frame, so it is timed from the first that shows it.
    if (!hasMoved) began = now;
    hasMoved ||= read() !== first;
  }
  const [before, isCaught] = [read(), isMoving()];
  await send(turn);
  const after = read();
  // A style is read as of its frame, but the motion goes on until the event.
  const lateness = (performance.now() - now) / (now - began);
  // A goal that changes often is written from script for a while, with no native animation.
  for (let last, quiet = 0; quiet < 3; last = read(), await nextFrame())
    quiet = isMoving() || read() !== last ? 0 : quiet + 1;
  return isCaught && lateness < 0.2 ? { first, before, after, lateness, last: read() } : null;
}

/**
 * Sends the event `start`, and then `turn` 60 ms into the motion of the style `watch`. Expects no jump,
 * and returns the style's `first` value, the one `before` the turn, and its `last`. Both events are sent within
 * the page, as real input cannot be timed to a frame.
 */
export async function interrupt(page, scenario) {
  let seen;
  await expect.poll(async () => (seen = await page.evaluate(attempt, scenario))).not.toBeNull();
  const { first, before, after, lateness } = seen;
  const jump = (after - before) / (before - first);
  expect(jump).toBeGreaterThan(-0.05);
  expect(jump).toBeLessThan(0.05 + 3 * lateness);
  return seen;
}
