import type { Material, WebGLRenderer } from 'three';
import { compileAs, keptBy, PREFIX, type Shader, standInFor } from '../drawing/stand-in.js';
import { is } from '../values/numbers.js';
import { animateVertexShader } from './glsl-source.js';
import { STATES } from './props.js';
import { keepTwins, type Shading } from './shading.js';
import type { Tables } from './tables.js';

function twinOf(material: Material, tables: Tables, mesh: object): Material {
  const own = {
    customProgramCacheKey: () => `${material.customProgramCacheKey()} instances`,
    onBeforeCompile(shader: Shader, renderer: WebGLRenderer) {
      compileAs(material, shader, renderer);
      shader.uniforms[`${PREFIX}clocks`] = { value: tables.clocks };
      STATES.forEach((name, state) => (shader.uniforms[`${PREFIX}${name}Table`] = tables.textures[state]));
      shader.vertexShader = animateVertexShader(shader.vertexShader);
    },
  };
  return standInFor(material, own, mesh);
}

/** WebGLRenderer, for the materials whose instance attributes three declares, so that they can be replaced. */
export const GLSL: Shading = {
  draw: { method: 'renderBufferDirect', material: 3, mesh: 4 },
  accepts: (material) => !is(material, 'RawShaderMaterial') && !is(material, 'NodeMaterial'),
  twinsFor(mesh, tables) {
    const find = keepTwins(mesh, (material) => twinOf(material, tables, mesh));
    return (material, renderer) => {
      const twin = find(material);
      // A point light's shadow finds its light here.
      keptBy(renderer as WebGLRenderer, twin).light = keptBy(renderer as WebGLRenderer, material).light;
      return twin;
    };
  },
};
