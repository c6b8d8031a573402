import { animate, linear, type Playback } from '@ease/core';
import { easingOf, isSameCurve } from '../design/curve.js';
import { type Preset, PRESET_GROUPS } from '../design/presets.js';
import type { Store } from '../design/store.js';
import { find, html, setAttributes, svg } from '../page/element.js';
import { mayPreview } from '../page/motion-preference.js';
import { goTo } from '../page/navigation.js';
import { thumbnail, WIDTH } from './thumbnail.js';

function card({ name, curve }: Preset, store: Store): HTMLElement {
  const ease = easingOf(curve);
  const { picture, yOf } = thumbnail(ease);
  const dot = svg('circle', { class: 'dot', r: 3 });
  const rider = svg('path', { class: 'rider', d: `M${WIDTH + 5},0l7,-4v8z` });
  picture.append(dot, rider);
  const button = html('button', { type: 'button', class: 'preset' }, picture, html('span', {}, name));

  const head = { t: 0 };
  const draw = (): void => {
    const y = yOf(ease(head.t));
    setAttributes(dot, { cx: head.t * WIDTH, cy: y });
    setAttributes(rider, { transform: `translate(0 ${y})` });
  };
  let playback: Playback | undefined;
  const refresh = (): void => {
    const isWanted = button.matches('.pointed, :focus-visible') && mayPreview();
    if (isWanted === !!playback) return;
    button.classList.toggle('playing', isWanted);
    playback?.stop();
    playback = isWanted
      ? animate(
          head,
          { t: [0, 1] },
          { ease: linear, duration: 1300, repeat: Infinity, repeatDelay: 500, onUpdate: draw },
        )
      : undefined;
  };
  draw();
  // Unlike :hover, this ends when a finger lifts.
  button.addEventListener('pointerenter', () => button.classList.add('pointed'));
  button.addEventListener('pointerleave', () => button.classList.remove('pointed'));
  for (const type of ['pointerenter', 'pointerleave', 'focus', 'blur']) {
    // :focus-visible is sure to have changed only once the event is over.
    button.addEventListener(type, () => requestAnimationFrame(refresh));
  }
  button.addEventListener('click', () => {
    store.update({ curve });
    goTo('#studio');
  });
  store.watch(({ design }) => (button.ariaCurrent = String(isSameCurve(design.curve, curve))));
  return html('li', {}, button);
}

export function mountGallery(store: Store): void {
  for (const [title, presets] of Object.entries(PRESET_GROUPS)) {
    find('#presets').append(
      html('h3', { class: 'eyebrow' }, title),
      html('ul', { class: 'presets' }, ...presets.map((preset) => card(preset, store))),
    );
  }
}
