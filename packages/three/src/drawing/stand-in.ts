import type { IUniform, Material, WebGLProgramParametersWithUniforms, WebGLRenderer } from 'three';
import type { Fields } from '../values/numbers.js';
import { originalOf, originals } from './overlay.js';

export type Shader = WebGLProgramParametersWithUniforms;
export type Uniforms = Record<string, IUniform>;

/** Starts each name that is added to a shader, so that it meets none of the user's. */
export const PREFIX = 'ease7q_';

/** What a WebGLRenderer keeps about a material. */
export const keptBy = (renderer: WebGLRenderer, material: Material) =>
  renderer.properties.get(material) as { uniforms?: Uniforms; light?: unknown };

/** Counts down, so that it never meets one of three's own material ids. */
let lastId = 0;

/** A material that many short-lived meshes share must not gather their stand-ins. */
const orphans = /* @__PURE__ */ new FinalizationRegistry<() => void>((free) => free());

/** Runs the user's `onBeforeCompile` for a stand-in, whose shader can then take more uniforms. */
export function compileAs(material: Material, shader: Shader, renderer: WebGLRenderer): void {
  const standard = { ...shader.uniforms };
  material.onBeforeCompile(shader, renderer);
  // A ShaderMaterial's uniforms are the user's own object, which must not gain ours.
  if ('isShaderMaterial' in material) shader.uniforms = Object.create(shader.uniforms) as Uniforms;
  // Users keep the latest shader to set their uniforms through, so all of a material's shaders share those.
  const shared = (): Uniforms => (keptBy(renderer, material).uniforms ??= {});
  for (const [name, own] of Object.entries(shader.uniforms)) {
    if (own === standard[name]) continue;
    Object.defineProperty(shader.uniforms, name, {
      get: () => (shared()[name] ??= own),
      set(uniform: IUniform) {
        shared()[name] = uniform;
      },
    });
  }
}

/**
 * What a renderer takes for a material of its own, with a program of its own. It shows the fields of `own`, and
 * otherwise reads and writes `material`. Renderers free it when `material` is disposed or `user` is collected,
 * so `own` must not hold `user`.
 */
export function standInFor(material: Material, own: Fields, user: object): Material {
  const fields = material as unknown as Fields;
  own.id = --lastId;
  own._listeners = undefined;
  const standIn = new Proxy(own, {
    get(_, key: string) {
      if (Object.hasOwn(own, key)) return own[key];
      const value = fields[key];
      // A method may use private fields, which a proxy lacks. Listeners are the stand-in's own.
      const isMethod = typeof value === 'function' && !/Event|Node$|constructor/.test(key);
      return isMethod ? value.bind(material) : value;
    },
    set: (_, key, value) => Reflect.set(key === '_listeners' ? own : material, key, value),
    has: (_, key) => key in material,
    getPrototypeOf: () => Object.getPrototypeOf(material),
    // WebGPURenderer copies a classic material's fields into a node material, and needs ours there too.
    ownKeys: () => Object.keys({ ...fields, ...own }),
    getOwnPropertyDescriptor: (_, key) => ({ configurable: true, enumerable: key !== 'id' }),
  }) as unknown as Material;
  const dispose = (): void => standIn.dispatchEvent({ type: 'dispose' });
  material.addEventListener('dispose', dispose);
  originals.set(standIn, originalOf(material));
  orphans.register(user, () => {
    material.removeEventListener('dispose', dispose);
    dispose();
  });
  return standIn;
}
