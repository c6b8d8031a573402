import type { Material } from 'three';
import { originalOf, wrapMethod } from './overlay.js';

type Build = (this: object, builder: unknown) => void;

/**
 * A `build` for a material, in which `around` stands for one of NodeMaterial's steps. WebGPURenderer calls it on
 * a node material, or on the one into which it has copied a classic material's fields.
 */
export function buildWith<Parameters extends unknown[]>(
  inner: Build | undefined,
  step: string,
  around: (
    built: Material,
    inner: (...parameters: Parameters) => unknown,
    ...parameters: Parameters
  ) => unknown,
): Build {
  return function (builder) {
    const built = originalOf(this) as Material;
    const undo = wrapMethod<Parameters>(built, step, (...parameters) => around(built, ...parameters));
    try {
      (inner ?? (Object.getPrototypeOf(built) as { build: Build }).build).call(built, builder);
    } finally {
      undo();
    }
  };
}

/** A material as WebGPURenderer may call it. Only a node material has a `build` to begin with. */
export type Buildable = Material & { build?: Build };
