import * as d3 from 'd3-ease';
import { animate, animateLayout, type Easing, motionValue, spring, springValue, styleEffect } from 'motion';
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
import { mixByShare } from './mix-by-share.js';

// Motion names few easings, and takes a function for the others.
const eases: Record<EaseName, Easing> = {
  outCubic: d3.easeCubicOut,
  inOutQuad: d3.easeQuadInOut,
  inOutSine: d3.easeSinInOut,
  outExpo: d3.easeExpOut,
  outBack: 'backOut',
  outBounce: d3.easeBounceOut,
  inCirc: 'circIn',
};

export const library: Library = {
  objects: async () => (target, to, duration, ease) =>
    void animate(target as object, to, { duration: duration / 1000, ease: eases[ease] }),

  dom: async () => (element, timing, milliseconds) => {
    const duration = milliseconds / 1000;
    const ease = eases.outBounce;
    if (timing === 'shared') animate(element, DOM_END, { duration, ease });
    else if (timing === 'apart') {
      animate(
        element,
        DOM_END,
        Object.fromEntries(DOM_KEYS.map((key) => [key, { duration: duration * DOM_SHARES[key], ease }])),
      );
    } else {
      animate(DOM_STEPS.map((step) => [element, step, { duration: duration / 3, ease }]));
    }
  },

  chase: async () => (element) => {
    const [goalX, goalY] = [motionValue(0), motionValue(0)];
    const options = { bounce: 0.3, duration: CHASE };
    styleEffect(element, { x: springValue(goalX, options), y: springValue(goalY, options) });
    return (x, y) => {
      goalX.set(x);
      goalY.set(y);
    };
  },

  seek: async () => (elements, duration) => {
    const controls = animate(elements, SOUGHT_END, { duration: duration / 1000, ease: 'linear' });
    controls.pause();
    return (time) => void (controls.time = time / 1000);
  },

  bounce: async () => (element, x, duration) =>
    void animate(element, { x }, { duration: duration / 1000, ease: eases.outBounce }),

  layout: async () => (list, cards) => {
    for (const card of cards)
      for (const each of [card, ...card.children]) each.setAttribute('data-layout', '');
    return (change, duration) =>
      void animateLayout(list, change, { duration: duration / 1000, ease: eases.outCubic });
  },

  async meshes() {
    animate.addEffect((await import('motion/three')).threeEffect);
    return (mesh, to, angle, duration) => {
      const degrees = (angle * 180) / Math.PI;
      const values = { x: to, y: to, z: to, rotateX: degrees, rotateY: degrees };
      animate(mesh as object, values, { duration: duration / 1000, ease: eases.outCubic });
    };
  },

  turns: async () => (mesh, turn, color, duration) => {
    const [share, onUpdate] = mixByShare(mesh, turn, color);
    animate(0, 1, {
      duration: duration / 1000,
      ease: eases.outCubic,
      onUpdate(t) {
        share.t = t;
        onUpdate();
      },
    });
  },

  async curves() {
    const generator = spring({ ...SPRING, keyframes: [0, 1] });
    return { spring: (t) => generator.next(t * 1000).value };
  },

  async scroll() {
    const { scroll } = await import('motion');
    return (target) =>
      void scroll(
        animate(target, { x: [0, SCROLLED.x], opacity: [1, SCROLLED.opacity] }, { ease: 'linear' }),
        {
          target,
          offset: ['start end', 'end start'],
        },
      );
  },
};
