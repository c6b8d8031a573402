import { bounce, easeOutBack, stagger } from '@ease/core';
import { positionLocal, vec3 } from 'three/tsl';
import * as GPU from 'three/webgpu';
import { describe, expect, test, vi } from 'vitest';
import { doublesOf, pose, SCATTER } from '../../test/crowd.js';
import { nodePicture as picture, nodeRenderer } from '../../test/renderers.js';
import { stage } from '../../test/stage.js';
import { colorAt, difference } from '../../test/studio.js';
import * as tsl from '../tsl.js';
import { COLOR_SPACES } from '../values/color.js';

const { clock, animate, animateInstances, timed } = stage();
const animateNodes = timed(tsl.animateInstances, { clock });

test('the functions that lack TSL say so under WebGPURenderer, unless the CPU was asked for', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const mesh = new GPU.InstancedMesh(new GPU.BoxGeometry(), new GPU.MeshBasicNodeMaterial(), 2);
  for (const [run, gpu, count] of [
    [animateNodes, true, 0],
    [animateInstances, false, 0],
    [animateInstances, true, import.meta.env.EASE_PRODUCTION ? 0 : 1],
  ] as const) {
    const playback = run(mesh, { scale: 2 }, { gpu });
    await picture(mesh);
    playback.revert();
    expect(warn.mock.calls.filter(([text]) => /three\/tsl/.test(text))).toHaveLength(count);
  }
});

// Few matrices go in a uniform buffer, and many in an attribute.
test.each([
  [9, GPU.MeshBasicMaterial],
  [9, GPU.MeshBasicNodeMaterial],
  [1100, GPU.MeshBasicMaterial],
] as const)('WebGPURenderer draws from the CPU path, with room for %i (%#)', async (room, Material) => {
  const [mesh, byHand] = [0, 1].map(() =>
    Object.assign(new GPU.InstancedMesh(new GPU.BoxGeometry(), new Material(), room), { count: 9 }),
  );
  const doubles = doublesOf(mesh);
  const start = await picture(mesh);
  animateInstances(mesh, SCATTER, { delay: stagger(40) });
  animate(doubles, SCATTER, { delay: stagger(40) });
  for (const step of [400, 400, 1000]) {
    clock.advance(step);
    pose(byHand, doubles);
    const drawn = await picture(mesh);
    expect(difference(drawn, await picture(byHand))).toBeLessThan(8);
    expect(difference(drawn, start)).toBeGreaterThan(300);
  }
});

const dots = (count: number) =>
  new GPU.InstancedMesh(new GPU.PlaneGeometry(), new GPU.MeshBasicMaterial(), count);

test.each([
  ['the CPU', animateInstances, {}],
  ['the CPU, with indices', animateInstances, { indices: [0, 1] }],
  ['the shader', animateNodes, {}],
])(
  'WebGPURenderer shows colours from %s on a mesh that it has drawn without them',
  async (_, run, options) => {
    const mesh = dots(2);
    mesh.material.color.set('white');
    for (let frame = 0; frame < 2; frame++) await picture(mesh);
    const playback = run(mesh, { color: 'red' }, options).seek(500);
    expect(colorAt(await picture(mesh), 0, 0)).toEqual([255, 188, 188]);
    playback.finish();
    expect(colorAt(await picture(mesh), 0, 0)).toEqual([255, 0, 0]);
  },
);

describe("through TSL, the shader draws the CPU's picture", () => {
  const crowdOf = (material: GPU.Material) => new GPU.InstancedMesh(new GPU.BoxGeometry(), material, 9);

  function litScene(castShadow = false) {
    const wall = Object.assign(new GPU.Mesh(new GPU.PlaneGeometry(10, 10), new GPU.MeshLambertMaterial()), {
      receiveShadow: true,
    });
    wall.position.z = -2;
    const light = Object.assign(new GPU.DirectionalLight('white', 2), { castShadow });
    light.position.set(2, 2, 7);
    return new GPU.Scene().add(wall, light, new GPU.AmbientLight('white', 0.3));
  }

  async function expectSamePicture(
    make: () => GPU.InstancedMesh,
    props: object = SCATTER,
    options: object = {},
    scene = litScene,
  ) {
    const meshes = [make(), make()];
    for (const mesh of meshes) {
      doublesOf(mesh);
      scene().add(mesh);
    }
    const start = await picture(meshes[0]);
    const { version } = meshes[0].instanceMatrix;
    const timing = { ease: easeOutBack, delay: stagger(40), ...options };
    const playbacks = meshes.map((mesh, i) => animateNodes(mesh, props, { ...timing, gpu: !i }));
    for (const step of [200, 450, 5000]) {
      clock.advance(step);
      const drawn = await picture(meshes[0]);
      expect(difference(drawn, await picture(meshes[1]))).toBeLessThan(meshes[0].castShadow ? 30 : 8);
      expect(difference(drawn, start)).toBeGreaterThan(100);
      if (playbacks[0].state === 'running') expect(meshes[0].instanceMatrix.version).toBe(version);
    }
  }

  test.each([
    ['a classic material', () => new GPU.MeshStandardMaterial({ roughness: 0.4 })],
    ['a node material', () => new GPU.MeshLambertNodeMaterial()],
    ['two-sided glass', () => new GPU.MeshLambertMaterial({ transparent: true, opacity: 0.5, side: 2 })],
    [
      'a positionNode',
      () =>
        Object.assign(new GPU.MeshLambertNodeMaterial(), {
          positionNode: positionLocal.mul(vec3(1, 0.7, 1)),
        }),
    ],
    [
      'private fields',
      () =>
        new (class extends GPU.MeshBasicNodeMaterial {
          #tint = vec3(1, 0.5, 1);
          override setup(builder: any) {
            this.colorNode = this.#tint;
            super.setup(builder);
          }
        })(),
    ],
  ])('with %s', (_, material) => expectSamePicture(() => crowdOf(material())));

  const lambert = () => crowdOf(new GPU.MeshLambertMaterial());

  test.each([
    ['angles alone', { rotation: (i: number) => [i, '+=20', -2] }, {}],
    ['a scale alone', { scale: [null, [2, 0.5, 1], [0.3, 2, 1]] }, { times: [0.1, 0.3, 1] }],
    ['repeats', SCATTER, { ease: bounce(), duration: 170, repeat: 4, repeatDelay: 20, yoyo: true }],
    ...COLOR_SPACES.map((colorSpace) => [colorSpace, { color: SCATTER.color }, { colorSpace }] as const),
  ])('for %s', (_, props, options) => expectSamePicture(lambert, props, options));

  test('in shadows', () =>
    expectSamePicture(
      () =>
        Object.assign(crowdOf(new GPU.MeshBasicMaterial({ colorWrite: false, depthWrite: false })), {
          castShadow: true,
        }),
      SCATTER,
      {},
      () => litScene(true),
    ));

  test('under an override material', () =>
    expectSamePicture(lambert, SCATTER, {}, () =>
      Object.assign(litScene(), { overrideMaterial: new GPU.MeshNormalMaterial() }),
    ));
});

test('through TSL, meshes with one material move apart, a later tween links nothing, and the renderer is given back', async () => {
  const [left, right] = [dots(1), dots(1)];
  right.material = left.material;
  const scene = new GPU.Scene().add(left, right);
  await picture(scene);
  const pass = async () => {
    const playbacks = [left, right].map((mesh, i) =>
      animateNodes(mesh, { position: { x: 12 * i - 6 } }).seek(500),
    );
    const pixels = await picture(scene);
    expect([-3, 0, 3].map((x) => colorAt(pixels, x, 0)[0])).toEqual([255, 0, 255]);
    for (const playback of playbacks) playback.revert();
    expect(colorAt(await picture(scene), 0, 0)[0]).toBe(255);
  };
  await pass();
  const link = vi.spyOn(WebGL2RenderingContext.prototype, 'linkProgram');
  await pass();
  expect(link).not.toHaveBeenCalled();
  expect(
    Object.values(Object.getOwnPropertyDescriptors(nodeRenderer)).filter((field) => 'get' in field),
  ).toEqual([]);
});
