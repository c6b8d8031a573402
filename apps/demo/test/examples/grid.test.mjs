import { expect, test } from 'vitest';
import { settled, useExample } from './example.mjs';
import { clickFast } from './jumps.mjs';

const open = useExample('grid');

test('the planets filter and sort without a jump, however fast the buttons are pressed', async () => {
  const page = await open();
  const [all, rock, giant] = ['', 'rock', 'giant'].map((kind) => `#planet-kinds [value="${kind}"]`);
  const clicks = [rock, giant, '#planet-sort', all, rock, '#planet-sort', all, '#planet-sort', rock];
  const { jump, travel, stretch } = await clickFast(
    page,
    clicks,
    '.planets li, .planets li > *',
    '.planets i',
  );
  expect(jump).toBeLessThan(1);
  expect(stretch).toBeLessThan(0.5);
  expect(travel).toBeGreaterThan(100);
  await settled(page, '.planets');
  expect(await page.locator('.planets b:visible').allTextContents()).toEqual([
    'Earth',
    'Venus',
    'Mars',
    'Mercury',
  ]);
  expect(await page.locator('.planets :is(li[style], b[style], [inert])').count()).toBe(0);
});
