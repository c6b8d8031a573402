import { easeOutQuart } from '@ease/core';
import { animate } from '@ease/dom';

const line = {
  pseudoElement: '::before',
  duration: 500,
  ease: easeOutQuart,
} as const;

for (const link of document.querySelectorAll<HTMLElement>('.lined a')) {
  // Each end moves by itself, so the line never jumps.
  const show = () => animate(link, { left: '0%', right: '0%' }, line);

  const hide = async () => {
    const leaving = animate(link, { left: '100%', right: '0%' }, line);
    if ((await leaving) !== 'finished') return;
    // Once it has gone, it waits on the left again.
    animate(link, { left: '0%', right: '100%' }, { ...line, duration: 0 });
  };

  link.onpointerenter = link.onfocus = show;
  link.onpointerleave = link.onblur = hide;
}
