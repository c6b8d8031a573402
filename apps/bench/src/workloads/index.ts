import { curveWorkloads } from './curves.js';
import { domWorkloads } from './dom.js';
import { layoutWorkloads } from './layout.js';
import { objectWorkloads } from './objects.js';
import { scrollWorkloads } from './scroll.js';
import { shapeWorkloads } from './shapes.js';
import { threeWorkloads } from './three.js';
import type { Workload } from './workload.js';

export const workloads: Record<string, Workload> = {
  ...objectWorkloads,
  ...domWorkloads,
  ...layoutWorkloads,
  ...scrollWorkloads,
  ...threeWorkloads,
  ...curveWorkloads,
  ...shapeWorkloads,
};
