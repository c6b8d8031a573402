import * as core from '@ease/core';
import { animate } from '@ease/dom';

const marquee = document.querySelector<HTMLElement>('.marquee')!;
const pause = document.getElementById('halt')!;

// The track holds its list twice, so -50% looks the same as 0%.
const loop = animate(
  '.marquee-track',
  { x: ['0%', '-50%'] },
  { duration: 12_000, ease: 'linear', repeat: Infinity },
);

// A playback is an object like any other, so core can tween its rate.
const setRate = (rate: number) =>
  core.animate(loop, { rate }, { duration: 600 });

marquee.onpointerenter = () => setRate(0.2);
marquee.onpointerleave = () => setRate(1);

pause.onclick = () => {
  if (loop.state === 'paused') loop.play();
  else loop.pause();
  pause.ariaPressed = String(loop.state === 'paused');
};
