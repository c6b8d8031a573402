import { createClock, linear } from '@ease/core';
import { expect, test } from 'vitest';
import { animate, drag, inView, scroll, tween } from '../src/index.js';

/** What must hold in any DOM that is made for tests, with its globals set as a test runner sets them. */
export function testWithoutBrowser(): void {
  const create = () => document.body.appendChild(document.createElement('p'));

  test.each<[object, string, string]>([
    [{ opacity: [0, null] }, 'opacity', '1'],
    [{ gap: 4 }, 'row-gap,gap', '4px'],
    [{ inset: 4 }, 'top,inset', '4px'],
    [{ zIndex: 4 }, 'z-index', '4'],
    [{ lineHeight: 2 }, 'line-height', '2'],
    [{ gridRowStart: 2 }, 'grid-row-start', '2'],
    [{ backdropFilter: 'blur(4px)' }, 'backdrop-filter', 'blur(4px)'],
    [{ inlineSize: 4 }, 'inline-size', '4px'],
    [{ maxHeight: 'none' }, 'max-height', 'none'],
    [{ border: '2px solid red' }, 'border-left-width', '2px'],
    [{ background: 'red' }, 'background-color', 'red'],
    [{ x: 5, scale: 2, rotate: 9, rotateX: 4 }, 'translate', '5px'],
    [{ y: [9, 0] }, 'translate', ''],
    [{ '--k': 2 }, '--k', '2'],
  ])('%j ends with its %s at "%s"', async (props, names, text) => {
    const element = create();
    expect(await animate(element, props, { duration: 5 })).toBe('finished');
    const texts = names.split(',').map((name) => element.style.getPropertyValue(name));
    expect(texts.find(Boolean) ?? '').toBe(text);
  });

  test('a fade starts from full opacity', () => {
    const element = create();
    const clock = createClock();
    animate(element, { opacity: 0 }, { clock, ease: linear, duration: 100 });
    clock.advance(25);
    expect(element.style.opacity).toBe('0.75');
  });

  test('a pseudo-element and a scroll position do no harm', async () => {
    const element = create();
    await animate(element, { opacity: 0, x: 5 }, { duration: 5, pseudoElement: '::before' });
    await animate(element, { scrollTop: 5 }, { duration: 5 });
    expect([element.outerHTML, element.scrollTop]).toEqual(['<p></p>', 5]);
  });

  test('a drag moves by key and by call, and leaves nothing behind', async () => {
    const element = create();
    const dragged = drag(element, {
      bounds: document.body,
      ease: Object.assign((t: number) => t, { duration: 5 }),
    });
    await dragged.moveTo({ x: 30 });
    element.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }));
    await expect.poll(() => [dragged.x, dragged.y]).toEqual([30, 20]);
    for (const [type, clientX] of [
      ['pointerdown', 0],
      ['pointermove', 10],
      ['pointercancel', 10],
    ] as const)
      element.dispatchEvent(new MouseEvent(type, { clientX, bubbles: true }));
    await expect.poll(() => element.style.translate).toBe('40px 20px');
    dragged.revert();
    expect(element.outerHTML).toBe('<p></p>');
  });

  test('what waits for scrolling shows its end, as nothing can scroll', async () => {
    const [tied, revealed] = [create(), create()];
    const link = scroll(tween(tied, { opacity: [0, 0.5] }), { subject: tied, range: 'entry 50%' });
    const watching = inView(revealed, (element) => tween(element, { opacity: [0, 0.5] }, { duration: 20 }));
    await expect
      .poll(() => [tied.style.opacity, revealed.style.opacity], { timeout: 4000 })
      .toEqual(['0.5', '0.5']);
    link.revert();
    watching.revert();
    expect(tied.outerHTML + revealed.outerHTML).toBe('<p></p><p></p>');
  });

  test('a wrong name throws', () => {
    expect(() => animate(create(), { colour: 'red' } as any)).toThrow(/colour/);
  });
}
