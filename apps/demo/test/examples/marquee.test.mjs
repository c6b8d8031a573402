import { expect, test } from 'vitest';
import { frames } from '../browser.mjs';
import { useExample } from './example.mjs';

const open = useExample('marquee');
const LAP = 12_000;

/**
 * Sends each event, and then notes some frames: the time, and how far the track is into its lap. That comes from
 * its style, as WebKit's boxes lag behind the compositor.
 */
const film = (page, events = [null]) =>
  page.locator('.marquee').evaluate(async (marquee, types) => {
    const sightings = [];
    for (const type of types) {
      if (type) marquee.dispatchEvent(new PointerEvent(type));
      const end = performance.now() + 300;
      for (let count = 0; count < 3 || performance.now() < end; count++) {
        const time = await new Promise(requestAnimationFrame);
        const { translate } = getComputedStyle(marquee.firstElementChild);
        sightings.push({ time, lap: Number.parseFloat(translate) / -50 });
      }
    }
    return sightings;
  }, events);

/** The share of a lap from one sighting to another, the short way round. */
const travel = (from, to) => to.lap - from.lap - Math.round(to.lap - from.lap);

/** As a share of its full speed. */
async function speedOf(page) {
  const sightings = await film(page);
  const [from, to] = [sightings[0], sightings.at(-1)];
  return (travel(from, to) * LAP) / (to.time - from.time);
}

test('it slows under the pointer, speeds up again, and stays paused whatever the pointer does', async () => {
  const page = await open();
  await expect.poll(() => speedOf(page)).toBeCloseTo(1, 1);
  await page.hover('.marquee');
  await expect.poll(() => speedOf(page)).toBeCloseTo(0.2, 1.5);
  await page.mouse.move(5, 5);
  await page.hover('.marquee');
  await page.mouse.move(5, 5);
  await expect.poll(() => speedOf(page)).toBeCloseTo(1, 1);

  await page.click('#halt');
  await frames(page, 2);
  await page.hover('.marquee');
  expect(await speedOf(page)).toBe(0);
  await page.click('#halt');
  await expect.poll(() => speedOf(page)).toBeCloseTo(1, 1);
});

test('while its rate changes it never steps back', async () => {
  const page = await open();
  const sightings = await film(page, ['pointerenter', 'pointerleave', 'pointerenter']);
  const steps = sightings.slice(1).map((to, index) => travel(sightings[index], to));
  expect(Math.max(...steps)).toBeGreaterThan(0);
  // A tenth of a pixel.
  expect(Math.min(...steps)).toBeGreaterThan(-1e-4);
});
