import { Easing, Group, Tween } from '@tweenjs/tween.js';
import type { Curve, EaseName, Library } from './library.js';
import { mixByShare } from './mix-by-share.js';

const eases: Record<EaseName, Curve> = {
  outCubic: Easing.Cubic.Out,
  inOutQuad: Easing.Quadratic.InOut,
  inOutSine: Easing.Sinusoidal.InOut,
  outExpo: Easing.Exponential.Out,
  outBack: Easing.Back.Out,
  outBounce: Easing.Bounce.Out,
  inCirc: Easing.Circular.In,
};

const group = new Group();
let isLooping = false;

function loop(time: number): void {
  group.update(time);
  requestAnimationFrame(loop);
}

function start(target: object, to: object, duration: number, ease: EaseName): Tween {
  const tween = new Tween(target).to(to, duration).easing(eases[ease]).start();
  group.add(tween);
  if (!isLooping) requestAnimationFrame(loop);
  isLooping = true;
  return tween;
}

export const library: Library = {
  objects: async () => start,

  meshes: async () => (mesh, to, angle, duration) => {
    start(mesh.position, { x: to, y: to, z: to }, duration, 'outCubic');
    start(mesh.rotation, { x: angle, y: angle }, duration, 'outCubic');
  },

  turns: async () => (mesh, turn, color, duration) => {
    const [share, onUpdate] = mixByShare(mesh, turn, color);
    start(share, { t: 1 }, duration, 'outCubic').onUpdate(onUpdate);
  },
};
