import { expect, test } from 'vitest';
import { look } from '../browser.mjs';
import { useExample } from './example.mjs';

const open = useExample('signature');

test('it is whole for a visitor who wants no motion, and can be scrubbed and signed again', async () => {
  const page = await open({ reducedMotion: 'reduce' });
  const flourish = async () => (await look(page, '.signature')).warm.count;
  const whole = await flourish();
  expect(whole).toBeGreaterThan(1000);
  await page.fill('.signature-controls input', '0.85');
  expect((await flourish()) / whole).toSatisfy((share) => share > 0.2 && share < 0.8);
  await page.fill('.signature-controls input', '0');
  expect(await flourish()).toBe(0);

  await page.click('.signature-controls button');
  await expect.poll(() => page.inputValue('.signature-controls input')).toBe('1');
  expect((await flourish()) / whole).toBeCloseTo(1, 1);
});
