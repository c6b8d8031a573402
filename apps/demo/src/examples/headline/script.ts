import { easeOutQuart, spring, stagger } from '@ease/core';
import { animate, splitText } from '@ease/dom';

const headline = document.querySelector<HTMLElement>('.headline')!;

// onSplit runs again when the lines change, and keeps its time.
const byLines = () =>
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

// A new split reverts the one before it.
const byLetters = () =>
  splitText(headline, {
    by: 'chars',
    onSplit: ({ chars }) =>
      animate(
        chars,
        { opacity: [0, 1], y: [30, 0], rotate: [25, 0] },
        { ease: spring({ bounce: 0.4 }), delay: stagger(25) },
      ),
  });

byLines();
document.getElementById('by-lines')!.onclick = byLines;
document.getElementById('by-letters')!.onclick = byLetters;

const measure = document.querySelector<HTMLInputElement>('#measure')!;
measure.oninput = () => (headline.style.width = `${measure.value}%`);
