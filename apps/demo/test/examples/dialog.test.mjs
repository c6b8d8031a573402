import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('dialog');
const isOpen = (page) => page.locator('.modal').evaluate((dialog) => dialog.open);

async function expectShown(page) {
  await settled(page, '.modal');
  expect(await isOpen(page)).toBe(true);
  expect(await stylesOf(page, '.modal', 'opacity')).toEqual(['1']);
  expect(await stylesOf(page, '.modal', 'opacity', '::backdrop')).toEqual(['1']);
  const { y, width, height } = await page.locator('.modal').boundingBox();
  expect(width).toBe(360);
  expect(y + height / 2).toBeCloseTo((await page.evaluate(() => innerHeight)) / 2, 0);
}

test('it opens in the middle, and closes by its buttons, its backdrop and Escape', async () => {
  const page = await open();
  for (const close of [
    () => page.click('.modal .primary'),
    () => page.mouse.click(10, 10),
    () => page.keyboard.press('Escape'),
  ]) {
    await page.click('#ask');
    await expectShown(page);
    await close();
    await expect.poll(() => isOpen(page)).toBe(false);
  }
});

test('closed while it opens, the dialog and its backdrop fade from where they are', async () => {
  const page = await open();
  for (const watch of [
    ['.modal', 'opacity'],
    ['.modal', 'opacity', '::backdrop'],
  ]) {
    const seen = await interrupt(page, { watch, start: ['click', '#ask'], turn: ['click', '.modal'] });
    expect(seen.first).toBe(0);
    await expect.poll(() => isOpen(page)).toBe(false);
  }
});

test('shut at once by the browser while it fades, and opened again, it stays open', async () => {
  const page = await open();
  await page.click('#ask');
  await expectShown(page);
  // A second Escape cannot be refused.
  await page.locator('.modal').evaluate(async (dialog) => {
    dialog.click();
    await new Promise(requestAnimationFrame);
    dialog.close();
    await new Promise(requestAnimationFrame);
    document.querySelector('#ask').click();
  });
  await expectShown(page);
});
