import type { Channel } from '@ease/core/adapter';
import type { Material } from 'three';
import { buildAlpha, isDithered, isSolid, keepSolid } from '../drawing/alpha.js';
import type { Buildable } from '../drawing/node-build.js';
import { overlay, wrapMethod } from '../drawing/overlay.js';
import type { Shader } from '../drawing/stand-in.js';
import type { Refresh } from './refresh.js';

/** The materials that are transparent only because of a fade, and the undoings of that. */
const faded = /* @__PURE__ */ new WeakMap<Material, (() => void)[]>();

export const isFaded = (material: Material): boolean => faded.has(material);

function unfade(material: Material): void {
  const undoings = faded.get(material);
  if (!undoings) return;
  faded.delete(material);
  for (const undo of undoings) undo();
  material.needsUpdate = true;
}

/** Makes a material transparent while its opacity is below 1, or until the user chooses. */
export function fade(material: Buildable): void {
  if (material.opacity >= 1 || isDithered(material)) return unfade(material);
  if (material.transparent) return;
  const undoings = isSolid(material)
    ? [
        wrapMethod<[Shader]>(material, 'onBeforeCompile', (inner, ...parameters) => {
          inner(...parameters);
          keepSolid(parameters[0]);
        }),
        wrapMethod(material, 'customProgramCacheKey', (inner) => `${inner() as string} solid`),
        overlay(material, 'build', (own) => buildAlpha(own, (_, opacity) => opacity)),
      ]
    : [];
  undoings.push(
    overlay(
      material,
      'transparent',
      () => true,
      () => unfade(material),
    ),
  );
  faded.set(material, undoings);
  material.needsUpdate = true;
}

/** The channel for a material's `opacity`. An opaque material may have any opacity, and reverts to being opaque. */
export function fadeChannel(material: Material, refresh: Refresh): Channel<object, number> {
  let opacity: number;
  let wasFaded: boolean;
  return {
    read() {
      wasFaded = faded.has(material);
      return (opacity = material.opacity);
    },
    changed: () => refresh.changed(),
    restore() {
      material.opacity = opacity;
      if (wasFaded) fade(material);
      else unfade(material);
    },
  };
}
