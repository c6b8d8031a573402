import { describe, expect, test, vi } from 'vitest';
import { carry, cornerOf, draggable, driveClock, scene } from '../../test/dragging.js';
import { middleOf, scriptedPointer } from '../../test/input.js';
import { expectNear, frame, mount, start } from '../../test/page.js';
import { animate, autoLayout } from '../index.js';

/** A resize is observed after the callbacks of the next frame. */
const resized = (): Promise<number> => frame().then(frame);

describe('the element stays under the pointer', () => {
  test.each([
    ['scale: 0.5', [100, 0], [200, 0]],
    ['transform: scale(0.5, 2)', [100, 100], [200, 50]],
    ['rotate: 90deg', [0, 100], [100, 0]],
    ['rotate: 90deg; scale: 2 1; transform: scaleX(-1)', [0, 100], [-50, 0]],
    ['transform: skewX(45deg)', [0, 100], [-100, 100]],
    ['zoom: 2', [100, 0], [50, 0]],
  ])('in a parent with %s', async (style, [right, down], expected) => {
    const element = scene('', style);
    const dragged = draggable(element);
    await carry(element, right, down);
    expectNear([dragged.x, dragged.y], expected, 0.01);
  });

  test.each([
    [
      'a view box',
      '<svg width="400" height="400" viewBox="0 0 100 100"><g transform="rotate(30)"><rect id="it" x="20" width="9" height="9"/></g></svg>',
    ],
    [
      'a view box in a scaled parent',
      '<div style="scale: 0.5"><svg width="400" height="400" viewBox="0 0 100 100"><rect id="it" width="9" height="9"/></svg></div>',
    ],
    [
      'a view box that is stretched, within another',
      '<svg width="400" height="100" viewBox="0 0 100 100" preserveAspectRatio="none" style="scale: 0.8"><svg width="50" height="50" viewBox="0 0 25 25"><g><rect id="it" width="9" height="9"/></g></svg></svg>',
    ],
    ...[
      '<svg width="50" height="100" viewBox="0 0 25 25">',
      '<svg width="50%" viewBox="0 0 25 25" preserveAspectRatio="none" transform="scale(0.8)">',
      '<svg width="50" height="50" viewBox="0 0 25 25"><svg width="20" height="20" viewBox="0 0 40 40">',
    ].map((inner) => [
      `the inner drawing ${inner}`,
      `<svg width="400" height="400" viewBox="0 0 100 100">${inner}<rect id="it" width="4" height="4"/>`,
    ]),
    [
      'a view box that is sliced',
      '<svg width="400" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMinYMin slice"><rect id="it" width="9" height="9"/></svg>',
    ],
    ['a drawing with no view box', '<svg><rect id="it" width="9" height="9"/></svg>'],
    ['an icon', '<svg id="it" width="40" height="40" viewBox="0 0 10 10"></svg>'],
    [
      'a foreign object',
      '<svg width="400" height="400" viewBox="0 0 200 200"><foreignObject width="200" height="200"><div id="it" style="width: 9px; height: 9px"></div></foreignObject></svg>',
    ],
    [
      'a modal dialog of a scaled parent',
      '<div style="scale: 0.5"><dialog><div id="it" style="width: 9px; height: 9px"></div></dialog></div>',
    ],
    [
      'an element with transforms of its own',
      '<div id="it" style="width: 80px; height: 40px; rotate: 30deg; scale: 2; transform: translate(-50%, -50%); translate: 50% calc(1em + 25%)"></div>',
    ],
  ])('in %s', async (_, html) => {
    const element = mount(html);
    element.closest('dialog')?.showModal();
    const [x, y] = cornerOf(element);
    draggable(element);
    await carry(element, 60, 40);
    expectNear(cornerOf(element), [x + 60, y + 40], 0.1);
  });

  test('when its scroller scrolls, with no move of the pointer', async () => {
    const element = scene('margin-bottom: 900px', 'overflow: auto');
    const dragged = draggable(element);
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(0, 50);
    element.parentElement!.scrollTop = 200;
    await frame();
    expect([cornerOf(element), dragged.y]).toEqual([[0, 50], 250]);
  });

  test('and is not thrown off by a turn and a scale that follow the drag', async () => {
    const element = scene('transform-origin: 50% 600px');
    const dragged = draggable(element, {
      onMove: ({ x }) => animate(element, { rotate: x / 4, scale: 1.2 }, { duration: 0 }),
    });
    await carry(element, 100);
    expectNear([dragged.x, dragged.y], [100, 0]);
  });

  test('and onMove can measure it there, and move it in the document', async () => {
    const element = scene();
    const parent = element.parentElement!;
    parent.insertAdjacentHTML('beforeend', '<div style="height: 40px"></div>');
    const seen: number[] = [];
    draggable(element, {
      onMove({ y }) {
        seen.push(cornerOf(element)[1]);
        if (y > 20) parent.prepend(parent.lastElementChild!);
      },
    });
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(0, 30, 10);
    expect([seen, cornerOf(element)[1], parent.lastElementChild]).toEqual([[30, 30], 30, element]);
  });

  test('when its own transform places it and it is scaled in the hand', async () => {
    const element = scene('transform: translate(-50%, -50%)');
    const onStart = (): unknown => animate(element, { scale: 1.5 }, { duration: 0 });
    const dragged = draggable(element, { onStart });
    await carry(element, 100);
    expect([dragged.x, dragged.y, middleOf(element)]).toEqual([100, 0, [100, 0]]);
  });

  test('in each frame while autoLayout moves it, and goes on from there when it is let go', async () => {
    const element = scene();
    const parent = element.parentElement!;
    parent.insertAdjacentHTML('beforeend', '<div style="height: 80px"></div>');
    const layout = autoLayout(parent, { duration: 300 });
    const dragged = draggable(element, { axis: 'y', snap: [0] });
    await resized();
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(0, 50);
    parent.prepend(parent.lastElementChild!);
    while (dragged.y > -29) {
      await frame();
      expectNear(cornerOf(element), [0, 50], 1.5);
    }
    pointer.wait(200);
    await pointer.up();
    await expect.poll(() => cornerOf(element), { timeout: 10_000 }).toEqual([0, 80]);
    layout.stop();
  });

  test('when a tween starts while the pointer rests', async () => {
    const clock = driveClock();
    const element = scene();
    draggable(element);
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(50);
    const rival = start(element, { x: 400 });
    clock.advance(100);
    await frame();
    expect([cornerOf(element), rival.state]).toEqual([[50, 0], 'stopped']);
  });

  test('taking x over from a tween, which keeps its other properties', async () => {
    const clock = driveClock();
    const element = scene();
    start(element, { x: 400, opacity: 0 });
    start(element, { x: 0 }, { delay: 700 });
    const dragged = draggable(element);
    clock.advance(250);
    await carry(element, 50);
    clock.advance(500);
    expect([dragged.x, element.style.opacity]).toEqual([150, '0.25']);
  });
});

describe('bounds', () => {
  async function reach(element: Element, dragged: { x: number; y: number }): Promise<number[]> {
    const clock = driveClock();
    const found = [];
    for (const far of [-3000, 3000]) {
      await carry(element, far, far / 3);
      clock.finishAll();
      found.push(dragged.x, dragged.y);
    }
    return found;
  }

  test.each([
    ['a box in a container', '', '', [0, 0, 400, 200]],
    ['a strip that is wider', 'width: 1000px', 'width: 300px', [-700, 0, 0, 200]],
    [
      'a box inside borders',
      'margin: 0 10px',
      'border: solid; border-width: 1px 2px 3px 4px',
      [-10, 0, 390, 200],
    ],
    ['a box in a scaled container', '', 'scale: 0.5', [0, 0, 400, 200]],
    ['a box in a slanted container', '', 'rotate: -20deg', [0, 0, 400, 200]],
    ['a box that is scaled', 'scale: 2', '', [50, 50, 350, 150]],
    ['a box that its transform places', 'transform: translate(-50%, -50%)', '', [50, 50, 450, 250]],
  ])('hold %s', async (_, style, parentStyle, expected) => {
    const element = scene(style, parentStyle);
    expectNear(await reach(element, draggable(element, { bounds: element.parentElement! })), expected, 0.06);
  });

  test.each([
    ['slides that overflow their track', 'width: 300px', '', 1000, [-700, 0, 0, 200]],
    ['the same from right to left', 'width: 300px', 'direction: rtl', 1000, [0, 0, 700, 200]],
    ['a track that clips them', 'width: 300px; overflow: hidden', '', 1000, [0, 0, 0, 200]],
    ['a card, whatever sticks out of it', '', '', 120, [0, 0, 200, 200]],
  ])('hold %s', async (_, style, parentStyle, width, expected) => {
    const element = scene(style, `width: 300px; ${parentStyle}`);
    element.innerHTML = `<div style="width: ${width}px; height: 9px"></div>`;
    expectNear(await reach(element, draggable(element, { bounds: element.parentElement! })), expected, 0.06);
  });

  test('count a relative move from where the last is heading', async () => {
    const { moveTo } = draggable(scene('', ''), { axis: 'x', bounds: { left: -1000, right: 0 }, snap: 320 });
    void moveTo({ x: '-=320' });
    void moveTo({ x: '-=320' });
    await moveTo({ x: '-=320' });
    expect(document.querySelector<HTMLElement>('#it')!.style.translate).toBe('-960px');
    expect(() => moveTo({ x: '-=far' as any })).toThrow(/x of the place/);
  });

  test('hold a shape in its drawing, named by a selector', async () => {
    mount('<svg></svg>');
    const element = mount(
      '<svg width="400" height="200" viewBox="0 0 100 50"><rect id="it" x="10" width="20" height="20"/></svg>',
    );
    expectNear(await reach(element, draggable(element, { bounds: 'svg' })), [-10, 0, 70, 30], 0.06);
  });

  test('that are the root hold a fixed box in the window, however the page is scrolled', async () => {
    const element = scene('position: fixed; left: 0; top: 0', 'width: 10px; height: 3000px');
    scrollTo(0, 500);
    const bounds = document.documentElement;
    const expected = [0, 0, bounds.clientWidth - 100, bounds.clientHeight - 100];
    const found = await reach(element, draggable(element, { bounds }));
    scrollTo(0, 0);
    expectNear(found, expected, 0.5);
  });

  test('follow a box that grows and a container that shrinks, at rest and in the hand', async () => {
    const element = scene();
    const parent = element.parentElement!;
    const onSettle = vi.fn();
    const dragged = draggable(element, { bounds: parent, onSettle });
    await carry(element, 900);
    expect(dragged.x).toBe(400);
    element.style.width = '200px';
    await resized();
    expect([dragged.x, onSettle.mock.lastCall]).toEqual([300, [{ x: 300, y: 0 }]]);
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(100);
    parent.style.width = '400px';
    await frame();
    expect(dragged.x).toBe(200);
  });

  test('leave an element that nobody has moved where layout has it', async () => {
    const below = scene('margin-top: 3000px');
    const inside = scene('margin-left: 400px');
    draggable(below, { bounds: 'html' });
    draggable(inside, { bounds: inside.parentElement! });
    await resized();
    inside.parentElement!.style.width = '300px';
    dispatchEvent(new Event('resize'));
    await resized();
    expect([...cornerOf(below), ...cornerOf(inside)]).toEqual([0, 3000, 400, 0]);
  });

  test.each([
    ['untouched', 0, 0],
    ['dragged', 450, 30],
  ])('do not fetch an element that is %s and scrolled out of sight', async (_, right, down) => {
    const element = scene('margin-bottom: 900px', 'overflow: hidden');
    const parent = element.parentElement!;
    const dragged = draggable(element, { bounds: parent });
    await resized();
    await carry(element, right, down);
    parent.scrollTop = 400;
    for (const width of [400, 300]) {
      parent.style.width = `${width}px`;
      await resized();
      expect([dragged.x, dragged.y]).toEqual([right && width - 100, down]);
    }
  });

  test.each([
    [350, 200],
    [900, 900],
  ])('that shrink take an element that a tween has put at %i to %i', async (x, expected) => {
    const element = scene();
    const dragged = draggable(element, { bounds: element.parentElement! });
    await resized();
    start(element, { x }).finish();
    element.parentElement!.style.width = '300px';
    await resized();
    expect(dragged.x).toBe(expected);
  });

  test.each<[string, (slide: HTMLElement) => unknown]>([
    ['removed', (slide) => slide.remove()],
    ['hidden', (slide) => (slide.hidden = true)],
  ])('stay covered when the last slide is %s', async (_, drop) => {
    const slide = '<div style="flex: 0 0 500px"></div>';
    const element = scene('width: auto; display: flex', 'overflow: clip', slide.repeat(3));
    const dragged = draggable(element, { axis: 'x', bounds: element.parentElement!, snap: 500 });
    await resized();
    element.insertAdjacentHTML('beforeend', slide);
    await dragged.moveTo({ x: -1500 });
    drop(element.lastChild as HTMLElement);
    await resized();
    expect(cornerOf(element.children[2])).toEqual([0, 0]);
  });

  test('that shrink during a throw hold it all the same', async () => {
    const clock = driveClock();
    const element = scene();
    const onSettle = vi.fn();
    const dragged = draggable(element, { bounds: element.parentElement!, onSettle });
    void dragged.moveTo({ x: 400 });
    clock.advance(50);
    element.parentElement!.style.width = '300px';
    clock.advance(5000);
    clock.advance(5000);
    expect(onSettle.mock.calls).toEqual([[{ x: 200, y: 0 }]]);
  });

  test('leave it be while it is hidden, and while the page brings it in from outside', async () => {
    const clock = driveClock();
    const element = scene();
    const parent = element.parentElement!;
    const entry = start(element, { x: [-300, 200] });
    const dragged = draggable(element, { bounds: parent });
    await resized();
    clock.finishAll();
    parent.hidden = true;
    await resized();
    parent.hidden = false;
    await resized();
    expect([entry.state, dragged.x]).toEqual(['finished', 200]);
  });

  test('keep it on a snap point that moves with its size', async () => {
    const element = scene();
    const snap = ({ x }: { x: number }) => Math.round(x / element.offsetWidth) * element.offsetWidth;
    const dragged = draggable(element, { axis: 'x', snap });
    await carry(element, 200);
    element.style.width = '110px';
    await resized();
    expect(dragged.x).toBe(220);
  });

  test('that are elastic give by that share, take it back, and let it be caught with no jump', async () => {
    const clock = driveClock();
    const element = scene();
    const dragged = draggable(element, { bounds: { right: 100 }, elastic: 0.25 });
    await carry(element, 300);
    expect(dragged.x).toBe(150);
    clock.advance(40);
    const [caught] = middleOf(element);
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(40);
    expect(middleOf(element)[0]).toBe(caught + 10);
    pointer.wait(200);
    await pointer.up();
    clock.finishAll();
    expect(dragged.x).toBe(100);
  });

  test('do not make an element jump that the page has put outside them', async () => {
    const element = scene('translate: 300px');
    const dragged = draggable(element, { bounds: { right: 100 } });
    const pointer = scriptedPointer(element);
    await pointer.down();
    await pointer.move(20);
    expect(dragged.x).toBe(300);
    await pointer.move(-70);
    expect(dragged.x).toBe(250);
  });
});
