import { spring } from '@ease/core';
import { animate } from '@ease/dom';

const ease = spring({ bounce: 0, duration: 500 });
const questions = document.querySelectorAll<HTMLElement>('.faq button');

function setOpen(question: HTMLElement, isOpen: boolean) {
  question.ariaExpanded = String(isOpen);
  animate(
    `#${question.getAttribute('aria-controls')}`,
    isOpen
      ? { height: 'auto', visibility: 'visible' }
      : { height: 0, visibility: 'hidden' },
    { ease },
  );
  animate(question.children, { rotate: isOpen ? 135 : 0 }, { ease });
}

for (const question of questions) {
  question.onclick = () => {
    const opens = question.ariaExpanded === 'false';
    for (const each of questions) setOpen(each, opens && each === question);
  };
}
