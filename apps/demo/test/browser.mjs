import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from '../../../tooling/chromium.mjs';
import { launchWebKitPage } from './webkit-page.mjs';

export const studioURL = String(inject('studioURL'));

/**
 * Starts Chromium for one test file, and returns a function that opens the studio in it, by default with
 * reduced motion so that nothing moves unasked. A test fails if its page logs an error, gets a warning
 * from Ease or leaves the server.
 */
export function useStudio(flags) {
  let browser;
  let faults = [];
  beforeAll(async () => void (browser = await launchChromium(flags)));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });

  return async (fragment = '', options = {}) => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 860 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' || message.text().startsWith('Ease:')) faults.push(message.text());
    });
    page.on('request', (request) => request.url().startsWith(studioURL) || faults.push(request.url()));
    await page.goto(studioURL + fragment);
    await frames(page, 2);
    return page;
  };
}

export const inWebKit = process.env.EASE_BROWSER === 'webkit';

function useWebKit() {
  let page;
  beforeAll(async () => void (page = await launchWebKitPage()));
  afterAll(() => page?.close());
  afterEach(async () => expect(await page.takeErrors()).toEqual([]));
  return async (fragment = '') => {
    await page.goto(studioURL + fragment);
    await frames(page, 2);
    return page;
  };
}

/** As `useStudio`, but with motion on, and in WebKit if `EASE_BROWSER` says so. That takes no options. */
export function useAnyEngine() {
  if (inWebKit) return useWebKit();
  const open = useStudio();
  return (fragment, options) => open(fragment, { reducedMotion: 'no-preference', ...options });
}

/** Follows a link within the open studio, and waits until the page has heard of it. */
export function visit(page, fragment) {
  return page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
}

/** A phone, on which no 3D view is near the first screen. */
export const PHONE = { viewport: { width: 360, height: 640 } };

export function frames(page, count) {
  return page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);
}

/** Scrolls to a 3D view and waits until it has loaded, or given up. */
export async function showScene(page, selector, state = 'ready') {
  const scene = page.locator(`${selector} [data-scene]`);
  await scene.scrollIntoViewIfNeeded();
  await expect.poll(() => scene.getAttribute('data-scene')).toBe(state);
  await frames(page, 2);
}

/** The strongly coloured pixels in a PNG: how many, their centre as shares of the picture, and their green. */
export function measure(page, png) {
  return page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const [warm, cool] = [0, 1].map(() => ({ count: 0, x: 0, y: 0, green: 0 }));
    for (let i = 0; i < width * height; i++) {
      const [red, green, blue] = data.subarray(i * 4, i * 4 + 3);
      if (Math.abs(red - blue) < 110) continue;
      const sum = red > blue ? warm : cool;
      sum.count++;
      sum.x += ((i % width) + 0.5) / width;
      sum.y += (Math.floor(i / width) + 0.5) / height;
      sum.green += green;
    }
    const mean = ({ count, x, y, green }) => ({ count, x: x / count, y: y / count, green: green / count });
    return { warm: mean(warm), cool: mean(cool), width };
  }, png.toString('base64'));
}

export const look = async (page, selector) => measure(page, await page.locator(selector).screenshot());
