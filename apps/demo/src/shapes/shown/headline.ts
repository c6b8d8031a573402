import { easeOutQuart, spring, stagger } from '@ease/core';
import { animate, splitText } from '@ease/dom';

// onSplit runs again when the lines change, and keeps its time.
export const byLines = (headline: Element) =>
  splitText(headline, {
    by: 'lines',
    mask: true,
    onSplit: ({ lines }) =>
      animate(
        lines,
        { y: ['100%', '0%'] },
        { duration: 1100, ease: easeOutQuart, delay: stagger(160) },
      ),
  });

export const byLetters = (headline: Element) =>
  splitText(headline, {
    by: 'chars',
    onSplit: ({ chars }) =>
      animate(
        chars,
        { opacity: [0, 1], y: [30, 0], rotate: [25, 0] },
        { ease: spring({ bounce: 0.4 }), delay: stagger(25) },
      ),
  });
