import { expect, test } from 'vitest';
import { frames } from '../browser.mjs';
import { stylesOf, useExample } from './example.mjs';

const open = useExample('sheet');

/** How far the sheet is below its highest stop. */
const depthOf = (page) =>
  page.$eval('.sheet-panel', (panel) => {
    const screen = panel.parentElement;
    return panel.getBoundingClientRect().y - screen.getBoundingClientRect().y - screen.clientTop - 30;
  });

/** Waits until the sheet is at a stop, and has said so. */
async function expectRest(page, depth) {
  const state = async () => [await depthOf(page), await page.getAttribute('.sheet-grabber', 'aria-valuenow')];
  await expect.poll(state).toEqual([depth, String([230, 120, 0].indexOf(depth))]);
}

/** A finger on the grabber. Its events carry their own times, so its speed does not depend on the machine's. */
async function swipe(page, distance, duration) {
  const { x, y } = await page.locator('.sheet-grabber').boundingBox();
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const touch = (type, share) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + 30, y: y + 12 + distance * share }],
      timestamp: start + (duration * share) / 1000,
    });
  await touch('touchStart', 0);
  for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', share);
  await touch('touchEnd', 1);
}

test('a slow swipe ends at the nearest stop, and a flick at the far one', async () => {
  const page = await open({ hasTouch: true });
  await swipe(page, -90, 2000);
  await expectRest(page, 120);
  await swipe(page, 40, 2000);
  await expectRest(page, 120);
  await swipe(page, 40, 40);
  await expectRest(page, 230);
  await swipe(page, -40, 40);
  await expectRest(page, 0);
  expect(await stylesOf(page, '.sheet-shade', 'opacity')).toEqual(['0.45']);
  expect(await page.getAttribute('.sheet-grabber', 'aria-valuetext')).toBe('Full');
});

test('pulled past the top it gives a little, and comes back', async () => {
  const page = await open();
  await page.hover('.sheet-grabber');
  const { x, y, height } = await page.locator('.sheet-grabber').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x, y + height / 2 - 310, { steps: 3 });
  await frames(page, 1);
  expect(await depthOf(page)).toBeCloseTo(-20, 0);
  await page.mouse.up();
  await expectRest(page, 0);
});

test('keys and buttons that interrupt each other end at the last stop asked for', async () => {
  const page = await open();
  await page.focus('.sheet-grabber');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown']) await page.keyboard.press(key);
  await expectRest(page, 120);
  for (const name of ['Full', 'Low', 'Full', 'Half', 'Low']) await page.click(`.sheet-stops >> text=${name}`);
  await expectRest(page, 230);
  expect(await stylesOf(page, '.sheet-shade', 'opacity')).toEqual(['0']);
});
