import { createClock, setDefaultClock } from '@ease/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page as browser } from 'vitest/browser';
import { css, frame, mount, numberOf, SECOND } from '../../test/page.js';
import { animate, scope, splitText, stopTweens } from '../index.js';

afterEach(() => setDefaultClock());

/** Two lists of the same markup, and the item of each. */
function lists(): { root: HTMLElement; own: HTMLElement; other: HTMLElement } {
  const [root, beside] = [mount('<ul id="own"><li>One two</li></ul>'), mount('<ul><li>Three</li></ul>')];
  return { root, own: root.firstChild, other: beside.firstChild };
}

describe('root', () => {
  test('bounds the selectors of setup, handlers, callbacks, inner scopes and calls with the signal', async () => {
    const { root, own, other } = lists();
    const now = { duration: 0 };
    const s = scope(
      () => {
        animate('li', { opacity: 0.5 }, { ...now, onComplete: () => animate('li', { width: 50 }, now) });
        scope(() => animate('li', { height: 40 }, now));
      },
      { root },
    );
    s.wrap(() => animate('li', { x: 10 }, now))();
    await frame();
    await animate('li', { scale: 2 }, { ...now, signal: s.signal });
    const shown = ['opacity', 'width', 'height', 'translate', 'scale'].map((name) => numberOf(own, name));
    expect(shown).toEqual([0.5, 50, 40, 10, 2]);
    expect(other.outerHTML).toBe('<li>Three</li>');
    s.revert();
    expect(own.outerHTML).toBe('<li>One two</li>');
  });

  test('may be a selector or a shadow root, and bounds stopTweens too', async () => {
    const { own, other } = lists();
    const playbacks = [own, other].map((item) => animate(item, { opacity: 0 }, SECOND));
    scope(() => stopTweens('li'), { root: '#own' });
    expect(playbacks.map(({ state }) => state)).toEqual(['stopped', 'running']);
    playbacks[1].stop();

    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = '<li></li>';
    await scope(() => {}, { root }).run(() => animate('li', { opacity: 0.25 }, { duration: 0 }));
    expect(css(root.firstChild, 'opacity')).toBe('0.25');
  });

  test.each([null, '#none', { current: null }])('is refused when it is %o', (root: any) => {
    const setup = vi.fn();
    expect(() => scope(setup, { root })).toThrow(/root must be an element/);
    expect(setup).not.toHaveBeenCalled();
  });
});

describe('revert', () => {
  test('gives back the markup after tweens that ended, were interrupted, waited or had not begun', async () => {
    const clock = createClock();
    setDefaultClock(clock);
    const svg = mount('<svg style="opacity: 0.9;"><circle r="5"></circle></svg>');
    const before = svg.outerHTML;
    const s = scope(() => {
      animate([svg, svg.firstChild], { opacity: [1, 0], attr: { x: [9, 1] } }, { ...SECOND, delay: 1500 });
      animate([svg, svg.firstChild], { opacity: [0, 1], attr: { x: [1, 9] }, x: 100 }, SECOND);
    });
    clock.advance(2000);
    s.run(() => animate(svg, { y: 30 }, SECOND));
    clock.advance(300);
    s.run(() => animate(svg, { x: -5, margin: [4, 8] }, SECOND));
    s.revert();
    await frame();
    expect([svg.outerHTML, svg.getAnimations({ subtree: true })]).toEqual([before, []]);
  });

  test('takes back native animations and a split, with the tweens of its later splits', async () => {
    const { root, own } = lists();
    const onSplit = vi.fn(() => animate('li span', { opacity: [0, 1] }, { duration: 60_000 }));
    const s = scope(() => splitText('li', { by: 'words', onSplit }), { root });
    const stranger = mount('<li><span></span></li>');
    own.textContent = 'Four five six';
    await vi.waitFor(() => expect(onSplit.mock.calls.length).toBeGreaterThan(1));
    await frame();
    expect(root.getAnimations({ subtree: true }).length).toBeGreaterThan(2);
    expect(stranger.getAnimations({ subtree: true })).toEqual([]);
    s.revert();
    expect([own.outerHTML, document.getAnimations()]).toEqual(['<li>Four five six</li>', []]);
  });
});

describe('media', () => {
  const media = { wide: '(min-width: 900px)', narrow: '(max-width: 899px)' };

  async function resize(width: number): Promise<void> {
    await browser.viewport(width, 600);
    await vi.waitFor(() => expect(innerWidth).toBe(width));
    await frame();
    await frame();
  }

  test('reverts all at a change and runs setup again, once, until the scope ends', async () => {
    const [width, height] = [innerWidth, innerHeight];
    onTestFinished(() => browser.viewport(width, height));
    await resize(1000);
    const { root, own } = lists();
    const log: string[] = [];
    const s = scope(
      ({ matches, signal }) => {
        log.push(matches.wide ? 'wide' : 'narrow');
        signal.addEventListener('abort', () => log.push('aborted'));
        if (matches.wide) animate('li', { opacity: [0, 1] }, { duration: 60_000, ease: 'linear' });
        return () => log.push('clean');
      },
      { root, media },
    );
    const nudge = s.wrap(() => animate('li', { x: 10 }, { duration: 0 }));
    await nudge();
    expect(numberOf(own, 'opacity')).toBeLessThan(0.5);

    await resize(500);
    expect([css(own, 'opacity'), own.getAttribute('style')]).toEqual(['1', null]);
    expect([s.matches, log.splice(0)]).toEqual([
      { wide: false, narrow: true },
      ['wide', 'aborted', 'clean', 'narrow'],
    ]);
    await nudge();
    expect(css(own, 'translate')).toBe('10px');

    await resize(1000);
    expect(numberOf(own, 'opacity')).toBeLessThan(0.5);
    s.revert();
    await resize(500);
    expect([own.getAttribute('style'), log]).toEqual([
      null,
      ['aborted', 'clean', 'wide', 'aborted', 'clean'],
    ]);
  });

  test('is refused unless it names its queries', () => {
    expect(() => scope(() => {}, { media: media.wide as never })).toThrow(/media must be an object/);
    expect(() => scope(() => {}, { media: { wide: 900 as never } })).toThrow(/media.wide must be/);
    expect(() => scope(() => {}, { medium: media } as never)).toThrow(/medium/);
  });
});
