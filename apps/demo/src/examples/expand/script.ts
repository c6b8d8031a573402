import { spring } from '@ease/core';
import { animate, animateLayout } from '@ease/dom';

const dialog = document.querySelector<HTMLDialogElement>('dialog.trip')!;
const cards = document.querySelectorAll<HTMLButtonElement>('button.trip');
const ease = spring({ bounce: 0.15, duration: 600 });

// The card is hidden while the dialog stands in for it.
function open(card: HTMLButtonElement) {
  dialog.dataset.easeId = card.dataset.easeId;
  dialog.style.setProperty('--sky', card.style.getPropertyValue('--sky'));
  dialog.querySelector('b')!.textContent = card.textContent;
  dialog.querySelector('p')!.textContent = card.value;
  card.style.visibility = 'hidden';
  dialog.showModal();
  animate('dialog.trip::backdrop', { opacity: [0, 1] });
}

function close() {
  for (const card of cards) card.style.visibility = '';
  dialog.close();
}

for (const card of cards)
  card.onclick = () => animateLayout('.trip', () => open(card), { ease });

dialog.onclick = dialog.oncancel = (event) => {
  event.preventDefault();
  animateLayout('.trip', close, { ease });
};
