import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('menu');
const TOGGLE = '.menu > button';

async function expectAll(page, display, opacity) {
  await settled(page, '.menu');
  expect(await stylesOf(page, '#drinks', 'display')).toEqual([display]);
  expect(await stylesOf(page, '#drinks, #drinks li', 'opacity')).toEqual(Array(7).fill(opacity));
}

test('it opens, and closes on a choice or on Escape with the focus back on its button', async () => {
  const page = await open();
  for (const close of [() => page.keyboard.press('Enter'), () => page.keyboard.press('Escape')]) {
    await page.click(TOGGLE);
    await expectAll(page, 'block', '1');
    await page.focus('#drinks button');
    await close();
    await expectAll(page, 'none', '0');
    expect(await page.locator(TOGGLE).evaluate((toggle) => toggle === document.activeElement)).toBe(true);
  }
});

test('closed while it opens, or opened while it closes, it leaves no item behind', async () => {
  const page = await open();
  const click = ['click', TOGGLE];
  await interrupt(page, { watch: ['#drinks li', 'opacity'], start: click, turn: click });
  await expectAll(page, 'none', '0');

  await page.click(TOGGLE);
  await expectAll(page, 'block', '1');
  await interrupt(page, { watch: ['#drinks li:last-child', 'opacity'], start: click, turn: click });
  await expectAll(page, 'block', '1');
});
