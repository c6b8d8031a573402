import { expect, test } from 'vitest';
import { look } from '../browser.mjs';
import { useExample } from './example.mjs';

const open = useExample('headline');
const TEXT = 'Every letter lands just where the type designer put it.';
const piecesOn = (page, part) => page.locator(`.headline [part=${part}]`);

test('it arrives by lines and by letters, finds new lines, and is read once', async () => {
  const page = await open();
  await page.click('#by-lines');
  const wide = await piecesOn(page, 'line').count();
  await page.fill('#measure', '50');
  await expect.poll(() => piecesOn(page, 'line').count()).toBeGreaterThan(wide);
  expect((await piecesOn(page, 'line').allTextContents()).join(' ').replace(/\s+/g, ' ').trim()).toBe(TEXT);

  await page.click('#by-letters');
  expect((await piecesOn(page, 'char').allTextContents()).join('')).toBe(TEXT.replaceAll(' ', ''));
  const last = piecesOn(page, 'char').last();
  await expect.poll(() => last.evaluate((char) => char.style.opacity)).toBe('1');
  expect((await look(page, '.headline')).warm.count).toBeGreaterThan(500);
  expect((await page.locator('.headline').ariaSnapshot()).match(/letter/g)).toEqual(['letter']);
});
