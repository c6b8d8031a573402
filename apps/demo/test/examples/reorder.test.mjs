import { expect, test } from 'vitest';
import { frames } from '../browser.mjs';
import { useExample } from './example.mjs';

const open = useExample('reorder');
const PITCH = 56;

/** Each row's name and its distance from the top of the list, in the order of the document. */
const rowsOf = (page) =>
  page.$$eval('.reorder-list li', (rows) =>
    rows.map((row) => [
      row.textContent,
      Math.round(row.getBoundingClientRect().y - row.parentElement.getBoundingClientRect().y),
    ]),
  );

async function expectOrder(page, names) {
  await expect.poll(() => rowsOf(page)).toEqual(names.map((name, index) => [name, index * PITCH]));
}

test('a row stays under the pointer while the others make way, however fast it goes to and fro', async () => {
  const page = await open();
  await page.hover('.reorder-list li');
  const { x, y, height } = await page.locator('.reorder-list li').first().boundingBox();
  await page.mouse.down();
  for (const depth of [20, 28, 28, 90, 220, 10, 200, 120]) {
    await page.mouse.move(x + 50, y + height / 2 + depth);
    await frames(page, 1);
    expect(await rowsOf(page)).toContainEqual(['Map', depth]);
  }
  await page.mouse.up();
  await expectOrder(page, ['Compass', 'Water', 'Map', 'Sandwiches', 'Raincoat']);
});

test('a row that is still making way can be taken in its turn', async () => {
  const page = await open();
  const { x, y } = await page.locator('.reorder-list').boundingBox();
  await page.mouse.move(x + 50, y + 24);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 24 + 4 * PITCH + 40);
  await page.mouse.up();
  // Wherever the rows are by now, the one that is under the pointer goes to the top.
  await page.$eval('.reorder-list li:nth-child(3)', async (row) => {
    const { x: clientX, y: top } = row.getBoundingClientRect();
    for (const [type, clientY] of [
      ['pointerdown', top],
      ['pointermove', top - 300],
      ['pointerup', top - 300],
    ]) {
      row.dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  });
  await expectOrder(page, ['Sandwiches', 'Compass', 'Water', 'Raincoat', 'Map']);
});

test('the arrow keys move a row, which keeps its focus and says where it is', async () => {
  const page = await open();
  await page.focus('.reorder-list li:nth-child(2)');
  for (const key of ['Up', 'Up', 'Down', 'Down', 'Down']) await page.keyboard.press(`Arrow${key}`);
  await expectOrder(page, ['Map', 'Water', 'Sandwiches', 'Compass', 'Raincoat']);
  expect(await page.textContent(':focus')).toBe('Compass');
  expect(await page.textContent('.reorder-status')).toBe('Compass is number 4');
});
