import { expect, test } from 'vitest';
import { settled, useExample } from './example.mjs';
import { clickFast } from './jumps.mjs';

const open = useExample('toasts');

test('toasts come and go without a jump, and only the last four stay', async () => {
  const page = await open();
  const [add, dismiss] = ['#add-toast', '.toast:not([inert]) + .toast:not([inert]) button'];
  const { jump, travel } = await clickFast(page, [add, add, add, dismiss, add, add, add, add], '.toast');
  expect(jump).toBeLessThan(1);
  expect(travel).toBeGreaterThan(50);
  await settled(page, '.toasts');
  expect(await page.locator('.toast span').allTextContents()).toEqual(
    [4, 5, 6, 7].map((n) => `Draft ${n} saved`),
  );
});
