import { expect, test } from 'vitest';
import { frames, PHONE, useStudio } from './browser.mjs';
import { expectSound } from './sound.mjs';

const open = useStudio();
const DESKTOP = { viewport: { width: 1000, height: 620 } };

/** Turns the wheel until a section has gone this share of the way that it can while it fills the screen. */
async function wheelTo(page, selector, share = 0, screens = 0) {
  const left = () =>
    page.evaluate(
      ([name, part, more]) => {
        const { top, height } = document.querySelector(name).getBoundingClientRect();
        const room = document.documentElement.scrollHeight - innerHeight - scrollY;
        return Math.min(room, top + part * (height - innerHeight) + more * innerHeight);
      },
      [selector, share, screens],
    );
  await page.mouse.move(150, 300);
  await page.mouse.wheel(0, await left());
  await expect.poll(async () => Math.abs(await left())).toBeLessThan(2);
  await frames(page, 2);
}

const stylesOf = (page, selector, name) =>
  page.$$eval(selector, (all, key) => all.map((each) => getComputedStyle(each)[key]), name);
const altitudeOf = async (page) => Number((await page.textContent('.altitude b')).replace(',', ''));
const barOf = async (page) =>
  (await page.locator('.reading').boundingBox()).width / page.viewportSize().width;
const shownCaptions = (page) => stylesOf(page, '.climb li', 'opacity');

test.each([
  ['a desktop', DESKTOP],
  ['a phone', PHONE],
])('on %s the wheel drives each part of the page, there and back', async (_, screen) => {
  const page = await open('scroll.html', { ...screen, reducedMotion: 'no-preference' });
  const { width, height } = screen.viewport;
  expect(await stylesOf(page, '.kit li', 'opacity')).toEqual(Array(6).fill('0'));
  await wheelTo(page, '.hero', 0, 0.5);
  const lags = await page.$$eval('.ridge', (all) =>
    all.map((each) => each.getBoundingClientRect().top + scrollY),
  );
  [0.23, 0.16, 0.08, 0].forEach((share, i) => expect(lags[i] / height).toBeCloseTo(share, 2));

  await wheelTo(page, '.climb', 0.47);
  await page.waitForSelector('[data-scene=ready]');
  await expect.poll(async () => Math.abs((await altitudeOf(page)) - 2700)).toBeLessThan(5);
  await expect.poll(() => stylesOf(page, '.kit li', 'opacity')).toEqual(Array(6).fill('1'));
  expect([await shownCaptions(page), (await page.locator('canvas').boundingBox()).y]).toEqual([
    ['0', '1', '0'],
    0,
  ]);
  const clip = { x: 0, y: height * 0.3, width, height: height * 0.3 };
  const halfway = await page.screenshot({ clip });
  await wheelTo(page, '.climb', 1);
  await expect.poll(() => altitudeOf(page)).toBe(4200);
  expect((await page.screenshot({ clip })).equals(halfway)).toBe(false);

  // The row still ends at the margin after the window has changed.
  await page.setViewportSize({ width: width - 40, height });
  await frames(page, 3);
  await wheelTo(page, '.day', 1);
  const [last, heading] = await Promise.all(
    ['.night', '.day h2'].map((name) => page.locator(name).boundingBox()),
  );
  expect(Math.abs(last.x + last.width + heading.x - (width - 40))).toBeLessThan(1.5);
  await wheelTo(page, 'footer');
  expect(await barOf(page)).toBeCloseTo(1, 2);

  await wheelTo(page, '.hero');
  await expect.poll(() => altitudeOf(page)).toBe(1200);
  expect([await barOf(page), await shownCaptions(page)]).toEqual([0, ['1', '0', '0']]);
});

test('under reduced motion nothing slides, all can be read, and axe finds nothing', async () => {
  const page = await open('scroll.html', PHONE);
  await wheelTo(page, '.hero', 0, 0.5);
  expect(await stylesOf(page, '.ridge', 'translate')).toEqual(Array(4).fill('none'));
  await wheelTo(page, '.climb', 1);
  await expect.poll(() => shownCaptions(page)).toEqual(['0', '0', '1']);
  await wheelTo(page, 'footer');
  expect(await barOf(page)).toBeCloseTo(1, 2);
  const rights = await page.$$eval('.postcard', (all) =>
    all.map((each) => each.getBoundingClientRect().right),
  );
  expect(Math.max(...rights)).toBeLessThan(PHONE.viewport.width);
  await expect.poll(() => stylesOf(page, '.kit li, .recipe > *', 'opacity')).toEqual(Array(8).fill('1'));
  await expectSound(page);
});

test('the reading bar keeps up with the scrolling while the main thread is blocked', async () => {
  const page = await open('scroll.html', { ...DESKTOP, reducedMotion: 'no-preference' });
  const devTools = await page.context().newCDPSession(page);
  const pictures = [];
  devTools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    pictures.push({ data, time: 1000 * metadata.timestamp });
    devTools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await page.addStyleTag({ content: '.reading { background: #0f0 }' });
  const gesture = devTools.send('Input.synthesizeScrollGesture', {
    x: 200,
    y: 300,
    yDistance: -1800,
    speed: 300,
  });
  // A gesture that is sent during a screencast may never begin.
  await page.waitForFunction(() => scrollY > 0);
  await devTools.send('Page.startScreencast', { format: 'png' });
  await expect.poll(() => pictures.length).toBeGreaterThan(0);
  const [start, end] = await page.evaluate(() => {
    const since = Date.now();
    while (Date.now() < since + 3000);
    return [since, Date.now()];
  });
  await gesture;
  await devTools.send('Page.stopScreencast');
  const during = pictures.filter(({ time }) => time > start && time < end);
  const [first, last] = await page.evaluate(
    (all) =>
      Promise.all(
        all.map(async (data) => {
          const bitmap = await createImageBitmap(
            new Blob([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))]),
          );
          const context = new OffscreenCanvas(bitmap.width, 2).getContext('2d');
          context.drawImage(bitmap, 0, 0);
          const row = context.getImageData(0, 1, bitmap.width, 1).data;
          return row.filter((green, i) => i % 4 === 1 && green > 240 && row[i - 1] < 20).length;
        }),
      ),
    [during[0].data, during.at(-1).data],
  );
  expect(last - first).toBeGreaterThan(20);
});

test('nothing runs while nothing scrolls', async () => {
  const page = await open('scroll.html', { ...PHONE, reducedMotion: 'no-preference' });
  await wheelTo(page, '.climb', 0.3);
  await page.waitForSelector('[data-scene=ready]');
  const requestsInASecond = async () => {
    const request = requestAnimationFrame.bind(window);
    const wait = setTimeout.bind(window);
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    window.setTimeout = (...given) => (count++, wait(...given));
    await new Promise((resolve) => wait(resolve, 1000));
    Object.assign(window, { requestAnimationFrame: request, setTimeout: wait });
    return count;
  };
  await expect.poll(() => page.evaluate(requestsInASecond)).toBe(0);
});
