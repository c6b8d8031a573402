import { find, svg } from '../page/element.js';
import { mayAutoplay } from '../page/motion-preference.js';
import { whenNear } from '../page/visibility.js';
import { ICONS } from './icons.js';
import { morph } from './shown/icons.js';

export function mountIconRow(): void {
  const icons = Object.entries(ICONS);
  const paths = icons.map(([, d]) => svg('path', { d }));
  const pictures = paths.map((path, i) =>
    svg('svg', { viewBox: '0 0 24 24', role: 'img', 'aria-label': icons[i][0] }, path),
  );
  find('#icons .scene').append(...pictures);

  const show = (): void => {
    pictures.forEach((picture, i) => (picture.ariaLabel = icons[i][0]));
    morph(
      paths,
      icons.map(([, d]) => d),
    );
  };
  const passOn = (): void => {
    icons.unshift(icons.pop()!);
    show();
  };
  find('#next').addEventListener('click', passOn);
  find('#back').addEventListener('click', () => {
    icons.push(icons.shift()!);
    show();
  });
  void whenNear(find('#next')).then(() => mayAutoplay() && passOn());
}
