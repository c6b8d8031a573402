import { spring } from '@ease/core';
import { drag } from '@ease/dom';

export function flingable(card: HTMLElement, onMove: () => void) {
  return drag(card, {
    bounds: card.parentElement!,
    elastic: 0.5,
    // Friction picks the landing: 1% of the speed is left
    // after a second.
    retention: 0.01,
    // The spring leaves at the hand's speed. Sent elsewhere by
    // a key or by moveTo(), it keeps the speed it has: no kink.
    ease: spring({ bounce: 0.35, period: 700 }),
    keyStep: 180,
    // It moves only when the visitor moves it.
    reducedMotion: 'ignore',
    onMove,
  });
}
