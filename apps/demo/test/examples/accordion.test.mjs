import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('accordion');
const question = (number) => `[aria-controls=answer-${number}]`;

/** How much of each answer shows, as a share of its text's height. */
async function shares(page) {
  await settled(page, '.faq');
  return page
    .locator('.faq-answer')
    .evaluateAll((answers) => answers.map((each) => each.offsetHeight / each.firstElementChild.offsetHeight));
}

test('one answer is open at a time, fits its text at any width, and turns round part-way', async () => {
  const page = await open();
  await page.click(question(1));
  expect(await shares(page)).toEqual([1, 0, 0]);
  await page.locator('.faq').evaluate((faq) => (faq.style.width = '220px'));
  expect(await shares(page)).toEqual([1, 0, 0]);

  for (const number of [2, 3, 1, 3]) {
    await page.focus(question(number));
    await page.keyboard.press('Enter');
  }
  expect(await shares(page)).toEqual([0, 0, 1]);
  expect(await stylesOf(page, '.faq-answer', 'visibility')).toEqual(['hidden', 'hidden', 'visible']);
  expect(await stylesOf(page, '.faq span', 'rotate')).toEqual(['none', 'none', '135deg']);

  const click = ['click', question(2)];
  const seen = await interrupt(page, { watch: ['#answer-2', 'height'], start: click, turn: click });
  expect(seen).toMatchObject({ first: 0, last: 0 });
  expect(await shares(page)).toEqual([0, 0, 0]);
});
