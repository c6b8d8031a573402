import { expect, test } from 'vitest';
import { settled, stylesOf, useExample } from './example.mjs';
import { interrupt } from './interrupt.mjs';

const open = useExample('hero');
const FADING = '.hero-kicker, .hero-pitch, .hero-picture';
const RISING = '.hero-title > * > *, .hero-picture > *';

async function expectArrived(page) {
  await settled(page, '.hero');
  expect(await stylesOf(page, FADING, 'opacity')).toEqual(['1', '1', '1']);
  expect(await stylesOf(page, RISING, 'translate')).toEqual(Array(5).fill('none'));
}

test('it plays by itself, rewinds from part-way with no jump, and replays', async () => {
  const page = await open();
  await expectArrived(page);

  const watch = ['.hero-kicker', 'opacity'];
  const seen = await interrupt(page, { watch, start: ['click', '#replay'], turn: ['click', '#rewind'] });
  expect(seen).toMatchObject({ first: 0, last: 0 });
  expect(await stylesOf(page, FADING, 'opacity')).toEqual(['0', '0', '0']);

  for (const button of ['#rewind', '#replay', '#replay']) await page.click(button);
  await expectArrived(page);
});
