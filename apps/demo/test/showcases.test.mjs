import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { frames, look, measure, PHONE, showScene, useStudio } from './browser.mjs';

const open = useStudio();
const TABLET = { viewport: { width: 700, height: 500 } };

const cardX = (page) => page.$eval('#card', (card) => card.getBoundingClientRect().x);
const settled = (page) => page.waitForFunction(() => !document.querySelector('#card').getAnimations().length);

test('each showcase shows the file that runs it', async () => {
  const page = await open('', PHONE);
  for (const name of ['fling', 'busy', 'flight', 'inspect', 'swarm']) {
    const source = readFileSync(new URL(`../src/showcases/shown/${name}.ts`, import.meta.url), 'utf8');
    expect(await page.textContent(`#${name} code`)).toBe(source);
  }
});

test('the card follows a drag, and flies on when it is flung', async () => {
  const page = await open('', { ...TABLET, reducedMotion: 'no-preference' });
  await page.hover('#card');
  const { x, y, width, height } = await page.locator('#card').boundingBox();
  const session = await page.context().newCDPSession(page);
  // The events carry their own times, so the speed of the gesture does not depend on the machine's.
  const start = Date.now() / 1000;
  const mouse = (type, step) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: x + width / 2 + step * 10,
      y: y + height / 2,
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      timestamp: start + step * 0.016,
    });
  await mouse('mousePressed', 0);
  for (const step of [1, 2, 3, 4]) await mouse('mouseMoved', step);
  await expect.poll(() => cardX(page)).toBeCloseTo(x + 40, 0);
  await mouse('mouseReleased', 4);
  // 625 pixels a second, of which 1% is left after a second.
  await expect.poll(() => cardX(page)).toBeGreaterThan(x + 100);
  await settled(page);
  expect(await cardX(page)).toBeCloseTo(x + 40 + 625 / Math.log(100), -1);

  await page.click('#trail', { position: { x: 100, y: 100 } });
  await settled(page);
  expect((await cardX(page)) + width / 2).toBeCloseTo(
    (await page.locator('#trail').boundingBox()).x + 100,
    0,
  );
});

test('Enter sends the card, also under reduced motion, since it was asked for', async () => {
  const page = await open('', TABLET);
  const before = await cardX(page);
  await page.$eval('#card', (card) => {
    // Noted in the page, since a slow machine could miss the whole flight.
    card.addEventListener('click', () =>
      queueMicrotask(() => (card.dataset.flights = card.getAnimations().length)),
    );
  });
  await page.press('#card', 'Enter');
  expect(await page.getAttribute('#card', 'data-flights')).toBe('1');
  await settled(page);
  expect(await cardX(page)).toBeGreaterThan(before + 150);
});

test('sent back in mid-flight, the card keeps its velocity', async () => {
  const page = await open('', { ...TABLET, reducedMotion: 'no-preference' });
  await page.hover('#card');
  const { before, after } = await page.$eval('#card', async (card) => {
    const press = async (key) => {
      card.dispatchEvent(new KeyboardEvent('keydown', { key }));
      await Promise.resolve();
      return card.getAnimations()[0];
    };
    const read = (animation, times) => {
      const { currentTime } = animation;
      const places = times.map((time) => ((animation.currentTime = time), card.getBoundingClientRect().x));
      animation.currentTime = currentTime;
      return places;
    };
    // A stalled machine may miss the fast part of the flight, and then sends the card again.
    for (let tries = 0; tries < 12; tries++) {
      const way = tries % 2;
      const first = await press(['ArrowRight', 'ArrowLeft'][way]);
      const flight = read(
        first,
        Array.from({ length: 300 }, (_, time) => time),
      );
      // It is paused until the first frame if the clock was idle.
      while (first.playState !== 'idle' && first.currentTime < 80) await new Promise(requestAnimationFrame);
      const second = await press(['ArrowLeft', 'ArrowRight'][way]);
      const [from, to] = read(second, [0, 4]);
      const time = flight.findIndex((place) => (way ? place <= from : place >= from));
      if (time > 60 && time < 220) return { before: flight[time + 4] - flight[time], after: to - from };
      await second.finished.catch(() => {});
    }
    throw new Error('The card was never caught in mid-flight.');
  });
  expect(after / before).toBeGreaterThan(0.75);
  expect(after / before).toBeLessThan(1.1);
});

test('while the main thread is blocked, only the scripted ball stops', async () => {
  const page = await open('', { viewport: { width: 400, height: 420 } });
  await page.$eval('#busy .demo', (demo) => demo.scrollIntoView({ block: 'end' }));
  await page.addStyleTag({ content: 'main * { color: #000 !important } .transport { opacity: 0 }' });
  const session = await page.context().newCDPSession(page);
  const shots = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    shots.push(Buffer.from(data, 'base64'));
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });

  const longestStop = async () => {
    await session.send('Page.startScreencast', { format: 'png', maxHeight: 210 });
    await page.click('#block');
    await expect.poll(() => page.textContent('#block-status')).toMatch(/^Blocked for \d{4,} ms$/);
    await session.send('Page.stopScreencast');
    // The places that the handed-over ball was seen in, for each place of the scripted one.
    const places = new Map();
    for (const shot of shots.splice(0)) {
      const { warm, cool } = await measure(page, shot);
      if (cool.count) places.set(cool.y, (places.get(cool.y) ?? new Set()).add(warm.y));
    }
    return Math.max(...[...places.values()].map(({ size }) => size));
  };
  await expect.poll(longestStop, { timeout: 90_000 }).toBeGreaterThan(5);
});

test('one scrubber drives the mesh and the elements of the timeline, both ways', async () => {
  const page = await open('', TABLET);
  await showScene(page, '#flight');
  const at = async (progress) => {
    await page.fill('#flight .scrubber', String(progress));
    const [blip, map] = await Promise.all(['#blip', '#map'].map((each) => page.locator(each).boundingBox()));
    const badge = await page.$eval('#landed', (landed) => +getComputedStyle(landed).scale);
    const picture = await page.locator('#flight canvas').screenshot({ style: '#map { opacity: 0 }' });
    return { blip: Math.round(blip.x - map.x), badge, craft: (await measure(page, picture)).warm.x };
  };
  const [start, end] = [await at(0), await at(1)];
  expect(end.blip - start.blip).toBe(90);
  expect([start.badge, end.badge]).toEqual([0, 1]);
  expect(end.craft).toBeGreaterThan(start.craft + 0.1);
  expect(await at(0)).toEqual(start);
});

test('a click on a part flies to it and fades the rest, a drag turns the view, and a click beside goes back', async () => {
  const page = await open('', TABLET);
  await showScene(page, '#inspect');
  const canvas = page.locator('#inspect canvas');
  const { width, height } = await canvas.boundingBox();
  const seen = async () => {
    await page.waitForSelector('#inspect canvas[aria-busy=false]');
    await frames(page, 2);
    return look(page, '#inspect canvas');
  };
  const whole = await seen();
  expect(whole.warm.count).toBeGreaterThan(1000);

  // The solar panel is all that is blue.
  await canvas.click({ position: { x: whole.cool.x * width - 12, y: whole.cool.y * height + 4 } });
  expect(await page.inputValue('#inspect-parts :checked')).toBe('panel');
  const close = await seen();
  expect(close.cool.count).toBeGreaterThan(3 * whole.cool.count);
  expect([close.cool.x, close.cool.y]).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
  expect(close.warm.count).toBe(0);

  await page.mouse.down();
  const { x, y } = await canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + 20, { steps: 3 });
  await page.mouse.up();
  expect((await seen()).cool.count).toBeLessThan(0.8 * close.cool.count);
  expect(await page.inputValue('#inspect-parts :checked')).toBe('panel');

  await canvas.click({ position: { x: 10, y: 10 } });
  expect((await seen()).warm.count / whole.warm.count).toBeCloseTo(1, 1);
});

test('the instances arrive by themselves, unless motion is reduced', async () => {
  for (const [reducedMotion, cost] of [
    ['reduce', '–'],
    ['no-preference', ' ms'],
  ]) {
    const page = await open('', { ...PHONE, reducedMotion });
    await showScene(page, '#swarm');
    expect(await page.textContent('#swarm-tick')).toContain(cost);
    await page.close();
  }
});

test('the instances morph, up to 100,000 of them, and the cost of a frame is shown', async () => {
  const page = await open('', PHONE);
  await showScene(page, '#swarm');
  const morph = async (shape) => {
    await page.check(`#swarm [value=${shape}]`);
    await page.waitForSelector('#swarm canvas[aria-busy=false]');
    await frames(page, 2);
    return look(page, '#swarm canvas');
  };
  const ripple = await morph('ripple');
  expect(ripple.cool.count).toBeGreaterThan(1000);
  expect(ripple.warm.count).toBe(0);
  for (const figure of await page.locator('.meter dd').allTextContents())
    expect(figure).toMatch(/^\d+\.\d\d ms$/);

  await page.selectOption('#swarm-count', '100000');
  const sphere = await morph('sphere');
  expect(sphere.warm.count).toBeGreaterThan(1000);
  expect(sphere.cool.count).toBe(0);
});
