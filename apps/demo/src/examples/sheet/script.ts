import { remap } from '@ease/core';
import { drag } from '@ease/dom';

const panel = document.querySelector('.sheet-panel')!;
const grabber = document.querySelector('.sheet-grabber')!;
const shade = document.querySelector<HTMLElement>('.sheet-shade')!;
const buttons = document.querySelectorAll('.sheet-stops button');
const stops = [230, 120, 0];

const sheet = drag(panel, {
  axis: 'y',
  handle: [panel, grabber],
  bounds: { top: 0, bottom: 230 },
  elastic: 0.25,
  snap: stops,
  onMove({ y }) {
    shade.style.opacity = String(remap(y, 230, 0, 0, 0.45));
  },
  onSettle({ y }) {
    const stop = stops.indexOf(y);
    grabber.ariaValueNow = String(stop);
    grabber.ariaValueText = buttons[stop].textContent;
  },
});

buttons.forEach((button, stop) =>
  button.addEventListener('click', () => sheet.moveTo({ y: stops[stop] })),
);
