import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { animate } from '../mini.js';

test('in jsdom it keeps its time, and sets the end values', async () => {
  const { window } = new JSDOM('<p></p>');
  vi.stubGlobal('document', window.document);
  vi.stubGlobal('getComputedStyle', window.getComputedStyle);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await animate('p', { x: 5, y: 6, opacity: [0, 0.5], width: 9, rotate: 45 }, { duration: 20 })).toBe(
    'finished',
  );
  const { style } = window.document.querySelector('p');
  const names = ['translate', 'opacity', 'width', 'rotate'];
  expect(names.map((name) => style.getPropertyValue(name))).toEqual(['5px 6px', '0.5', '9px', '45deg']);
});
