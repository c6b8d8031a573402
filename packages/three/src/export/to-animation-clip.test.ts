import { bounce, easeOutElastic, splinePath, steps, timeline } from '@ease/core';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { expectNear, mixerFor, stage } from '../../test/stage.js';
import { toAnimationClip } from '../index.js';

const { tween, tweenInstances, play } = stage();
const newMesh = () => new THREE.Mesh(undefined, new THREE.MeshStandardMaterial({ transparent: true }));
type Mesh = ReturnType<typeof newMesh>;
const stateOf = ({ position, scale, quaternion, material }: Mesh) => [
  ...position,
  ...scale,
  ...new THREE.Vector3(0.3, 0.2, 0.3).applyQuaternion(quaternion),
  ...material.color,
  material.opacity,
];
const path = splinePath([
  [0, 0, 0],
  [0.3, 0.2, 0],
  [0.5, 0, 0.6],
]);

test.each<[string, (mesh: Mesh) => any]>([
  [
    'an elastic move',
    (mesh) => tween(mesh, { position: [1, -1, 0.5] }, { ease: easeOutElastic, delay: 100 }),
  ],
  [
    'keyframes that repeat',
    (mesh) =>
      tween(
        mesh,
        { scale: { x: [1, 2, 1.5] } },
        { ease: bounce(), duration: 400, repeat: 2, repeatDelay: 50 },
      ),
  ],
  [
    'steps',
    (mesh) =>
      tween(
        mesh,
        { position: { x: 1 }, rotation: { z: 2 } },
        { ease: steps(5, 'jump-start'), repeat: 1, yoyo: true },
      ),
  ],
  ['many whole turns', (mesh) => tween(mesh, { rotation: { y: 64 * Math.PI } })],
  ['a slerp', (mesh) => tween(mesh, { quaternion: new THREE.Euler(2, 1, 0) }, { ease: easeOutElastic })],
  ['a path that it faces along', (mesh) => tween(mesh, { position: path }, { orient: true })],
  [
    'a material',
    (mesh) => tween(mesh, { material: { color: ['red', 'blue'], opacity: 0 } }, { colorSpace: 'oklch' }),
  ],
  ['a matrix', (mesh) => tween(mesh, { matrix: new THREE.Matrix4().makeRotationX(2).setPosition(1, 0, 0) })],
  [
    'bare targets',
    (mesh) =>
      timeline()
        .add(tween(mesh.position, { x: 1 }))
        .add(tween(mesh.material, { color: 0 }), 0)
        .add(tween(mesh.quaternion, [1, 0, 0, 1]), 0),
  ],
  [
    'a timeline of overlaps',
    (mesh) =>
      timeline({ repeat: 1, yoyo: true })
        .add(tween(mesh, { position: [1, 1, 1], rotation: { x: 1 } }))
        .add(
          tween(mesh, { position: { y: 0 }, quaternion: new THREE.Euler(0, 1, 0) }, { ease: bounce() }),
          400,
        )
        .add(tween(mesh, { rotation: { z: 2 } }), 900),
  ],
])('a mixer plays %s as Ease does', (_, clipFor) => {
  const [mixed, eased] = [newMesh(), newMesh()];
  const exported = toAnimationClip(clipFor(mixed), { root: mixed });
  expect(stateOf(mixed)).toEqual(stateOf(eased));
  expect(exported.validate()).toBe(true);
  const seek = mixerFor(mixed, exported);
  const playback = play(clipFor(eased));
  expect(exported.duration).toBe(playback.duration / 1000);
  for (let i = 0; i <= 400; i++) {
    const time = (i * playback.duration) / 400;
    playback.seek(time);
    seek(time);
    const wanted = stateOf(eased);
    expect(
      Math.max(...stateOf(mixed).map((each, at) => Math.abs(each - wanted[at]))),
      `at ${time}`,
    ).toBeLessThan(0.001);
  }
});

test('start values are read at the export, and a straight move takes two keys', () => {
  const mesh = newMesh();
  const clip = tween(mesh, { position: { x: 5 } });
  mesh.position.set(1, 2, 3);
  const [track] = toAnimationClip(clip).tracks;
  expect([track.name, ...track.times]).toEqual([`${mesh.uuid}.position`, 0, 1]);
  expectNear(track.values, [1, 2, 3, 5, 2, 3]);
});

test("a child, a camera's numbers and a light's colour are named by their objects", () => {
  const [camera, light] = [new THREE.PerspectiveCamera(), new THREE.PointLight()];
  const scene = new THREE.Scene().add(camera, light);
  const clip = tween(scene, { children: { 0: { fov: 70 }, 1: { color: 'black' } } });
  mixerFor(scene, toAnimationClip(clip))(500);
  expectNear([camera.fov, light.color.r], [60, 0.5]);
});

test('a list of materials is named by index', () => {
  const mesh = new THREE.Mesh(undefined, [newMesh().material, newMesh().material]);
  mixerFor(mesh, toAnimationClip(tween(mesh, { material: { 1: { color: 'black', opacity: 0 } } })))(250);
  expectNear(
    mesh.material.flatMap(({ color, opacity }) => [color.r, opacity]),
    [1, 1, 0.75, 0.75],
  );
});

test('with a root, a clip plays on its clones, wherever names are unique', () => {
  const parts = ['left arm', 'twin', 'twin', 'a.b', ''].map((name) => Object.assign(newMesh(), { name }));
  const root = Object.assign(new THREE.Group().add(...parts), { name: 'robot' });
  const baked = toAnimationClip(tween([root, ...parts], { position: { x: 2 } }), { root });
  const nodes = baked.tracks.map(({ name }) => name.replace('.position', ''));
  expect(nodes).toEqual(['robot', 'left arm', ...parts.slice(1).map(({ uuid }) => uuid)]);
  const clone = root.clone();
  baked.tracks.length = 2;
  mixerFor(clone, baked)(500);
  expect([clone.position.x, clone.children[0].position.x, root.position.x]).toEqual([1, 1, 0]);
});

test('a mixer shows a baked opacity and field of view with no further call', () => {
  const [mesh, camera] = [
    new THREE.Mesh(undefined, new THREE.MeshBasicMaterial()),
    new THREE.PerspectiveCamera(20, 2),
  ];
  const clip = timeline()
    .add(tween(mesh, { material: { opacity: [0, 1] } }, { duration: 600 }))
    .add(tween(camera, { fov: 100, zoom: 3 }), 0);
  const seek = mixerFor(new THREE.Scene().add(mesh, camera), toAnimationClip(clip));
  seek(500);
  const wanted = Object.assign(new THREE.PerspectiveCamera(60, 2), { zoom: 2 });
  wanted.updateProjectionMatrix();
  expectNear(camera.projectionMatrix, wanted.projectionMatrix, 2);
  expectNear(camera.projectionMatrixInverse, wanted.projectionMatrixInverse, 2);
  expect([mesh.material.transparent, mesh.material.version > 0]).toEqual([true, true]);
  seek(700);
  expect(mesh.material.transparent).toBe(false);
});

test('morphs that are named on a group are baked on its meshes', () => {
  const face = Object.assign(newMesh(), { morphTargetDictionary: { smile: 0 }, morphTargetInfluences: [0] });
  const model = new THREE.Group().add(face);
  mixerFor(model, toAnimationClip(tween(model, { morphTargetInfluences: { smile: 1 } })))(250);
  expectNear(face.morphTargetInfluences, [0.25]);
});

test.each([
  [tween(newMesh(), { opacity: 0 }), {}, /object's opacity.*material\.opacity/],
  [
    tweenInstances(new THREE.InstancedMesh(undefined, undefined, 1), { scale: 2 }, { indices: [0] }),
    {},
    /no DOM or instance clips/,
  ],
  [
    tween(new THREE.Mesh(undefined, new THREE.ShaderMaterial({ uniforms: { a: { value: 0 } } })), {
      material: { uniforms: { a: 1 } },
    }),
    {},
    /cannot name/,
  ],
  [
    tween(new THREE.Mesh(new THREE.PlaneGeometry()), {
      geometry: { attributes: { uv: new Float32Array(8) } },
    }),
    {},
    /cannot name/,
  ],
  [tween(newMesh(), { scale: 2 }, { repeat: Infinity }), {}, /duration of the clip must be finite/],
  [
    tweenInstances(new THREE.InstancedMesh(undefined, undefined, 1), { scale: 2 }),
    {},
    /no DOM or instance clips/,
  ],
  [tween(new THREE.Vector3(), 1), {}, /root option/],
  [tween(newMesh(), { scale: 2 }), { root: {} }, /root must be an Object3D/],
  [tween(newMesh(), { scale: 2 }), { fps: 30 }, /'fps'/],
  [{}, {}, /clip/],
])('what cannot be exported is refused (%#)', (clip: any, options: any, message) => {
  expect(() => toAnimationClip(clip, options)).toThrow(message);
});

test("a bare quaternion and then its object's rotation bake as one track", () => {
  const [mixed, eased] = [newMesh(), newMesh()];
  const clipFor = (mesh: Mesh) =>
    timeline()
      .add(tween(mesh.quaternion, new THREE.Euler(0, 1, 0.5)))
      .add(tween(mesh, { rotation: { x: 1 } }));
  const baked = toAnimationClip(clipFor(mixed), { root: mixed });
  expect(baked.tracks).toHaveLength(1);
  const seek = mixerFor(mixed, baked);
  const playback = play(clipFor(eased), { paused: true });
  for (let time = 0; time <= 2000; time += 250) {
    seek(time);
    expectNear(stateOf(mixed), playback.seek(time) && stateOf(eased), 2);
  }
});
