import { spring, stagger, timeline } from '@ease/core';
import { draw, inView, scope, scroll, splitText, tween } from '@ease/dom';
import { startClimb } from './climb.js';

// The bar tells where the reader is, so it moves for everyone.
scroll(tween('.reading', { scale: ['0 1', '1 1'] }), { reducedMotion: 'ignore' });

scope(
  ({ matches }) => {
    if (matches.calm) return;
    // The farther a layer, the more it stays behind.
    const parallax = timeline()
      .add(tween('.ridge', { y: (index) => `${[46, 32, 16, 0][index]}vh` }), 0)
      .add(tween('.sun', { y: '22vh', scale: 1.25 }), 0)
      .add(tween('.title', { y: '85vh' }), 0)
      .add(tween('.title, .cue', { opacity: 0 }, { duration: 160 }), 40);
    scroll(parallax, { subject: '.hero', range: 'exit-crossing' });

    const sideways = tween('.day ul', { x: (_index, _count, row) => row.clientWidth - row.scrollWidth });
    scroll(sideways, { subject: '.day', range: ['contain 5%', 'contain 95%'] });
  },
  { media: { calm: '(prefers-reduced-motion: reduce)' } },
);

splitText('.creed p', {
  by: 'words',
  onSplit: ({ words }) =>
    scroll(tween(words, { opacity: [0.42, 1] }, { duration: 300, delay: stagger(100) }), {
      subject: '.creed p',
      range: ['entry 60%', 'cover 55%'],
    }),
});

inView(
  '.kit li',
  (item) =>
    timeline()
      .add(tween(item, { y: [56, 0] }, { ease: spring({ duration: 700, bounce: 0.25 }) }), 0)
      .add(tween(item, { opacity: [0, 1] }), 0)
      .add(tween(item.querySelector('path')!, draw([0, 1]), { duration: 1100 }), 150),
  { at: 'entry 25%', delay: stagger(110) },
);

inView(
  '.kit > h2, .recipe > *',
  (element) => tween(element, { y: [32, 0], opacity: [0, 1] }, { duration: 700 }),
  {
    at: 'entry 30%',
    delay: stagger(140),
  },
);

startClimb();
