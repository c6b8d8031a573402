import type { InstancedMesh } from 'three';
import { overlay, wrapMethod } from '../drawing/overlay.js';

/** What the hooks ask of the animation. */
export interface Subject {
  /** A renderer is about to sort the mesh and upload the instance arrays, if they are marked as changed. */
  prepare(): void;
  /** This renderer is about to draw the mesh. */
  meet(renderer: object): void;
  /** Brings the instance arrays up to date. */
  sync(): void;
}

/** Has a mesh drawn and read through `subject`, until the function that this returns is called. */
export function hook(mesh: InstancedMesh, subject: Subject): () => void {
  const before = (key: string, step: () => void): (() => void) =>
    wrapMethod(mesh, key, (inner, ...parameters) => {
      step();
      return inner(...parameters);
    });
  const undoings = [
    // three knows only the bounds of the arrays. Renderers read this just before they upload those.
    overlay(mesh, 'frustumCulled', () => {
      subject.prepare();
      return false;
    }),
    ...['onBeforeRender', 'onBeforeShadow'].map((key) =>
      wrapMethod<[object]>(mesh, key, (inner, ...parameters) => {
        inner(...parameters);
        subject.meet(parameters[0]);
      }),
    ),
    ...['getMatrixAt', 'getColorAt'].map((key) => before(key, () => subject.sync())),
    before('raycast', () => (mesh.boundingSphere = null)),
  ];
  return () => undoings.forEach((undo) => undo());
}
