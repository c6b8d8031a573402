import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { splitText } from '../index.js';

test('in jsdom the text is one line, and stays there to be found', () => {
  const element = new JSDOM('<p>Hello <b>big</b> world</p>').window.document.querySelector('p');
  const { chars, words, lines, revert } = splitText(element, { by: ['chars', 'words', 'lines'], mask: true });
  expect([chars.length, words.length, lines.map((line) => line.textContent)]).toEqual([
    13,
    3,
    ['Hello big world'],
  ]);
  expect(element.textContent).toBe('Hello big world');
  revert();
  expect(element.innerHTML).toBe('Hello <b>big</b> world');
});
