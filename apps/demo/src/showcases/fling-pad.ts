import { animate } from '@ease/dom';
import { mountCanvas } from '../page/canvas.js';
import { find } from '../page/element.js';
import { flingable } from './shown/fling.js';

const TRAIL_LENGTH = 150;

/** Draws the card's trail, and sends the card to a tap on the pad or across it on Enter. */
export function mountFlingPad(): void {
  const [pad, card] = [find('#fling .scene'), find('#card')];
  const trail: { x: number; y: number }[] = [];

  const middle = (): { x: number; y: number } => ({
    x: (pad.clientWidth - card.offsetWidth) / 2,
    y: (pad.clientHeight - card.offsetHeight) / 2,
  });
  const paint = mountCanvas(find('#trail'), ({ context, color }) => {
    const [left, top] = [card.offsetWidth / 2, card.offsetHeight / 2];
    context.fillStyle = context.strokeStyle = color('--curve');
    trail.forEach(({ x, y }, i) => {
      context.globalAlpha = 1 - (trail.length - i) / TRAIL_LENGTH;
      context.beginPath();
      context.arc(x + left, y + top, 2.5, 0, 2 * Math.PI);
      context.fill();
      if (i === 0) return;
      context.beginPath();
      context.moveTo(trail[i - 1].x + left, trail[i - 1].y + top);
      context.lineTo(x + left, y + top);
      context.stroke();
    });
  });
  const dragged = flingable(card, () => {
    const { x, y } = dragged;
    const last = trail.at(-1);
    if (!last || Math.hypot(x - last.x, y - last.y) > 1) trail.push({ x, y });
    if (trail.length > TRAIL_LENGTH) trail.shift();
    paint();
  });

  let presses = 0;
  card.addEventListener('click', ({ detail }) => {
    // Only a key or a screen reader clicks with a count of 0. Each press aims across the pad from the last.
    if (detail) return;
    const angle = 2.4 * presses++;
    const { x, y } = middle();
    void dragged.moveTo({ x: x + 0.8 * x * Math.cos(angle), y: y + 0.8 * y * Math.sin(angle) });
  });
  find('#trail').addEventListener('click', ({ offsetX, offsetY }) => {
    void dragged.moveTo({ x: offsetX - card.offsetWidth / 2, y: offsetY - card.offsetHeight / 2 });
  });

  new ResizeObserver(() => {
    trail.length = 0;
    paint();
    animate(card, middle(), { duration: 0 });
  }).observe(pad);
}
