// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { animateLayout, autoLayout, snapshot } from '../index.js';

test('with no layout to measure, the change is made and nothing lingers', async () => {
  document.body.innerHTML = '<ul><li>a</li><li>b</li></ul>';
  const list = document.querySelector('ul')!;
  const layout = autoLayout(list);
  expect(await animateLayout('li', () => list.firstChild!.remove(), { exit: { x: 9 } })).toBe('finished');
  expect(snapshot('li').tween().duration).toBe(0);
  expect(list.innerHTML).toBe('<li>b</li>');
  layout.revert();
});
