import axe from 'axe-core';
import { expect, test } from 'vitest';
import { ICONS } from '../src/shapes/icons.ts';
import { frames, look, PHONE, useStudio } from './browser.mjs';

const open = useStudio();
const MOVING = { reducedMotion: 'no-preference' };
const shapesOn = (page) =>
  page.locator('#icons path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
const piecesOn = (page, part) => page.locator(`#words [part=${part}]`);

test('the signature is whole for a visitor who wants no motion, and can be scrubbed', async () => {
  const page = await open('shapes.html');
  const flourish = async () => (await look(page, '#signature svg')).warm.count;
  const whole = await flourish();
  expect(whole).toBeGreaterThan(1000);
  await page.fill('#signature .scrubber', '0.85');
  expect((await flourish()) / whole).toSatisfy((share) => share > 0.2 && share < 0.8);
  await page.fill('#signature .scrubber', '0');
  expect(await flourish()).toBe(0);
});

test('each icon becomes its neighbour, also when the morph is interrupted', async () => {
  const page = await open('shapes.html');
  const shapes = Object.values(ICONS);
  await page.locator('#next').scrollIntoViewIfNeeded();
  await frames(page, 3);
  expect(await shapesOn(page)).toEqual(shapes);
  await page.emulateMedia(MOVING);
  for (const button of ['#next', '#next', '#back']) await page.click(button);
  await expect.poll(() => shapesOn(page)).toEqual([shapes.at(-1), ...shapes.slice(0, -1)]);
  expect(await page.locator('#icons svg').first().getAttribute('aria-label')).toBe('bolt');
});

test('the headline arrives by lines and by letters, finds new lines, and is read once', async () => {
  const page = await open('shapes.html', MOVING);
  const text = await page.textContent('#words');
  await page.click('#by-lines');
  const wide = await piecesOn(page, 'line').count();
  await page.fill('#measure', '50');
  await expect.poll(() => piecesOn(page, 'line').count()).toBeGreaterThan(wide);
  expect((await piecesOn(page, 'line').allTextContents()).join(' ')).toBe(text);

  await page.click('#by-letters');
  expect((await piecesOn(page, 'char').allTextContents()).join('')).toBe(text.replaceAll(' ', ''));
  await expect
    .poll(() =>
      piecesOn(page, 'char')
        .last()
        .evaluate((char) => char.style.opacity),
    )
    .toBe('1');
  expect((await look(page, '#words')).warm.count).toBeGreaterThan(500);
  expect((await page.locator('#words').ariaSnapshot()).match(/letter/g)).toEqual(['letter']);
});

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('on %s, axe finds nothing and nothing is wider than the screen', async (_, screen) => {
  const page = await open('shapes.html', screen);
  await page.click('#by-lines');
  await page.evaluate(() => scrollTo(0, 0));
  await page.addScriptTag({ content: axe.source });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});
