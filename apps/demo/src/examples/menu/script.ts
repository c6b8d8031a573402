import { stagger } from '@ease/core';
import { animate } from '@ease/dom';

const toggle = document.querySelector<HTMLElement>('.menu > button')!;
const list = document.getElementById('drinks')!;

// overwrite cancels what the last call has yet to begin.
function open() {
  toggle.ariaExpanded = 'true';
  const shown = { display: 'block', opacity: 1, scale: 1 };
  animate(list, shown, { duration: 250, overwrite: true });
  const delay = stagger(70);
  animate(list.children, { opacity: 1, x: 0 }, { delay, overwrite: true });
}

function close() {
  toggle.ariaExpanded = 'false';
  if (list.contains(document.activeElement)) toggle.focus();
  const quick = { duration: 180, overwrite: true };
  const delay = stagger(25, { from: 'last' });
  animate(list.children, { opacity: 0, x: -16 }, { ...quick, delay });
  const hidden = { display: 'none', opacity: 0, scale: 0.92 };
  animate(list, hidden, { ...quick, delay: 125 });
}

const isOpen = () => toggle.ariaExpanded === 'true';
toggle.onclick = () => (isOpen() ? close() : open());
addEventListener('keydown', ({ key }) => {
  if (isOpen() && key === 'Escape') close();
});
addEventListener('click', ({ target }) => {
  if (isOpen() && target !== toggle) close();
});
