import { spring, stagger } from '@ease/core';
import { mixShape } from '@ease/core/shape';
import { animate } from '@ease/dom';

const ease = spring({ bounce: 0.35, duration: 650 });
const pictures = [...document.querySelectorAll('.icons svg')];
const icons = pictures.map((picture) => ({
  name: picture.ariaLabel,
  shape: picture.querySelector('path')!.getAttribute('d')!,
}));

// Each call takes over from the shapes that are on screen.
function pass(places: number) {
  icons.unshift(...icons.splice(-places));
  pictures.forEach((picture, i) => (picture.ariaLabel = icons[i].name));
  animate(
    '.icons path',
    { attr: { d: (index) => icons[index].shape } },
    { interpolate: mixShape, ease, delay: stagger(45) },
  );
}

document.getElementById('pass-on')!.onclick = () => pass(1);
document.getElementById('pass-back')!.onclick = () => pass(-1);
