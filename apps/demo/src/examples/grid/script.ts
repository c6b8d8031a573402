import { spring } from '@ease/core';
import { animateLayout } from '@ease/dom';

const list = document.querySelector('.planets')!;
const planets = [...list.querySelectorAll('li')];
const kinds = document.querySelectorAll<HTMLButtonElement>('#planet-kinds *');
const sort = document.getElementById('planet-sort')!;

const small = { opacity: 0, scale: 0.6 };
const options = {
  ease: spring({ bounce: 0.2, duration: 700 }),
  enter: small,
  exit: small,
};

for (const kind of kinds) {
  kind.onclick = () => {
    for (const each of kinds) each.ariaPressed = `${each === kind}`;
    const filter = () => {
      for (const planet of planets)
        planet.hidden = !!kind.value && planet.dataset.kind !== kind.value;
    };
    animateLayout(planets, filter, options);
  };
}

sort.onclick = () => {
  const isBySize = sort.ariaPressed === 'false';
  const order = isBySize
    ? planets.toSorted((a, b) => +b.dataset.km! - +a.dataset.km!)
    : planets;
  sort.ariaPressed = `${isBySize}`;
  animateLayout(planets, () => list.append(...order), options);
};
