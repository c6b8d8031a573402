import { spring } from '@ease/core';
import { autoLayout } from '@ease/dom';

const stack = document.querySelector('.toasts')!;
const template = document.querySelector<HTMLTemplateElement>('#toast')!;
const add = document.getElementById('add-toast')!;
let count = 0;

autoLayout(stack, {
  ease: spring({ bounce: 0.25, duration: 600 }),
  enter: { opacity: 0, y: 60, scale: 0.8 },
  exit: { opacity: 0, x: 120 },
});

add.onclick = () => {
  const toast = template.content.children[0].cloneNode(true) as HTMLElement;
  toast.querySelector('span')!.textContent = `Draft ${++count} saved`;
  toast.querySelector('button')!.onclick = () => {
    toast.remove();
    add.focus();
  };
  stack.append(toast);

  // Those that are on their way out are inert.
  const staying = stack.querySelectorAll('.toast:not([inert])');
  if (staying.length > 4) staying[0].remove();
};
