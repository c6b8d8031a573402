import { gsap } from 'gsap';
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
} from './library.js';
import { mixByShare } from './mix-by-share.js';

const eases: Record<EaseName, string> = {
  outCubic: 'power2.out',
  inOutQuad: 'power1.inOut',
  inOutSine: 'sine.inOut',
  outExpo: 'expo.out',
  outBack: 'back.out',
  outBounce: 'bounce.out',
  inCirc: 'circ.in',
};

export const library: Library = {
  objects: async () => (target, to, duration, ease) =>
    void gsap.to(target, { ...to, duration: duration / 1000, ease: eases[ease] }),

  sequence: async () => (target, count, each) => {
    const timeline = gsap.timeline();
    for (let x = 1; x <= count; x++) timeline.to(target, { x, duration: each / 1000, ease: eases.outCubic });
  },

  dom: async () => (element, timing, milliseconds) => {
    const duration = milliseconds / 1000;
    const ease = eases.outBounce;
    if (timing === 'shared') gsap.to(element, { ...DOM_END, duration, ease });
    else if (timing === 'apart') {
      for (const key of DOM_KEYS)
        gsap.to(element, { [key]: DOM_END[key], duration: duration * DOM_SHARES[key], ease });
    } else {
      const timeline = gsap.timeline({ defaults: { duration: duration / 3, ease } });
      for (const step of DOM_STEPS) timeline.to(element, { ...step });
    }
  },

  // GSAP has no spring, and `quickTo` carries no velocity over.
  chase: async () => (element) => {
    const [toX, toY] = ['x', 'y'].map((key) =>
      gsap.quickTo(element, key, { duration: CHASE / 1000, ease: eases.outBack }),
    );
    return (x, y) => {
      toX(x);
      toY(y);
    };
  },

  seek: async () => (elements, duration) => {
    const tween = gsap.to(elements, { ...SOUGHT_END, duration: duration / 1000, ease: 'none', paused: true });
    return (time) => void tween.time(time / 1000);
  },

  // Flip animates the width itself, which needs the cards out of the flow.
  async layout() {
    const { Flip } = await import('gsap/Flip');
    gsap.registerPlugin(Flip);
    return (_, cards) => (change, duration) => {
      const state = Flip.getState(cards);
      change();
      Flip.from(state, { duration: duration / 1000, ease: eases.outCubic, absolute: true });
    };
  },

  meshes: async () => (mesh, to, angle, duration) => {
    const timing = { duration: duration / 1000, ease: eases.outCubic };
    gsap.to(mesh.position, { x: to, y: to, z: to, ...timing });
    gsap.to(mesh.rotation, { x: angle, y: angle, ...timing });
  },

  turns: async () => (mesh, turn, color, duration) => {
    const [share, onUpdate] = mixByShare(mesh, turn, color);
    gsap.to(share, { t: 1, duration: duration / 1000, ease: eases.outCubic, onUpdate });
  },

  async scroll() {
    gsap.registerPlugin((await import('gsap/ScrollTrigger')).ScrollTrigger);
    return (trigger) =>
      void gsap.to(trigger, { ...SCROLLED, ease: 'none', scrollTrigger: { trigger, scrub: true } });
  },
};
