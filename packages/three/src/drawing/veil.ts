import type { Material, MeshPhysicalMaterial, WebGLRenderer } from 'three';
import { buildAlpha, ignoresOpacity, isDithered, isSolid, keepSolid, NORMAL_BLENDING } from './alpha.js';
import { buildDither, THRESHOLD } from './dither.js';
import type { Buildable } from './node-build.js';
import { compileAs, PREFIX, type Shader, standInFor } from './stand-in.js';

/** A factor on opacity, in the shape of a uniform. */
export interface Factor {
  value: number;
  /** Whether the object fades together with glass, through which it must still be seen. */
  isWithGlass: boolean;
}

/** How a veil draws its material: just as it is, blended, or still among the opaque ones. */
const WAYS = ['lifted', 'blended', 'unblended'] as const;

export const isGlass = (material: Material): boolean => (material as MeshPhysicalMaterial).transmission > 0;

/** Whether the material hides what is behind it, whatever its alpha. */
const isOpaque = (material: Material): boolean => isSolid(material) || !material.blending;

function wayOf(material: Material, { value, isWithGlass }: Factor): (typeof WAYS)[number] {
  if (value >= 1) return 'lifted';
  const { transparent, fragmentNode } = material as Material & { fragmentNode?: unknown };
  return isWithGlass && !transparent && !isGlass(material) && !fragmentNode ? 'unblended' : 'blended';
}

/** Adds GLSL, which may read the factor, to the end of a fragment shader's work. */
function append(shader: Shader, factor: Factor, source: string): void {
  shader.uniforms[`${PREFIX}fade`] = factor;
  shader.fragmentShader = `#define main ${PREFIX}main
${shader.fragmentShader}
#undef main
uniform highp float ${PREFIX}fade;
void main() {
${PREFIX}main();
${source}
}`;
}

/** GLSL that multiplies the colour that a ShaderMaterial puts out. */
function fadeOutput(material: Material, { fragmentShader }: Shader): string {
  const output = /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/.exec(fragmentShader)?.[1] ?? 'gl_FragColor';
  return `${isOpaque(material) ? `${output}.a = 1.0;` : ''}
${output}${material.premultipliedAlpha ? '' : '.a'} *= ${PREFIX}fade;`;
}

/**
 * A stand-in through which one object draws a material, fainter by a factor. At 1 it shows as the material does,
 * since the user may have kept it.
 */
export function veilFor(material: Buildable, factor: Factor, user: object): Material {
  const way = () => wayOf(material, factor);
  const isLifted = (): boolean => way() === 'lifted';
  /** Whether pixels are left out by the factor, as the material's own alpha cannot show it. */
  const dithers = (): boolean => way() === 'unblended' && (isOpaque(material) || ignoresOpacity(material));
  return standInFor(
    material,
    {
      get opacity() {
        return factor.value * (isOpaque(material) && !isLifted() ? 1 : material.opacity);
      },
      // A cut-out keeps its shape as it fades.
      get alphaTest() {
        const own = (isOpaque(material) && material.opacity) || 1;
        return material.alphaTest * (ignoresOpacity(material) || isLifted() ? 1 : factor.value / own);
      },
      get transparent() {
        return material.transparent || (way() === 'blended' && !material.alphaHash);
      },
      get blending() {
        return material.blending || (isLifted() ? material.blending : NORMAL_BLENDING);
      },
      // Coverage has few steps, and none without multisampling.
      get alphaToCoverage() {
        return material.alphaToCoverage && (isLifted() || dithers());
      },
      get alphaHash() {
        return way() === 'unblended' && !dithers() ? isDithered(material) : material.alphaHash;
      },
      get visible() {
        return material.visible && factor.value > 0;
      },
      // Renderers look for another program only when this changes.
      get version() {
        return WAYS.length * material.version + WAYS.indexOf(way());
      },
      customProgramCacheKey: () => `${material.customProgramCacheKey()} veil ${way()} ${isOpaque(material)}`,
      onBeforeCompile(shader: Shader, renderer: WebGLRenderer) {
        compileAs(material, shader, renderer);
        if (isLifted()) return;
        if (dithers()) append(shader, factor, `if (${PREFIX}fade <= ${THRESHOLD}) discard;`);
        else if (ignoresOpacity(material)) append(shader, factor, fadeOutput(material, shader));
        else if (isOpaque(material)) keepSolid(shader);
      },
      get build() {
        return buildAlpha(dithers() ? buildDither(material.build) : material.build, (alpha, opacity) => {
          if (isLifted()) return alpha;
          // The pixels that are left stay solid.
          if (dithers()) return isOpaque(material) ? opacity.sign() : alpha;
          return isOpaque(material) ? opacity : ignoresOpacity(material) ? alpha.mul(opacity) : alpha;
        });
      },
    },
    user,
  );
}
