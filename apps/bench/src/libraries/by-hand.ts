import { easeOutBounce, toCSS } from '@ease/core';
import type { Object3D } from 'three';
import { DOM_END, type Library, type Numbers, type Tinted, SCROLLED } from './library.js';

/** The floor: one loop, one duration and one easing, with nothing to pause, seek or take over. */
function run(duration: number, frame: (progress: number) => void): void {
  let start: number | undefined;
  requestAnimationFrame(function loop(time) {
    const t = Math.min(1, (time - (start ??= time)) / duration);
    frame(1 - (1 - t) ** 3);
    if (t < 1) requestAnimationFrame(loop);
  });
}

export const library: Library = {
  async objects() {
    const targets: Numbers[] = [];
    const ends: number[] = [];
    return (target, to, duration) => {
      ends.push(target.x, to.x, target.y, to.y, target.z, to.z);
      if (targets.push(target) > 1) return;
      run(duration, (p) => {
        for (let i = 0, at = 0; i < targets.length; i++, at += 6) {
          targets[i].x = ends[at] + (ends[at + 1] - ends[at]) * p;
          targets[i].y = ends[at + 2] + (ends[at + 3] - ends[at + 2]) * p;
          targets[i].z = ends[at + 4] + (ends[at + 5] - ends[at + 4]) * p;
        }
      });
    };
  },

  /** One bare Web Animation for each element, with its easing written beforehand. */
  async dom() {
    const { x, y, scale, opacity } = DOM_END;
    const easing = toCSS(easeOutBounce);
    return (element, _, duration) =>
      void element.animate(
        { translate: `${x}px ${y}px`, scale, opacity },
        { duration, easing, fill: 'both' },
      );
  },

  async meshes() {
    const meshes: Object3D[] = [];
    const ends: number[] = [];
    return (mesh, to, angle, duration) => {
      ends.push(to);
      if (meshes.push(mesh) > 1) return;
      run(duration, (p) => {
        for (let i = 0; i < meshes.length; i++) {
          meshes[i].position.setScalar(ends[i] * p);
          meshes[i].rotation.set(angle * p, angle * p, 0);
        }
      });
    };
  },

  // Every object starts unturned and white, so a slerp is an angle about one axis.
  async turns() {
    const meshes: Tinted[] = [];
    const arcs: number[] = [];
    return (mesh, { x, y, z, w }, { r, g, b }, duration) => {
      const sine = Math.hypot(x, y, z);
      arcs.push(Math.acos(w), x / sine, y / sine, z / sine);
      if (meshes.push(mesh) > 1) return;
      run(duration, (p) => {
        for (let i = 0, at = 0; i < meshes.length; i++, at += 4) {
          const s = Math.sin(arcs[at] * p);
          meshes[i].quaternion.set(
            arcs[at + 1] * s,
            arcs[at + 2] * s,
            arcs[at + 3] * s,
            Math.cos(arcs[at] * p),
          );
          const { color } = meshes[i].material;
          color.r = 1 + (r - 1) * p;
          color.g = 1 + (g - 1) * p;
          color.b = 1 + (b - 1) * p;
        }
      });
    };
  },

  scroll: async () => (subject) =>
    void subject.animate(
      { translate: ['0px', `${SCROLLED.x}px`], opacity: [1, SCROLLED.opacity] },
      { timeline: new ViewTimeline({ subject }), fill: 'both' },
    ),
};
