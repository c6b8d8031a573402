import type { Material, WebGLRenderer } from 'three';
import { buildAlpha, ignoresOpacity, isDithered, isSolid, keepSolid } from './alpha.js';
import type { Buildable } from './node-build.js';
import { compileAs, PREFIX, type Shader, standInFor } from './stand-in.js';

/** A factor on opacity, in the shape of a uniform. */
export interface Factor {
  value: number;
}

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
${isSolid(material) ? `${output}.a = 1.0;` : ''}
${output}${material.premultipliedAlpha ? '' : '.a'} *= ${PREFIX}fade;
}`;
}

/** A stand-in through which one object draws a material, fainter by a factor. */
export function veilFor(material: Buildable, factor: Factor, user: object): Material {
  return standInFor(
    material,
    {
      get opacity() {
        return factor.value * (isSolid(material) ? 1 : material.opacity);
      },
      // A cut-out keeps its shape as it fades.
      get alphaTest() {
        return material.alphaTest * (ignoresOpacity(material) ? 1 : factor.value);
      },
      get transparent() {
        return material.transparent || !isDithered(material);
      },
      get visible() {
        return material.visible && factor.value > 0;
      },
      customProgramCacheKey: () => `${material.customProgramCacheKey()} veil ${isSolid(material)}`,
      onBeforeCompile(shader: Shader, renderer: WebGLRenderer) {
        compileAs(material, shader, renderer);
        if (ignoresOpacity(material)) fadeOutput(material, shader, factor);
        else if (isSolid(material)) keepSolid(shader);
      },
      get build() {
        return buildAlpha(material.build, (alpha, opacity) =>
          isSolid(material) ? opacity : ignoresOpacity(material) ? alpha.mul(opacity) : alpha,
        );
      },
    },
    user,
  );
}
