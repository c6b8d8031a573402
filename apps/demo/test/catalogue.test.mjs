import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PHONE, studioURL, useStudio } from './browser.mjs';
import { showExample } from './examples/example.mjs';
import { expectSound } from './sound.mjs';

const FOLDER = new URL('../src/examples/', import.meta.url);
const IDS = readdirSync(FOLDER).filter((name) => !name.startsWith('.'));
const FILES = { TypeScript: 'script.ts', HTML: 'markup.html', CSS: 'style.css' };
const sourceOf = (id, file) => readFileSync(new URL(`${id}/${file}`, FOLDER), 'utf8');

const open = useStudio();

test('each example has a test of its own, and a row in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/studio.md', import.meta.url), 'utf8');
  expect(IDS.filter((id) => !manual.includes(`/examples/${id})`))).toEqual([]);
  const tests = readdirSync(new URL('examples/', import.meta.url));
  expect(IDS.filter((id) => !tests.includes(`${id}.test.mjs`))).toEqual([]);
});

test('each example is listed, and shows and copies the very files that run it', async () => {
  const page = await open('examples.html');
  const links = await page.locator('#contents a').evaluateAll((all) => all.map(({ hash }) => hash.slice(1)));
  expect(links.toSorted()).toEqual(IDS.toSorted());
  for (const id of IDS)
    expect(await page.textContent(`#${id} > .listing code`)).toBe(sourceOf(id, 'script.ts'));

  const listing = page.locator(`#${links[0]} > .listing`);
  for (const [language, file] of Object.entries(FILES).reverse()) {
    await listing.getByLabel(language, { exact: true }).check();
    await listing.getByRole('button').click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(sourceOf(links[0], file));
  }
});

test('an address opens on its example, and a link in the list gives that address', async () => {
  const page = await open('examples.html#icons');
  const topOf = async (id) => (await page.locator(`#${id}`).boundingBox()).y;
  expect(await topOf('icons')).toBeCloseTo(16, -1);
  await page.click('#contents a[href="#signature"]');
  expect(page.url()).toBe(`${studioURL}examples.html#signature`);
  await expect.poll(() => topOf('signature')).toBeCloseTo(16, -1);
});

test('each page leads to every other', async () => {
  const page = await open('examples.html', PHONE);
  const pages = page.getByRole('navigation', { name: 'Pages' });
  const names = await pages.getByRole('link').allTextContents();
  expect(names.slice(0, 2)).toEqual(['Designer', 'Examples']);
  for (const name of names) {
    await pages.getByRole('link', { name }).click();
    await expect.poll(() => pages.locator('[aria-current]').textContent()).toBe(name);
    expect(await pages.getByRole('link').allTextContents()).toEqual(names);
  }
});

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('on %s every example runs, axe finds nothing and nothing is wider than the screen', async (_, screen) => {
  const page = await open('examples.html', screen);
  for (const id of IDS) await showExample(page, id);
  await expectSound(page);
});
