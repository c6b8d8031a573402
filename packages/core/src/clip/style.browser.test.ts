import { expect, test } from 'vitest';
import { stage } from '../../test/stage.js';

test(`an element's style is one target, whose numbers keep the unit that they have`, () => {
  const { animate, clock } = stage();
  const { style } = document.createElement('div');
  style.cssText = 'opacity: 1; width: 10px; height: 10%';
  animate(style, { opacity: 0, width: 20, height: '+=10%', left: ['0px', '8px'], zIndex: [0, 4] });
  clock.advance(500);
  expect(style.cssText).toBe('opacity: 0.5; width: 15px; height: 15%; left: 4px; z-index: 2;');
});

test('a style that is not set has no start, and nothing is written', () => {
  const { style } = document.createElement('div');
  expect(() => stage().animate(style, { left: ['0px', '8px'], opacity: 0 })).toThrow(/opacity.*@ease\/dom/);
  expect(style.cssText).toBe('');
});

test('interpolate gets the values as they are, an empty start too', () => {
  const { animate, clock } = stage();
  const element = document.createElement('div');
  const interpolate = (from: string, to: string) => (t: number) => `${from.length + t * to.length}em`;
  animate(element, { style: { left: 'auto' } }, { interpolate });
  clock.advance(500);
  expect(element.style.left).toBe('2em');
});
