import { animate, createAnimatable, createTimeline, stagger } from 'animejs';
import {
  CHASE,
  DOM_END,
  DOM_KEYS,
  DOM_SHARES,
  DOM_STEPS,
  SOUGHT_END,
  type Library,
  SCROLLED,
} from './library.js';
import { mixByShare } from './mix-by-share.js';

export const library: Library = {
  objects: async () => (target, to, duration, ease) => void animate(target, { ...to, duration, ease }),

  dom: async () => (element, timing, duration) => {
    const ease = 'outBounce';
    if (timing === 'shared') animate(element, { ...DOM_END, duration, ease });
    else if (timing === 'apart') {
      const values = DOM_KEYS.map(
        (key) => [key, { to: DOM_END[key], duration: duration * DOM_SHARES[key] }] as const,
      );
      animate(element, { ...Object.fromEntries(values), ease });
    } else {
      const timeline = createTimeline({ defaults: { duration: duration / 3, ease } });
      for (const step of DOM_STEPS) timeline.add(element, { ...step });
    }
  },

  // An animatable carries no velocity over, so a spring would start from rest in each frame and hardly move.
  chase: async () => (element) => {
    const animatable = createAnimatable(element, { x: CHASE, y: CHASE, ease: 'outBack' });
    return (x, y) => {
      animatable.x(x);
      animatable.y(y);
    };
  },

  seek: async () => (elements, duration) => {
    const animation = animate(elements, { ...SOUGHT_END, duration, ease: 'linear', autoplay: false });
    return (time) => void animation.seek(time);
  },

  async layout() {
    const { createLayout } = await import('animejs/layout');
    return (list) => {
      const layout = createLayout(list);
      return (change, duration) => void layout.update(change, { duration, ease: 'outCubic' });
    };
  },

  async meshes() {
    await import('animejs/adapters/three');
    return (mesh, to, angle, duration) => {
      const degrees = (angle * 180) / Math.PI;
      animate(mesh, { x: to, y: to, z: to, rotateX: degrees, rotateY: degrees, duration, ease: 'outCubic' });
    };
  },

  turns: async () => (mesh, turn, color, duration) => {
    const [share, onUpdate] = mixByShare(mesh, turn, color);
    animate(share, { t: 1, duration, ease: 'outCubic', onUpdate });
  },

  async instances() {
    const { commitChanges, getInstances } = await import('animejs/adapters/three');
    return (mesh, duration, step) => {
      const instances = getInstances(mesh).filter((instance) => instance !== null);
      // Rendering would make this call, and the benchmark does not render.
      const commit = (): void => commitChanges(mesh);
      animate(instances, {
        x: 1,
        y: 2,
        z: 3,
        duration,
        ease: 'outCubic',
        delay: stagger(step),
        onUpdate: commit,
      });
      return commit;
    };
  },

  async scroll() {
    const { onScroll } = await import('animejs');
    return (target) =>
      void animate(target, { ...SCROLLED, ease: 'linear', autoplay: onScroll({ target, sync: true }) });
  },
};
