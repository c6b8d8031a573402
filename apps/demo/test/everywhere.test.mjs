// A walk through the whole demo, which runs in WebKit too.
import { expect, test } from 'vitest';
import { showScene, useAnyEngine } from './browser.mjs';
import { showExample, stylesOf } from './examples/example.mjs';

const open = useAnyEngine();
const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const type = (page, selector, text) =>
  page.locator(selector).evaluate((input, value) => {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }, text);

test('a share link opens in the designer, which plays, scrubs, takes a drag and exports', async () => {
  const page = await open('#v=1&ease=bezier&x1=0.25&y1=0.25&x2=0.75&y2=0.75&duration=500');
  const boxOf = (selector) => page.locator(selector).boundingBox();
  await showScene(page, '#studio');
  await expect.poll(() => page.textContent('#studio .time')).not.toBe('0 ms');

  const places = [];
  for (const time of ['0', '1', '0.25']) {
    await type(page, '#studio .scrubber', time);
    places.push((await boxOf('#dom-position')).x);
  }
  expect((places[2] - places[0]) / (places[1] - places[0])).toBeCloseTo(0.25, 2);

  await page.hover('.handle:first-of-type');
  const { x, y, width, height } = await boxOf('#position-plot .main');
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * width, y + 0.9 * height);
  await page.mouse.up();
  expect(await page.textContent('#export-ts code')).toMatch(/cubicBezier\(0\.(49|5|51), 0\.(09|1|11), /);

  await page.click('#families [value=bounce]');
  await page.locator('#export-glsl').scrollIntoViewIfNeeded();
  await expect.poll(() => page.textContent('#export-css code')).toContain('linear(');
  await expect.poll(() => page.textContent('#export-glsl code')).toContain('float ease(float t)');
  await expect.poll(() => page.evaluate(() => location.hash)).toContain('ease=bounce');
  for (const scene of ['#flight', '#inspect', '#swarm']) await showScene(page, scene);
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);
});

test('an address opens on its example, and every example runs', async () => {
  const page = await open('examples.html#menu');
  expect((await page.locator('#menu').boundingBox()).y).toBeCloseTo(16, -1);
  const ids = await page.locator('.example').evaluateAll((all) => all.map(({ id }) => id));
  expect(ids.length).toBeGreaterThan(10);
  for (const id of ids) await showExample(page, id);
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);
});

test('the scroll page’s reading bar follows it from top to bottom', async () => {
  const page = await open('scroll.html');
  for (const share of [0.25, 0.5, 1]) {
    await page.evaluate(
      (to) => scrollTo(0, to * (document.documentElement.scrollHeight - innerHeight)),
      share,
    );
    const scale = async () =>
      Number.parseFloat((await stylesOf(page, '.reading', 'scale'))[0].replace('none', '1'));
    await expect.poll(scale).toBeCloseTo(share, 1.5);
  }
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);
});
