import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('underline');
const link = (number) => `.lined a:nth-child(${number})`;

/** Each line's length, as a share of its link's. */
async function lengths(page) {
  await settled(page, '.lined');
  const lines = await stylesOf(page, '.lined a', 'width', '::before');
  const links = await stylesOf(page, '.lined a', 'width');
  return lines.map((line, i) => +(Number.parseFloat(line) / Number.parseFloat(links[i])).toFixed(2));
}

test('the line follows the pointer and the focus, and leaves from where it is', async () => {
  const page = await open();
  for (const number of [1, 2, 3, 2]) await page.hover(link(number));
  expect(await lengths(page)).toEqual([0, 1, 0]);
  await page.mouse.move(5, 5);
  await page.focus(link(3));
  expect(await lengths(page)).toEqual([0, 0, 1]);

  const [start, turn] = ['pointerenter', 'pointerleave'].map((type) => [type, link(1)]);
  const seen = await interrupt(page, { watch: [link(1), 'width', '::before'], start, turn });
  expect(seen).toMatchObject({ first: 0, last: 0 });
  await expect.poll(() => stylesOf(page, '.lined a', 'left', '::before')).toEqual(['0px', '0px', '0px']);
});
