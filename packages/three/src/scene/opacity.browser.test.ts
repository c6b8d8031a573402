import * as THREE from 'three';
import { float } from 'three/tsl';
import * as GPU from 'three/webgpu';
import { describe, expect, test, vi } from 'vitest';
import { nodePicture, RENDERERS } from '../../test/renderers.js';
import { stage } from '../../test/stage.js';
import { colorAt, difference, picture, renderer } from '../../test/studio.js';
import * as tsl from '../tsl.js';

const { animate, animateInstances, clock, timed } = stage();
const animateNodes = timed(tsl.animateInstances, { clock });

describe.each(RENDERERS)('$name', ({ three, draw }) => {
  const square = (options = {}, Material: any = three.MeshBasicMaterial) =>
    new three.Mesh(new three.PlaneGeometry(4, 4), new Material(options));
  /** Two texels side by side, with these alphas. */
  const mapOf = (...alphas: number[]) =>
    Object.assign(
      new three.DataTexture(Uint8Array.from(alphas.flatMap((alpha) => [255, 255, 255, alpha])), 2, 1),
      { needsUpdate: true },
    );
  const levelOf = async (object: THREE.Object3D, x = 1) => colorAt(await draw(object), x, 0)[0];
  /** What a white square of this opacity shows. One renderer blends in sRGB, and the other before it. */
  const levelFor = (opacity: number) => levelOf(square({ transparent: true, opacity }));

  test('a model fades, and another user of its material does not', async () => {
    const [part, other] = [square(), square()];
    other.material = part.material;
    other.position.x = -4;
    const model = new three.Group().add(part);
    const scene = new three.Scene().add(model, other);
    const before = await draw(scene);
    const playback = animate(model, { opacity: [1, 0, 1] });
    for (const [time, opacity] of [
      [100, 0.8],
      [300, 0.4],
      [500, 0],
    ]) {
      playback.seek(time);
      expect([await levelOf(scene), await levelOf(scene, -4)]).toEqual([await levelFor(opacity), 255]);
    }
    playback.finish();
    expect(difference(await draw(scene), before)).toBe(0);
  });

  test('it is a factor on what the material shows', async () => {
    for (const [options, wanted] of [
      [{ transparent: true, opacity: 0.5 }, 0.2],
      [{ opacity: 0.5 }, 0.4],
      [{ side: 2 }, 0.4],
      [{ blending: three.NoBlending }, 0.4],
      [{ alphaToCoverage: true }, 0.4],
      [{ opacity: 0.3, alphaTest: 0.5 }, 0],
    ] as const) {
      const mesh = square(options);
      animate(mesh, { opacity: 0.4 }).finish();
      expect(await levelOf(mesh)).toBe(await levelFor(wanted));
    }
  });

  test.each(['object', 'material'])(
    "an opaque material goes on ignoring its textures' alpha as its %s fades",
    async (whose) => {
      const alphaMap = mapOf(64, 64);
      (alphaMap.image.data as Uint8Array).fill(64);
      const mesh = square({ map: mapOf(64, 64), alphaMap });
      expect(await levelOf(mesh)).toBe(255);
      const playback = animate(whose === 'object' ? mesh : mesh.material, { opacity: 0 });
      for (const opacity of [0.8, 0.4]) {
        playback.seek(1000 - 1000 * opacity);
        expect(await levelOf(mesh)).toBe(await levelFor(opacity));
      }
      playback.revert();
      expect(await levelOf(mesh)).toBe(255);
    },
  );

  test('a cut-out keeps its shape', async () => {
    const mesh = square({ map: mapOf(50, 200), alphaTest: 0.5 });
    animate(mesh, { opacity: 0.2 }).finish();
    expect([await levelOf(mesh, -1), await levelOf(mesh, 1)]).toEqual([0, await levelFor(0.2)]);
  });

  test('at 0 it casts no shadow and hides nothing', async () => {
    const [wall, mesh] = [square({}, three.MeshLambertMaterial), square({ side: 2 })];
    const light = Object.assign(new three.DirectionalLight('white', 2), { castShadow: true });
    light.position.set(3, 0, 5);
    wall.position.z = -2;
    wall.receiveShadow = mesh.castShadow = true;
    mesh.renderOrder = -1;
    const scene = new three.Scene().add(wall, light);
    const without = await draw(scene);
    expect(difference(await draw(scene.add(mesh)), without)).toBeGreaterThan(300);
    animate(mesh, { opacity: 0 }).finish();
    expect(difference(await draw(scene), without)).toBe(0);
  });

  test.each([{}, { opacity: 0.5, map: mapOf(64, 64) }, { transparent: true, opacity: 0.5 }])(
    'a material that is saved during a fade shows as itself after it, and fades once: %#',
    async (options) => {
      const [mesh, untouched] = [square(options), square(options)];
      const playback = animate(mesh, { opacity: [0, 1] }).seek(500);
      const half = await levelOf(mesh);
      const saved = mesh.material;
      const copy = new three.Mesh().copy(mesh);
      mesh.material = new three.MeshBasicMaterial();
      playback.finish();
      mesh.material = saved;
      expect(saved.transparent).toBe(untouched.material.transparent);
      for (const each of [mesh, copy]) {
        expect(await levelOf(each)).toBe(await levelOf(untouched));
        const next = animate(each, { opacity: 0 }).seek(500);
        expect(await levelOf(each)).toBe(half);
        next.revert();
        expect(each.material).not.toBe(saved);
      }
    },
  );

  describe('behind glass', () => {
    const pane = () => {
      const glass = square({ transmission: 1, roughness: 0, ior: 1 }, three.MeshPhysicalMaterial);
      glass.position.z = 1;
      return glass;
    };

    /** Glass is lit as seen from the camera's position, so it must be in front of that. */
    function sceneOf(...objects: THREE.Object3D[]) {
      const scene = Object.assign(new three.Scene().add(...objects), {
        background: new three.Color('black'),
      });
      scene.position.z = -15;
      // With no light, WebGPURenderer works out no transmission.
      return scene.add(new three.AmbientLight('black'));
    }

    /** The mean red of the middle of the picture. */
    async function meanOf(scene: THREE.Scene) {
      const pixels = await draw(scene);
      let sum = 0;
      for (let i = 0; i < 900; i++)
        sum += colorAt(pixels, (i % 30) / 10 - 1.5, Math.floor(i / 30) / 10 - 1.5)[0];
      return sum / 900;
    }

    async function expectGradual(scene: THREE.Scene, model: THREE.Object3D) {
      const full = await meanOf(scene);
      const playback = animate(model, { opacity: 0 });
      const shares = [];
      for (const time of [10, 300, 600, 900])
        shares.push(playback.seek(time) && (await meanOf(scene)) / full);
      expect(full).toBeGreaterThan(100);
      expect(shares[0]).toBeGreaterThan(0.95);
      for (let i = 1; i < 4; i++) expect(shares[i]).toBeLessThan(shares[i - 1] - 0.1);
      expect(shares[3]).toBeGreaterThan(0.02);
      playback.revert();
      expect(await meanOf(scene)).toBe(full);
    }

    test.each([
      ['a plain material', () => square()],
      ['a texture whose alpha is ignored', () => square({ map: mapOf(64, 64) })],
      ['a cut-out', () => square({ map: mapOf(200, 200), alphaTest: 0.5 })],
      ['coverage', () => square({ alphaToCoverage: true })],
      ['no blending', () => square({ blending: three.NoBlending })],
      ['a lit material', () => square({ emissive: 'white' }, three.MeshStandardMaterial)],
      ['normals', () => square({}, three.MeshNormalMaterial)],
      [
        'a shader of its own',
        () =>
          draw === nodePicture
            ? square({ opacityNode: float(0.5) }, GPU.MeshBasicNodeMaterial)
            : square({ fragmentShader: 'void main() { gl_FragColor = vec4(1); }' }, THREE.ShaderMaterial),
      ],
    ])('a model fades gradually with %s', async (_, make) => {
      const model = new three.Group().add(make(), pane());
      await expectGradual(sceneOf(model), model);
    });

    test('instances fade while they move', async () => {
      const mesh = new three.InstancedMesh(new three.PlaneGeometry(4, 4), new three.MeshBasicMaterial(), 1);
      const moving = animateNodes(mesh, { position: { x: 0.2 }, color: 'red' }).seek(500);
      const model = new three.Group().add(mesh, pane());
      await expectGradual(sceneOf(model), model);
      moving.stop();
    });

    test('a hashed material fades behind glass that does not', async () => {
      const mesh = square({ alphaHash: true });
      await expectGradual(sceneOf(mesh, pane()), mesh);
    });

    test('a model follows glass that comes and goes', async () => {
      const [glass, holder] = [pane(), new three.Group()];
      const model = new three.Group().add(square(), holder);
      const scene = sceneOf(model);
      animate(model, { opacity: 0.6 }).finish();
      const blended = await draw(scene);
      holder.add(glass);
      expect(await meanOf(scene)).toBeGreaterThan(120);
      glass.removeFromParent();
      expect(difference(await draw(scene), blended)).toBe(0);
    });
  });

  test('instances fade while they move', async () => {
    const mesh = new three.InstancedMesh(new three.PlaneGeometry(), new three.MeshBasicMaterial(), 1);
    const playbacks = [animateInstances(mesh, { position: { x: 5 } }), animate(mesh, { opacity: 0 })];
    for (const playback of playbacks) playback.seek(600);
    expect(await levelOf(mesh, 3)).toBe(await levelFor(0.4));
    for (const playback of playbacks) playback.stop();
  });
});

const plane = new THREE.PlaneGeometry(4, 4);

test.each([
  [
    'a ShaderMaterial',
    () => new THREE.ShaderMaterial({ fragmentShader: 'void main() { gl_FragColor = vec4(1, 1, 1, 0); }' }),
  ],
  [
    'a ShaderMaterial with an output of its own',
    () =>
      new THREE.ShaderMaterial({
        glslVersion: THREE.GLSL3,
        fragmentShader: 'out vec4 tint; void main() { tint = vec4(1); }',
      }),
  ],
  ['a premultiplied material', () => new THREE.MeshBasicMaterial({ premultipliedAlpha: true })],
  [
    'a material with private fields',
    () =>
      new (class extends THREE.MeshBasicMaterial {
        #draws = 0;
        override onBeforeRender = () => this.#draws++;
        override customProgramCacheKey() {
          return `${this.#draws < 0}`;
        }
      })(),
  ],
])('%s fades', (_, make) => {
  const mesh = new THREE.Mesh(plane, make());
  animate(mesh, { opacity: 0 }).seek(600).stop();
  expect(colorAt(picture(mesh), 0, 0)).toEqual([102, 102, 102]);
});

test('sprites, points and lines fade', () => {
  const origin = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(3, 0, 0)]);
  const line = new THREE.BufferGeometry().setFromPoints([-9, 9].map((x) => new THREE.Vector3(x, 3.07, 0)));
  const model = new THREE.Group().add(
    new THREE.Sprite(),
    new THREE.Points(origin, new THREE.PointsMaterial({ size: 9 })),
    new THREE.Line(line),
  );
  animate(model, { opacity: 0.4 }).finish();
  const pixels = picture(model);
  expect([colorAt(pixels, 0, 0)[0], colorAt(pixels, 3, 0)[0], colorAt(pixels, 0, 3.07)[0]]).toEqual([
    102, 102, 102,
  ]);
});

test('a node material with an opacityNode fades', async () => {
  const [mesh, byHand] = [0.5, 0.2].map(
    (alpha) =>
      new GPU.Mesh(
        new GPU.PlaneGeometry(4, 4),
        Object.assign(new GPU.MeshBasicNodeMaterial(), { transparent: true, opacityNode: float(alpha) }),
      ),
  );
  animate(mesh, { opacity: 0.4 }).finish();
  expect(difference(await nodePicture(mesh), await nodePicture(byHand))).toBe(0);
});

test('only the first fade links a program, and disposing the material frees it', () => {
  const mesh = new THREE.Mesh(plane, new THREE.MeshToonMaterial());
  const programs = renderer.info.programs!.length;
  const fade = () => {
    const playback = animate(mesh, { opacity: [0, 1] }).seek(500);
    picture(mesh);
    playback.finish();
    picture(mesh);
  };
  fade();
  const link = vi.spyOn(renderer.getContext(), 'linkProgram');
  fade();
  expect(link).not.toHaveBeenCalled();
  mesh.material.dispose();
  expect(renderer.info.programs!.length).toBe(programs);
});
