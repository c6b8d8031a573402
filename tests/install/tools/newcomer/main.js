import { animate } from '@ease/dom';

let warnings = 0;
console.warn = () => warnings++;
const box = document.body.appendChild(document.createElement('div'));
void animate(box, { x: 200 }, { duration: 0.5, ease: 'power2.out' }).then(() => {
  document.body.dataset.result = JSON.stringify({ warnings, translate: getComputedStyle(box).translate });
});
