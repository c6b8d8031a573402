import { clamp, spring } from '@ease/core';
import { animateLayout, drag } from '@ease/dom';

const list = document.querySelector('.reorder-list')!;
const status = document.querySelector('.reorder-status')!;
const ease = spring({ bounce: 0.15, period: 300 });
const rows = () => [...list.querySelectorAll('li')];

// The others move round it, so that it keeps its focus.
function shift(row: HTMLLIElement, places: number, animated = rows()) {
  const from = rows().indexOf(row);
  const others = rows().filter((other) => other !== row);
  const to = clamp(from + places, 0, others.length);
  if (to === from) return;
  const reorder = () => {
    if (to > from) row.before(...others.slice(from, to));
    else row.after(...others.slice(to, from));
  };
  animateLayout(animated, reorder, { ease });
  status.textContent = `${row.textContent} is number ${to + 1}`;
}

for (const row of rows()) {
  const others = rows().filter((other) => other !== row);
  row.tabIndex = 0;
  drag(row, {
    axis: 'y',
    bounds: list,
    elastic: 0.15,
    // y counts from the row's own place, wherever that is by now.
    snap: [0],
    keyStep: 0,
    ease,
    onStart: () => row.classList.add('held'),
    onMove({ y }) {
      const places = Math.round(y / (row.offsetHeight + 8));
      if (row.matches('.held')) shift(row, places, others);
    },
    onRelease: () => row.classList.remove('held'),
  });
  row.addEventListener('keydown', (event) => {
    const places = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!places) return;
    event.preventDefault();
    if (!row.matches('.held')) shift(row, places);
  });
}
