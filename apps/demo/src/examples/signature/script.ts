import { easeInOutSine, play, timeline } from '@ease/core';
import { draw, tween } from '@ease/dom';

const strokes = document.querySelectorAll<SVGPathElement>('.signature path');
const controls = document.querySelector('.signature-controls')!;
const scrubber = controls.querySelector('input')!;

const signature = timeline();
for (const stroke of strokes) {
  const duration = 1.8 * stroke.getTotalLength();
  signature.add(
    tween(stroke, draw([0, 1]), { duration, ease: easeInOutSine }),
    '+=90', // The pen lifts between strokes.
  );
}

const signing = play(signature, {
  onUpdate: ({ progress }) => (scrubber.valueAsNumber = progress),
});
if (matchMedia('(prefers-reduced-motion)').matches) signing.finish();

controls.querySelector('button')!.onclick = () => signing.seek(0).play();
scrubber.oninput = () => (signing.pause().progress = scrubber.valueAsNumber);
