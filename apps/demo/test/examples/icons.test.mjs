import { expect, test } from 'vitest';
import { useExample } from './example.mjs';

const open = useExample('icons');
const shapesOn = (page) =>
  page.locator('.icons path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));

test('each icon becomes its neighbour, also when the morph is interrupted', async () => {
  const page = await open();
  const shapes = await shapesOn(page);
  expect(new Set(shapes).size).toBe(5);
  for (const button of ['#pass-on', '#pass-on', '#pass-back']) await page.click(button);
  await expect.poll(() => shapesOn(page)).toEqual([shapes.at(-1), ...shapes.slice(0, -1)]);
  expect(await page.locator('.icons svg').first().getAttribute('aria-label')).toBe('bolt');
});
