import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('press');

async function restingScale(page) {
  await settled(page, '.cta');
  return (await stylesOf(page, '.cta', 'scale'))[0];
}

test('it lifts, squeezes and comes to rest for a mouse, a key, and a pointer that only passes', async () => {
  const page = await open();
  await page.hover('.cta');
  expect(await restingScale(page)).toBe('1.08');
  expect(await stylesOf(page, '.cta-arrow', 'translate')).toEqual(['6px']);
  await page.mouse.down();
  expect(await restingScale(page)).toBe('0.92');
  await page.mouse.move(5, 5);
  await page.mouse.up();
  expect(await restingScale(page)).toBe('none');

  await page.focus('.cta');
  await page.keyboard.down('Space');
  expect(await restingScale(page)).toBe('0.92');
  await page.keyboard.up('Space');
  expect(await restingScale(page)).toBe('none');

  const [start, turn] = ['pointerenter', 'pointerleave'].map((type) => [type, '.cta']);
  expect(await interrupt(page, { watch: ['.cta', 'scale'], start, turn })).toMatchObject({
    first: 1,
    last: 1,
  });
});
