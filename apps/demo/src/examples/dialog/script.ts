import { spring } from '@ease/core';
import { animate } from '@ease/dom';

const dialog = document.querySelector<HTMLDialogElement>('.modal')!;
const ease = spring({ bounce: 0.3, duration: 600 });

function open() {
  dialog.showModal();
  animate('.modal::backdrop', { opacity: [0, 1] });
  animate(dialog, { opacity: [0, 1], scale: [0.9, 1], y: [32, 0] }, { ease });
}

async function close(event: Event) {
  event.preventDefault(); // It stays open until it has faded.
  const quick = { duration: 220 };
  animate('.modal::backdrop', { opacity: 0 }, quick);
  const outcome = await animate(dialog, { opacity: 0, scale: 0.95 }, quick);
  // It is 'stopped' if a newer call has taken over.
  if (outcome === 'finished') dialog.close();
}

document.getElementById('ask')!.onclick = open;
dialog.onsubmit = close;
dialog.oncancel = close; // Escape
dialog.onclick = (event) => {
  if (event.target === dialog) void close(event); // The backdrop
};
