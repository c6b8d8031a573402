import { spring } from '@ease/core';
import { animate } from '@ease/dom';

const button = document.querySelector<HTMLElement>('.cta')!;
const ease = spring({ bounce: 0.45, duration: 600 });
const state = { isHovered: false, isPressed: false };

// Say where things belong now. Ease takes them there from where they are.
function update(change: Partial<typeof state>) {
  const { isHovered, isPressed } = Object.assign(state, change);
  const scale = isPressed ? 0.92 : isHovered ? 1.08 : 1;
  animate(button, { scale }, { ease });
  animate('.cta-arrow', { x: isHovered ? 6 : 0 }, { ease });
}

button.onpointerenter = () => update({ isHovered: true });
button.onpointerleave = () => update({ isHovered: false, isPressed: false });
button.onpointerdown = () => update({ isPressed: true });
button.onpointerup = () => update({ isPressed: false });

button.onkeydown = ({ key }) =>
  update({ isPressed: key === ' ' || key === 'Enter' });
button.onkeyup = button.onblur = () => update({ isPressed: false });
