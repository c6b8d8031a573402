import type { InstancedMesh, Material } from 'three';
import { wrapMethod } from '../drawing/overlay.js';
import type { Tables } from './tables.js';

/** How one kind of renderer is made to run the animation in its vertex shader. */
export interface Shading {
  /** The renderer's method through which each draw goes, and the places of two of its parameters. */
  readonly draw: { readonly method: string; readonly mesh: number; readonly material: number };
  /** Whether the material's shader can be changed. */
  accepts(material: Material): boolean;
  /** What gives the twins of one mesh's materials: each has the user's settings, and an animated program. */
  twinsFor(mesh: InstancedMesh, tables: Tables): TwinOf;
}

/** Called before each draw. */
export type TwinOf = (material: Material, renderer: object) => Material;

interface Interception {
  readonly meshes: WeakMap<object, TwinOf>;
  readonly undo: () => void;
  users: number;
}

const interceptions = /* @__PURE__ */ new WeakMap<object, Interception>();

/**
 * Has a renderer draw a mesh with twins of whatever materials it means to, in shadow passes and under override
 * materials too. Nothing of the mesh or its material changes for a draw. Returns the undoing.
 */
export function intercept(
  renderer: object,
  { draw }: Shading,
  mesh: InstancedMesh,
  twinOf: TwinOf,
): () => void {
  if (!interceptions.has(renderer)) {
    const meshes = new WeakMap<object, TwinOf>();
    interceptions.set(renderer, { meshes, users: 0, undo: swapMaterials(renderer, draw, meshes) });
  }
  const interception = interceptions.get(renderer)!;
  interception.meshes.set(mesh, twinOf);
  interception.users++;
  return () => {
    interception.meshes.delete(mesh);
    if (--interception.users) return;
    interception.undo();
    interceptions.delete(renderer);
  };
}

function swapMaterials(renderer: object, draw: Shading['draw'], meshes: WeakMap<object, TwinOf>): () => void {
  return wrapMethod<object[]>(renderer, draw.method, (inner, ...parameters) => {
    const twinOf = meshes.get(parameters[draw.mesh]);
    if (twinOf) parameters[draw.material] = twinOf(parameters[draw.material] as Material, renderer);
    return inner(...parameters);
  });
}

/** Gives one twin for each material, and frees their programs with the mesh, so that a later tween links none. */
export function keepTwins(
  mesh: InstancedMesh,
  make: (material: Material) => Material,
): (material: Material) => Material {
  const twins = new Map<Material, Material>();
  mesh.addEventListener('dispose', () => twins.forEach((twin) => twin.dispatchEvent({ type: 'dispose' })));
  return (material) => twins.get(material) ?? twins.set(material, make(material)).get(material)!;
}
