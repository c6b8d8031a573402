import './frames.js';
import type { Library } from '../libraries/library.js';
import { workloads } from '../workloads/index.js';
import type { Figures } from '../workloads/workload.js';

const libraries: Record<string, () => Promise<{ library: Library }>> = {
  Ease: () => import('../libraries/ease.js'),
  GSAP: () => import('../libraries/gsap.js'),
  Motion: () => import('../libraries/motion.js'),
  'anime.js': () => import('../libraries/anime.js'),
  'tween.js': () => import('../libraries/tween.js'),
  'bezier-easing': () => import('../libraries/bezier-easing.js'),
  'd3-ease': () => import('../libraries/d3-ease.js'),
  flubber: () => import('../libraries/flubber.js'),
  'by hand': () => import('../libraries/by-hand.js'),
};

Object.assign(window, {
  plan: Object.entries(workloads).map(([name, { title, entrants }]) => ({ name, title, entrants })),
  async measure(workload: string, entrant: string): Promise<Figures> {
    return workloads[workload].run((await libraries[entrant]()).library);
  },
});
