import { easeOutBack, stagger } from '@ease/core';
import * as THREE from 'three';
import { describe, expect, test, vi } from 'vitest';
import { COUNT, doublesOf, pose, SCATTER } from '../../test/crowd.js';
import { stage } from '../../test/stage.js';
import { colorAt, difference, picture, renderer } from '../../test/studio.js';
import { toGLSL } from '../index.js';

const { clock, animate, animateInstances } = stage();
const TIMING = { ease: easeOutBack, delay: stagger(40) };
const crowdOf = (material: any) => new THREE.InstancedMesh(new THREE.BoxGeometry(), material, COUNT);

function litScene(light: THREE.Light = new THREE.DirectionalLight('white', 2)) {
  const wall = new THREE.Mesh(new THREE.PlaneGeometry(10, 10), new THREE.MeshLambertMaterial());
  wall.position.z = -2;
  wall.receiveShadow = true;
  light.position.set(2, 2, 7);
  return new THREE.Scene().add(wall, light, new THREE.AmbientLight('white', 0.3));
}

/** Expects animated instances to look like instances that are set by hand. Tells whether the GPU moved them. */
function expectSamePicture(make: () => THREE.InstancedMesh, scene = litScene(), afterEachDraw = () => {}) {
  const [mesh, byHand] = [make(), make()];
  const doubles = doublesOf(mesh);
  const pictureOf = (each: THREE.InstancedMesh) => {
    const pixels = picture(scene.add(each));
    scene.remove(each);
    return pixels;
  };
  const start = pictureOf(mesh);
  const { version } = mesh.instanceMatrix;
  const playbacks = [animateInstances(mesh, SCATTER, TIMING), animate(doubles, SCATTER, TIMING)];
  let usedGPU = false;
  for (const step of [200, 400, 1000]) {
    clock.advance(step);
    pose(byHand, doubles);
    const drawn = pictureOf(mesh);
    // The slightest move can flip a texel of a shadow map, which is then blurred over its neighbours.
    expect(difference(drawn, pictureOf(byHand))).toBeLessThan(mesh.castShadow ? 30 : 8);
    expect(difference(drawn, start)).toBeGreaterThan(300);
    if (playbacks[0].state === 'running') usedGPU = mesh.instanceMatrix.version === version;
    afterEachDraw();
  }
  mesh.dispose();
  return usedGPU;
}

describe('the shader draws what the CPU would', () => {
  test.each([
    ['standard', () => new THREE.MeshStandardMaterial({ roughness: 0.4 })],
    ['normal', () => new THREE.MeshNormalMaterial()],
    ['two-sided glass', () => new THREE.MeshLambertMaterial({ transparent: true, opacity: 0.5, side: 2 })],
    ['list', () => [0, 1, 2, 3, 4, 5].map((i) => new THREE.MeshBasicMaterial({ color: 0xffffff - 40 * i }))],
  ])('with a %s material', (_, material) => {
    expect(expectSamePicture(() => crowdOf(material()))).toBe(true);
  });

  test.each([
    ['DirectionalLight', THREE.DirectionalLight, 2],
    ['SpotLight', THREE.SpotLight, 150],
    ['PointLight', THREE.PointLight, 150],
  ] as const)('with the shadows of a %s', (_, Light, intensity) => {
    const scene = litScene(Object.assign(new Light('white', intensity), { castShadow: true }));
    // The instances themselves are not drawn, so that only their shadows can differ.
    const make = () =>
      Object.assign(crowdOf(new THREE.MeshBasicMaterial({ colorWrite: false, depthWrite: false })), {
        castShadow: true,
      });
    expect(expectSamePicture(make, scene)).toBe(true);
  });

  test("under a scene's override material", () => {
    const scene = Object.assign(litScene(), { overrideMaterial: new THREE.MeshNormalMaterial() });
    expect(expectSamePicture(() => crowdOf(new THREE.MeshBasicMaterial()), scene)).toBe(true);
  });

  test('beside other meshes that share the material and the geometry', () => {
    const { geometry, material } = crowdOf(new THREE.MeshLambertMaterial());
    const others = [new THREE.Mesh(geometry, material), new THREE.InstancedMesh(geometry, material, 1)];
    others.forEach((other, i) => other.position.set(4.3, 8 * i - 4, 0));
    const before = JSON.stringify(material);
    const make = () => new THREE.InstancedMesh(geometry, material, COUNT);
    expect(expectSamePicture(make, litScene().add(...others))).toBe(true);
    expect(JSON.stringify(material)).toBe(before);
  });

  test('while the material changes', () => {
    const material = new THREE.MeshLambertMaterial();
    const change = () => {
      material.color.g /= 2;
      Object.assign(material, { alphaTest: 0.1, side: THREE.BackSide, needsUpdate: true });
    };
    expect(expectSamePicture(() => crowdOf(material), litScene(), change)).toBe(true);
  });

  test("with the user's onBeforeCompile, whose uniforms go on working", () => {
    const materials: THREE.Material[] = [];
    const make = () => {
      const material = new THREE.MeshLambertMaterial();
      material.onBeforeCompile = (shader) => {
        material.userData.shader = shader;
        shader.uniforms.swell = { value: 0.5 };
        const code = 'vec3 transformed = position * (swell + 0.1 * instanceMatrix[3].x);';
        shader.vertexShader = `uniform float swell;\n${shader.vertexShader.replace('#include <begin_vertex>', code)}`;
      };
      materials.push(material);
      return crowdOf(material);
    };
    const swell = () => materials.forEach(({ userData }) => (userData.shader.uniforms.swell.value += 0.4));
    expect(expectSamePicture(make, litScene(), swell)).toBe(true);
  });

  const main =
    'void main() { tint = instanceColor * level; gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1); }';
  const fragmentShader =
    'precision highp float; varying vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }';
  const vertexShader = `uniform float level; varying vec3 tint; ${main}`;

  test('with a ShaderMaterial, which gains no uniforms', () => {
    const material = new THREE.ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { level: { value: 1 } },
    });
    const dim = () => void (material.uniforms.level = { value: material.uniforms.level.value / 2 });
    expect(expectSamePicture(() => crowdOf(material), litScene(), dim)).toBe(true);
    expect(Object.keys(material.uniforms)).toEqual(['level']);
  });

  const inputs =
    'uniform mat4 projectionMatrix, modelViewMatrix; attribute mat4 instanceMatrix; attribute vec3 position, instanceColor;';
  const raw = new THREE.RawShaderMaterial({
    vertexShader: inputs + vertexShader,
    fragmentShader,
    uniforms: { level: { value: 1 } },
  });

  test('and a RawShaderMaterial gets the same from the CPU', () => {
    expect(expectSamePicture(() => crowdOf(raw))).toBe(false);
  });

  test('also as an override material, from its first draw', () => {
    const scene = Object.assign(new THREE.Scene(), { overrideMaterial: raw });
    expect(expectSamePicture(() => crowdOf(new THREE.MeshBasicMaterial()), scene)).toBe(false);
  });
});

const dot = () => new THREE.InstancedMesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(), 1);

test('instances that fly into view are not culled, then or at the end', () => {
  const mesh = dot();
  mesh.setMatrixAt(0, new THREE.Matrix4().setPosition(100, 0, 0));
  picture(mesh);
  animateInstances(mesh, { position: [0, 0, 0] });
  clock.advance(970);
  expect(colorAt(picture(mesh), 3, 0)).toEqual([255, 255, 255]);
  clock.advance(30);
  expect(colorAt(picture(mesh), 0, 0)).toEqual([255, 255, 255]);
  expect(mesh.frustumCulled).toBe(true);
});

test('a mesh that was drawn without instance colours gets them', () => {
  const mesh = dot();
  picture(mesh);
  const playback = animateInstances(mesh, { color: 'red' }).seek(500);
  expect(colorAt(picture(mesh), 0, 0)).toEqual([255, 188, 188]);
  playback.revert();
  expect(colorAt(picture(mesh), 0, 0)).toEqual([255, 255, 255]);
});

test('two meshes with one material move apart', () => {
  const [left, right] = [dot(), dot()];
  right.material = left.material;
  const playbacks = [left, right].map((mesh, i) =>
    animateInstances(mesh, { position: { x: 12 * i - 6 } }).seek(500),
  );
  const pixels = picture(new THREE.Scene().add(left, right));
  expect([-3, 0, 3].map((x) => colorAt(pixels, x, 0)[0])).toEqual([255, 0, 255]);
  for (const playback of playbacks) playback.stop();
});

test("the user's render callbacks see the whole count, whenever they were set", () => {
  const mesh = dot();
  const counts: number[] = [];
  const note = () => void counts.push(mesh.count);
  mesh.onBeforeRender = note;
  const playback = animateInstances(mesh, { position: { x: 6 } }).seek(500);
  mesh.onAfterRender = note;
  expect(colorAt(picture(mesh), 3, 0)[0]).toBe(255);
  playback.stop();
  expect(counts).toEqual([1, 1]);
  expect(mesh).toMatchObject({ onBeforeRender: note, onAfterRender: note });
});

test('a frame is one draw call and uploads nothing, and a takeover compiles nothing', () => {
  const mesh = dot();
  const gl = renderer.getContext() as WebGL2RenderingContext;
  animateInstances(mesh, SCATTER);
  picture(mesh);
  const [link, ...uploads] = (['linkProgram', 'bufferSubData', 'texSubImage2D'] as const).map((name) =>
    vi.spyOn(gl, name),
  );
  clock.advance(100);
  picture(mesh);
  expect(renderer.info.render.calls).toBe(1);
  for (const upload of uploads) expect(upload).not.toHaveBeenCalled();
  animateInstances(mesh, SCATTER);
  picture(mesh);
  expect(link).not.toHaveBeenCalled();
  clock.finishAll();
});

test.each(['finish', 'stop', 'revert', 'dispose'] as const)(
  '%s frees the textures, and the programs go with the mesh',
  (ending) => {
    const mesh = Object.assign(crowdOf(new THREE.MeshToonMaterial()), { castShadow: true });
    const scene = litScene(Object.assign(new THREE.DirectionalLight(), { castShadow: true })).add(mesh);
    const held = () => [renderer.info.memory.textures, renderer.info.programs!.length];
    doublesOf(mesh);
    picture(scene);
    const before = held();
    const playback = animateInstances(mesh, SCATTER).seek(500);
    picture(scene);
    expect(held()).toEqual([before[0] + 4, before[1] + 2]);
    if (ending !== 'dispose') expect(playback[ending]() && held()).toEqual([before[0], before[1] + 2]);
    mesh.dispose();
    expect(held()).toEqual(before);
    playback.stop();
  },
);

test('of four hovers in turn, only the first links a program', () => {
  const mesh = crowdOf(new THREE.MeshPhongMaterial());
  picture(mesh);
  const link = vi.spyOn(renderer.getContext(), 'linkProgram');
  for (let hovered = 0; hovered < 4; hovered++) {
    animateInstances(mesh, { scale: (i: number) => (i === hovered ? 2 : 1) });
    for (let frame = 0; frame < 2; frame++) {
      clock.advance(500);
      picture(mesh);
    }
    expect(link).toHaveBeenCalledTimes(1);
  }
});

test.each([{}, { gpu: false }, { indices: [0] }])(
  'a see-through instance is sorted where it is, with %j',
  (options) => {
    const glass = (color: string) =>
      new THREE.MeshBasicMaterial({ color, transparent: true, opacity: 0.6, depthWrite: false });
    const mesh = Object.assign(dot(), { material: glass('red') });
    mesh.setMatrixAt(0, new THREE.Matrix4().setPosition(0, 0, -5));
    const scene = new THREE.Scene().add(mesh, new THREE.Mesh(new THREE.PlaneGeometry(), glass('blue')));
    const playback = animateInstances(mesh, { position: { z: 5 } }, options);
    expect(playback.seek(400) && colorAt(picture(scene), 0, 0)).toEqual([61, 0, 153]);
    expect(playback.seek(600) && colorAt(picture(scene), 0, 0)).toEqual([153, 0, 61]);
    playback.stop();
  },
);

test('a material sees the whole count, and may have private fields', () => {
  const counts: number[] = [];
  class Tinted extends THREE.MeshBasicMaterial {
    #tint = new THREE.Color('red');
    constructor() {
      super();
      delete (this as { color?: unknown }).color;
    }
    // @ts-expect-error: a field of the base class
    override get color() {
      return this.#tint;
    }
    override set color(_) {}
    override onBeforeRender(...parameters: any[]) {
      counts.push(parameters[4].count);
    }
  }
  const mesh = Object.assign(dot(), { material: new Tinted() });
  const playback = animateInstances(mesh, { position: { x: 6 } }).seek(500);
  expect([colorAt(picture(mesh), 3, 0), counts]).toEqual([[255, 0, 0], [1]]);
  playback.stop();
});

test("a draw that throws changes nothing, and the user's count and the renderer's method stay theirs", () => {
  const mesh = dot();
  const { renderBufferDirect } = renderer as { renderBufferDirect: unknown };
  const playback = animateInstances(mesh, { position: { x: 6 } }).seek(500);
  const thrower = vi.spyOn(mesh.material, 'onBeforeRender').mockImplementation(() => {
    throw new Error('in a draw');
  });
  expect(() => picture(mesh)).toThrow('in a draw');
  expect(mesh.count).toBe(1);
  thrower.mockRestore();
  expect(colorAt(picture(mesh), 3, 0)[0]).toBe(255);
  playback.stop();
  expect(Object.getOwnPropertyDescriptor(renderer, 'renderBufferDirect')!.value).toBe(renderBufferDirect);
});

test("the user's shader may use any ordinary name", () => {
  const mesh = dot();
  Object.assign(mesh.material, { defines: { progress: '0.5', time: '1.0', from: '2', size: '3' } });
  mesh.material.onBeforeCompile = (shader) => {
    shader.vertexShader =
      toGLSL(easeOutBack, 'ease_position') + toGLSL(easeOutBack, 'ease_main') + shader.vertexShader;
  };
  const playback = animateInstances(mesh, { position: { x: 6 } }).seek(500);
  expect(colorAt(picture(mesh), 3, 0)[0]).toBe(255);
  playback.stop();
});
