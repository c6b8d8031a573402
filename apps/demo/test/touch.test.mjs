import { expect, test } from 'vitest';
import { frames, PHONE, useStudio } from './browser.mjs';
import { settled, showExample, stylesOf } from './examples/example.mjs';

const open = useStudio();
const TOUCH = { ...PHONE, hasTouch: true, isMobile: true, reducedMotion: 'no-preference' };
const scrolled = (page) => page.evaluate(() => scrollY);

/** Puts a finger on the middle of an element. `drag` moves it by so much, and `lift` takes it off at rest. */
async function touch(page, selector) {
  const element = page.locator(selector).first();
  await element.evaluate((target) => target.scrollIntoView({ block: 'center' }));
  await frames(page, 2);
  const box = await element.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type, touchPoints, after) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += after) });
  await send('touchStart', [{ x, y }], 0);
  return {
    async drag(right, down) {
      for (const share of [0.25, 0.5, 0.75, 1])
        await send('touchMove', [{ x: x + share * right, y: y + share * down }], 0.016);
      await frames(page, 2);
    },
    lift: () => send('touchEnd', [], 0.3),
  };
}

async function swipe(page, selector, right, down) {
  const finger = await touch(page, selector);
  const before = await scrolled(page);
  await finger.drag(right, down);
  await finger.lift();
  return (await scrolled(page)) - before;
}

test('a finger drags a handle and scrubs across a plot, and scrolls the page up it', async () => {
  const link = '#v=1&ease=bezier&x1=0.25&y1=0.25&x2=0.75&y2=0.75&duration=500';
  const page = await open(link, { ...TOUCH, reducedMotion: 'reduce' });
  const progress = async () => Number(await page.inputValue('#studio .scrubber'));

  expect(await swipe(page, '#position-plot', 0, -100)).toBeGreaterThan(50);
  expect(await progress()).toBe(0);
  expect(await swipe(page, '#position-plot', 90, 0)).toBe(0);
  expect(await progress()).toBeGreaterThan(0.7);

  expect(await swipe(page, '.handle', 0, -60)).toBe(0);
  expect(await page.textContent('#export-ts code')).toMatch(/cubicBezier\(0\.25, 0\.[5-9]/);
});

test('a tap leaves nothing looking hovered, and no preview playing', async () => {
  const page = await open('', TOUCH);
  for (const [selector, property] of [
    ['#copy-link', 'backgroundColor'],
    ['#pin', 'borderColor'],
    ['.preset >> nth=1', 'boxShadow'],
  ]) {
    const before = await stylesOf(page, selector, property);
    await page.tap(selector);
    await frames(page, 3);
    expect(await stylesOf(page, selector, property), selector).toEqual(before);
  }
  expect(await page.locator('.preset[aria-current=true]').count()).toBe(1);
  expect(await page.locator('.preset.playing').count()).toBe(0);
});

test('a finger moves the card of the fling, and not the page', async () => {
  const page = await open('', TOUCH);
  const left = async () => (await page.locator('#card').boundingBox()).x;
  const before = await left();
  expect(await swipe(page, '#card', 60, -60)).toBe(0);
  await expect.poll(left).toBeCloseTo(before + 60, -1);
});

test('the examples answer to a finger, and come to rest when it lifts or goes on to scroll', async () => {
  const page = await open('examples.html', TOUCH);
  const resting = async (selector, property, pseudoElement) => {
    await settled(page, selector);
    return (await stylesOf(page, selector, property, pseudoElement))[0];
  };

  await showExample(page, 'press');
  const finger = await touch(page, '.cta');
  expect(await resting('.cta', 'scale')).toBe('0.92');
  await finger.drag(0, -100);
  await finger.lift();
  expect(await resting('.cta', 'scale')).toBe('none');
  await page.tap('.cta');
  expect(await resting('.cta', 'scale')).toBe('none');

  await showExample(page, 'accordion');
  await page.tap('.faq button');
  expect(Number.parseFloat(await resting('#answer-1', 'height'))).toBeGreaterThan(40);

  await showExample(page, 'dialog');
  await page.tap('#ask');
  expect(await resting('.modal', 'opacity')).toBe('1');
  await page.touchscreen.tap(30, 30);
  await expect.poll(() => page.isVisible('.modal')).toBe(false);

  await showExample(page, 'menu');
  await page.tap('.menu > button');
  await page.tap('#drinks li:last-child button');
  expect(await resting('#drinks', 'display')).toBe('none');

  await showExample(page, 'marquee');
  const rate = () => page.$eval('.marquee-track', (track) => track.getAnimations()[0]?.playbackRate);
  const held = await touch(page, '.marquee');
  await expect.poll(rate).toBe(0.2);
  await held.lift();
  await expect.poll(rate).toBe(1);
});

test('a swipe drives the scroll page', async () => {
  const page = await open('scroll.html', TOUCH);
  expect(await swipe(page, 'h1', 0, -150)).toBeGreaterThan(100);
  const lag = () =>
    page.$eval('.reading', (bar) => {
      const share = scrollY / (document.documentElement.scrollHeight - innerHeight);
      return Math.abs(bar.getBoundingClientRect().width - share * innerWidth);
    });
  await expect.poll(lag).toBeLessThan(0.5);
});
