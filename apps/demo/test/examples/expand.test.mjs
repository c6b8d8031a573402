import { expect, test } from 'vitest';
import { settled, useExample } from './example.mjs';
import { clickFast } from './jumps.mjs';

const open = useExample('expand');

test('a card grows into the dialog and back from wherever it has got to', async () => {
  const page = await open();
  const [dawn, dusk] = ['dawn', 'dusk'].map((id) => `button[data-ease-id=${id}]`);
  const close = 'dialog.trip button';
  const { jump, travel } = await clickFast(page, [dawn, close, dawn, close, dusk, close], '.trip');
  expect(jump).toBeLessThan(1);
  expect(travel).toBeGreaterThan(50);
  await settled(page, '#expand');
  expect(await page.locator('.trip:visible').count()).toBe(3);
});

test('the keyboard opens and closes it, and the focus comes back', async () => {
  const page = await open();
  const card = page.locator('button[data-ease-id=noon]');
  await card.press('Enter');
  expect(await page.locator('dialog.trip').innerText()).toContain('ferry');
  await page.keyboard.press('Escape');
  await settled(page, '#expand');
  expect(await card.evaluate((element) => element === document.activeElement)).toBe(true);
});
