import * as core from '@ease/core';
import {
  CHASE,
  DOM_END,
  DOM_KEYS,
  DOM_SHARES,
  DOM_STEPS,
  SOUGHT_END,
  type EaseName,
  type Library,
  SCROLLED,
  SPRING,
} from './library.js';

const eases: Record<EaseName, core.Easing> = {
  outCubic: core.easeOutCubic,
  inOutQuad: core.easeInOutQuad,
  inOutSine: core.easeInOutSine,
  outExpo: core.easeOutExpo,
  outBack: core.easeOutBack,
  outBounce: core.easeOutBounce,
  inCirc: core.easeInCirc,
};

export const library: Library = {
  objects: async () => (target, to, duration, ease) =>
    void core.animate(target, to, { duration, ease: eases[ease] }),

  sequence: async () => (target, count, duration) => {
    const clip = core.timeline();
    for (let x = 1; x <= count; x++) clip.add(core.tween(target, { x }, { duration }));
    core.play(clip);
  },

  async dom() {
    const { animate, tween } = await import('@ease/dom');
    const ease = core.easeOutBounce;
    return (element, timing, duration) => {
      if (timing === 'shared') animate(element, DOM_END, { duration, ease });
      else if (timing === 'apart') {
        for (const key of DOM_KEYS)
          animate(element, { [key]: DOM_END[key] }, { duration: duration * DOM_SHARES[key], ease });
      } else {
        const clip = core.timeline();
        for (const step of DOM_STEPS) clip.add(tween(element, step, { duration: duration / 3, ease }));
        core.play(clip);
      }
    };
  },

  async chase() {
    const { animate } = await import('@ease/dom');
    const ease = core.spring({ bounce: 0.3, duration: CHASE });
    return (element) => (x, y) => void animate(element, { x, y }, { ease });
  },

  async seek() {
    const { animate } = await import('@ease/dom');
    return (elements, duration) => {
      const playback = animate(elements, SOUGHT_END, { duration, ease: core.linear, paused: true });
      return (time) => void playback.seek(time);
    };
  },

  async bounce() {
    const { animate } = await import('@ease/dom');
    return (element, x, duration) => void animate(element, { x }, { duration, ease: core.easeOutBounce });
  },

  async layout() {
    const { animateLayout } = await import('@ease/dom');
    return (_, cards) => (change, duration) => void animateLayout(cards, change, { duration });
  },

  async meshes() {
    const { animate } = await import('@ease/three');
    return (mesh, to, angle, duration) =>
      void animate(mesh, { position: [to, to, to], rotation: { x: angle, y: angle } }, { duration });
  },

  async turns() {
    const { animate } = await import('@ease/three');
    return (mesh, quaternion, color, duration) =>
      void animate(mesh, { quaternion, material: { color } }, { duration });
  },

  async instances() {
    const { animateInstances } = await import('@ease/three');
    return (mesh, duration, step) =>
      void animateInstances(mesh, { position: [1, 2, 3] }, { duration, delay: core.stagger(step) });
  },

  shapes: async () => (await import('@ease/core/shape')).mixShape,

  curves: async () => ({
    bezier: core.cubicBezier(0.25, 0.1, 0.25, 1),
    cubic: core.easeInOutCubic,
    bounce: core.easeOutBounce,
    elastic: core.easeOutElastic,
    spring: core.spring(SPRING),
  }),

  async scroll() {
    const { scroll, tween } = await import('@ease/dom');
    return (subject) => void scroll(tween(subject, SCROLLED), { subject });
  },
};
