import { type Clock, easeInOutCubic } from '@ease/core';
import { animate } from '@ease/three';
import { type Camera, type Object3D, Vector3 } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export interface Shot {
  /** What to look at: one part, or the whole model. */
  subject: Object3D;
  view: { azimuth: number; polar: number; radius: number };
}

export function inspect(
  model: Object3D,
  { subject, view }: Shot,
  controls: OrbitControls<Camera>,
  clock: Clock,
) {
  const flight = { duration: 1100, ease: easeInOutCubic, clock };
  const { target: around, object: camera } = controls;
  const isShown = (part: Object3D) => subject === part || subject === model;

  // The parts share materials, and each still fades alone.
  animate(
    model.children,
    { opacity: (_, __, part) => (isShown(part) ? 1 : 0.12) },
    { duration: 700, clock },
  );
  // The orbit follows its centre as that moves.
  return [
    animate(around, subject.getWorldPosition(new Vector3()), flight),
    animate(camera, { orbit: { around, ...view } }, flight),
  ];
}
