import { describe, expect, test } from 'vitest';
import { PHONE, showScene, useStudio } from './browser.mjs';
import { expectSound } from './sound.mjs';

const SCENES = ['#studio', '#flight', '#inspect', '#swarm'];
const BEZIER = '#v=1&ease=bezier&x1=0.3&y1=0&x2=0.2&y2=1&duration=400&vs=css&vs.text=ease';

describe('with WebGL', () => {
  const open = useStudio();

  test('on a desktop, axe finds nothing', async () => {
    const page = await open(BEZIER);
    for (const scene of SCENES) await showScene(page, scene);
    await expectSound(page);
  });

  test('a motion can be designed, played and copied with the keyboard alone', async () => {
    const page = await open('', PHONE);
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 30; presses++) {
        await page.keyboard.press('Tab');
        if (await page.locator(`${selector}:focus-visible`).count()) return;
      }
      throw new Error(`Tab never reaches ${selector}`);
    };
    await tabTo('#families input');
    for (const key of ['ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    await tabTo('#parameter-bounciness');
    await page.keyboard.press('End');
    await tabTo('#studio .play');
    await page.keyboard.press('Space');
    await expect.poll(() => page.textContent('#studio .time')).not.toBe('0 ms');
    await tabTo('#export-ts button');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/bounce\({\s+bounces: 4,\s+bounciness: 10/);
  });
});

describe('without WebGL', () => {
  const open = useStudio(['--disable-3d-apis']);

  test('each 3D view says so, and the rest works', async () => {
    const page = await open();
    for (const scene of SCENES) await showScene(page, scene, 'unavailable');
    expect(await page.getByText('needs WebGL 2').count()).toBe(SCENES.length);
    await page.fill('#studio .scrubber', '1');
    expect((await page.locator('#dom-size').boundingBox()).width).toBeGreaterThan(150);
    await page.locator('#export-glsl').scrollIntoViewIfNeeded();
    await expect.poll(() => page.textContent('#export-glsl code')).toContain('float ease(float t)');
  });

  test('on a phone, with errors showing, axe finds nothing', async () => {
    const page = await open('#v=9', PHONE);
    await page.fill('#paste', 'steps(');
    for (const scene of SCENES) await showScene(page, scene, 'unavailable');
    await expectSound(page);
  });
});
