import { createElement as h, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import Entrance, { css } from 'recipe:An entrance that does not flash';
import { expect, onTestFinished, test, vi } from 'vitest';

const app = h(StrictMode, null, h(Entrance, null, h('h1', null, 'Hello'), h('p', null, 'World')));
const frame = () => new Promise(requestAnimationFrame);

function addHost(html) {
  const [style, host] = ['style', 'div'].map((name) =>
    document.body.appendChild(document.createElement(name)),
  );
  style.textContent = css;
  host.innerHTML = html;
  const errors = vi.spyOn(console, 'error');
  onTestFinished(() => {
    expect(errors).not.toHaveBeenCalled();
    errors.mockRestore();
    style.remove();
    host.remove();
  });
  return host;
}

/** How much of the last child shows. */
function shownIn(host) {
  const child = host.querySelector('p');
  const style = child && getComputedStyle(child);
  return style?.visibility === 'visible' ? Number(style.opacity) : 0;
}

/** What each frame shows, from now until the component has mounted and all is still. */
async function film(host, root) {
  onTestFinished(() => root.unmount());
  const frames = [];
  for (let calm = 0; calm < 30; calm = shownIn(host) === 1 ? calm + 1 : 0) {
    await frame();
    frames.push(shownIn(host));
  }
  return frames;
}

test.each(['hydrated', 'made in the browser'])(
  'content that is %s only ever grows more visible',
  async (way) => {
    const host = addHost(way === 'hydrated' ? renderToString(app) : '');
    // However slow the machine, the script is in time.
    for (const animation of document.getAnimations()) animation.pause();
    await frame();
    expect(shownIn(host)).toBe(0);
    const root = way === 'hydrated' ? hydrateRoot(host, app) : createRoot(host);
    if (way !== 'hydrated') root.render(app);
    const frames = await film(host, root);
    expect(frames).toEqual(frames.toSorted((a, b) => a - b));
    expect(frames[0]).toBeLessThan(1);
    expect(host.firstChild.className).toBe('');
  },
);

test('content shows by itself if the script is late, and is not hidden again', async () => {
  const host = addHost(renderToString(app));
  for (const animation of document.getAnimations()) animation.finish();
  const frames = await film(host, hydrateRoot(host, app));
  expect(new Set(frames)).toEqual(new Set([1]));
});
