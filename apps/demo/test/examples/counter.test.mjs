import { expect, test } from 'vitest';
import { useExample } from './example.mjs';

const open = useExample('counter');
const amountOf = (text) => Number(text.replace(/[$,]/g, ''));

test('it counts in whole cents to the exact figure, and turns round from the figure on show', async () => {
  const page = await open();
  await expect.poll(() => page.textContent('.sales-figure')).toBe('$38,920.75');
  await page.locator('.sales').evaluate((card) => {
    const figure = card.querySelector('.sales-figure');
    window.shown = [];
    // The day is picked as soon as the count to the year has begun.
    new MutationObserver(() => {
      if (figure.textContent === '$38,920.75' && !window.shown.length) return;
      if (window.shown.push(figure.textContent) === 1) card.querySelector('input').click();
    }).observe(figure, { childList: true });
  });
  await page.click('.sales label:last-child');
  await expect.poll(() => page.textContent('.sales-figure')).toBe('$1,284.50');

  const shown = await page.evaluate(() => window.shown);
  expect(shown.filter((text) => !/^\$\d{1,3},\d{3}\.\d\d$/.test(text))).toEqual([]);
  const amounts = shown.map(amountOf);
  expect(amounts[0]).toBeGreaterThan(38_920.75);
  expect(amounts).toEqual(amounts.toSorted((a, b) => b - a));
});
