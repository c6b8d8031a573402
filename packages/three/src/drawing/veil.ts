import type { Material, WebGLRenderer } from 'three';
import { buildAlpha, ignoresOpacity, isSolid, keepSolid, NORMAL_BLENDING } from './alpha.js';
import type { Buildable } from './node-build.js';
import { compileAs, PREFIX, type Shader, standInFor } from './stand-in.js';

/** A factor on opacity, in the shape of a uniform. */
export interface Factor {
  value: number;
}

/** Whether the material hides what is behind it, whatever its alpha. */
const isOpaque = (material: Material): boolean => isSolid(material) || !material.blending;

/** Multiplies the colour that a ShaderMaterial puts out. */
function fadeOutput(material: Material, shader: Shader, factor: Factor): void {
  const source = shader.fragmentShader;
  const output = /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/.exec(source)?.[1] ?? 'gl_FragColor';
  shader.uniforms[`${PREFIX}fade`] = factor;
  shader.fragmentShader = `#define main ${PREFIX}main
${source}
#undef main
uniform highp float ${PREFIX}fade;
void main() {
${PREFIX}main();
${isOpaque(material) ? `${output}.a = 1.0;` : ''}
${output}${material.premultipliedAlpha ? '' : '.a'} *= ${PREFIX}fade;
}`;
}

/** A stand-in through which one object draws a material, fainter by a factor. */
export function veilFor(material: Buildable, factor: Factor, user: object): Material {
  return standInFor(
    material,
    {
      get opacity() {
        return factor.value * (isOpaque(material) ? 1 : material.opacity);
      },
      // A cut-out keeps its shape as it fades.
      get alphaTest() {
        const own = (isOpaque(material) && material.opacity) || 1;
        return material.alphaTest * (ignoresOpacity(material) ? 1 : factor.value / own);
      },
      get transparent() {
        return material.transparent || !material.alphaHash;
      },
      get blending() {
        return material.blending || NORMAL_BLENDING;
      },
      // Coverage has few steps, and none without multisampling.
      alphaToCoverage: false,
      get visible() {
        return material.visible && factor.value > 0;
      },
      customProgramCacheKey: () => `${material.customProgramCacheKey()} veil ${isOpaque(material)}`,
      onBeforeCompile(shader: Shader, renderer: WebGLRenderer) {
        compileAs(material, shader, renderer);
        if (ignoresOpacity(material)) fadeOutput(material, shader, factor);
        else if (isOpaque(material)) keepSolid(shader);
      },
      get build() {
        return buildAlpha(material.build, (alpha, opacity) =>
          isOpaque(material) ? opacity : ignoresOpacity(material) ? alpha.mul(opacity) : alpha,
        );
      },
    },
    user,
  );
}
