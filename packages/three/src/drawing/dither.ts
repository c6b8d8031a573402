import type { Material } from 'three';
import { baseOf, opacityNode } from './alpha.js';
import { type Buildable, buildWith } from './node-build.js';

// Glass shows only what is in the renderer's opaque list. To fade there, a material leaves out pixels.

/** GLSL for a threshold from 0 to 1 that is spread evenly over the screen: Jimenez's interleaved gradient noise. */
export const THRESHOLD = 'fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))))';

/** A `build` for WebGPURenderer that leaves out pixels by the opacity alone, whatever the material's alpha. */
export function buildDither(inner: Buildable['build']): Buildable['build'] {
  return buildWith<[unknown]>(inner, 'setupDiffuseColor', (built, setup, builder) => {
    const opacity = opacityNode(built);
    const fields = {
      alphaHash: true,
      alphaTest: 0,
      alphaTestNode: null,
      colorNode: opacity.toVec3(),
      opacityNode: opacity,
      vertexColors: false,
    };
    // three's own hashing, run first for a material that has nothing but that opacity.
    const bare = Object.create(built) as Material;
    for (const [key, value] of Object.entries(fields)) Object.defineProperty(bare, key, { value });
    baseOf(built).setupDiffuseColor.call(bare, builder);
    setup(builder);
  });
}
