// Saves the guide's samples as the files that it names, serves them with Vite, and uses the page.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../tooling/chromium.mjs';
import { root } from '../workspace.mjs';
import { readPage } from './markdown.mjs';

const poll = (read) => expect.poll(read, { timeout: 30_000 });
const folder = mkdtempSync(join(root, 'tests/.samples-'));
let server;
let browser;

beforeAll(async () => {
  const { prose, blocks } = readPage('docs/guide.md');
  const names = [...prose.join('\n').matchAll(/Save this as `(.+?)`/g)].map(([, name]) => name);
  expect(names).toHaveLength(blocks.length);
  names.forEach((name, index) => writeFileSync(join(folder, name), blocks[index].code));
  server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  browser = await launchChromium();
}, 120_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(folder, { recursive: true });
});

/** Runs in the page, and notes in each frame how opaque each part of the card is, and how far moved. */
function film() {
  window.film = [];
  requestAnimationFrame(function note() {
    const styles = [...document.querySelectorAll('h1, li, #join')].map((part) => getComputedStyle(part));
    if (document.getAnimations().length)
      window.film.push(styles.map(({ opacity, translate }) => ({ opacity: +opacity, translate })));
    requestAnimationFrame(note);
  });
}

async function open(options) {
  const page = await browser.newPage(options);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'warning' && complaints.push(message.text()));
  onTestFinished(() => expect(complaints).toEqual([]));
  await page.addInitScript(film);
  await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });
  const styleOf = (selector, name) => page.$eval(selector, (part, key) => getComputedStyle(part)[key], name);
  await poll(() => page.$eval('#join', (button) => button.style.opacity)).toBe('1');
  return { page, styleOf, frames: await page.evaluate(() => window.film) };
}

test('the card arrives in order, the button answers the pointer, and the toast turns back', async () => {
  const { page, styleOf, frames } = await open();
  const opacities = frames.map((frame) => frame.map(({ opacity }) => opacity));
  expect(opacities.some(([heading, , , , button]) => heading > 0 && button === 0)).toBe(true);
  for (const frame of opacities) expect(frame).toEqual(frame.toSorted((a, b) => b - a));
  expect(frames.flat().some(({ translate }) => Number.parseFloat(translate) < 0)).toBe(true);
  expect(await page.isVisible('.toast')).toBe(false);

  await page.hover('#join');
  await poll(() => styleOf('#join', 'scale')).toBe('1.15');
  await page.click('#join');
  await poll(() => styleOf('.toast', 'opacity')).toBe('1');
  await page.click('#undo');
  await poll(() => page.isVisible('.toast')).toBe(false);
  await poll(() => page.evaluate(() => document.activeElement.id)).toBe('join');
  await poll(() => styleOf('#join', 'scale')).toBe('none');

  await page.evaluate(async () => {
    document.querySelector('#join').click();
    const { opacity } = getComputedStyle(document.querySelector('.toast'));
    while (getComputedStyle(document.querySelector('.toast')).opacity === opacity)
      await new Promise(requestAnimationFrame);
    document.querySelector('#undo').click();
  });
  await poll(() => page.isVisible('.toast')).toBe(false);
});

test('under reduced motion, nothing that can be seen slides', async () => {
  const { frames } = await open({ reducedMotion: 'reduce' });
  const fading = frames.flat().filter(({ opacity }) => opacity > 0 && opacity < 1);
  expect(fading.length).toBeGreaterThan(0);
  expect(fading.filter(({ translate }) => /[1-9]/.test(translate))).toEqual([]);
});
