import type { Material } from 'three';
import { type Buildable, buildWith } from './node-build.js';
import type { Shader } from './stand-in.js';

// An opaque material ignores the alpha of its textures and colours. It must go on doing so while it fades.

export const NORMAL_BLENDING = 1;

/** Whether hashing or coverage shows the material's opacity, with no blending. */
export const isDithered = (material: Material): boolean => material.alphaHash || material.alphaToCoverage;

/** Whether the material draws with an alpha of 1, whatever its opacity. */
export const isSolid = (material: Material): boolean =>
  !material.transparent && material.blending === NORMAL_BLENDING && !isDithered(material);

/** Makes the opacity alone the alpha of one of three's own shaders. */
export function keepSolid(shader: Shader): void {
  shader.fragmentShader = shader.fragmentShader.replace(
    /#include <opaque_f/,
    'diffuseColor.a = opacity;\n$&',
  );
}

/** As much of a TSL node as is used here. TSL itself is not imported, since WebGL programs would pay for it. */
export interface Node {
  readonly rgb: Node;
  readonly a: Node;
  mul(other: Node): Node;
  sign(): Node;
  toVec3(): Node;
  toVec4(alpha: Node): Node;
}

interface MaterialNode {
  readonly node?: MaterialNode;
  getFloat(property: string): Node;
}

interface NodeMaterial {
  setupNormal(): MaterialNode;
  setupDiffuseColor(builder: unknown): void;
}

/** The prototype of the base class of all node materials. */
export function baseOf(material: object): NodeMaterial {
  const base = Object.getPrototypeOf(material) as object;
  return 'setupNormal' in base ? baseOf(base) : (material as NodeMaterial);
}

/** A node for the opacity alone, with no alpha map. It is made by one that the base class returns. */
export function opacityNode(material: object): Node {
  const normal = baseOf(material).setupNormal.call({});
  // three 0.170 wraps it.
  return (normal.node ?? normal).getFloat('opacity');
}

/** Whether a material works out an alpha of its own, in which its opacity has no part. */
export function ignoresOpacity(material: Material): boolean {
  const { isShaderMaterial, opacityNode, fragmentNode } = material as unknown as Record<string, unknown>;
  return !!(isShaderMaterial ?? opacityNode ?? fragmentNode);
}

/** The same for WebGPURenderer. `alphaOf` gives the alpha from the material's own and its opacity. */
export function buildAlpha(
  inner: Buildable['build'],
  alphaOf: (alpha: Node, opacity: Node) => Node,
): Buildable['build'] {
  return buildWith<[unknown, Node]>(inner, 'setupOutput', (built, setup, builder, color) =>
    setup(builder, color.rgb.toVec4(alphaOf(color.a, opacityNode(built)))),
  );
}
