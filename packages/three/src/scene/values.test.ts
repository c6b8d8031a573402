import { easeOutBack, timeline } from '@ease/core';
import * as THREE from 'three';
import { Color, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { expectNear, stage } from '../../test/stage.js';

const { clock, animate, tween, play } = stage();

test.each([
  [
    [1, 0, 0],
    [0.5, 0, 0],
  ],
  [
    [4, 0.5, 0],
    [2, 0.25, 0],
  ],
  [
    [
      [1, 0, 0],
      [0, 0, 3],
    ],
    [0.5, 0, 1.5],
  ],
  [
    [0, 0xff, 0],
    [0, 0, 1],
  ],
])('a colour of %j is %j half-way', (to, halfWay) => {
  const color = new Color(0);
  animate(color, to).seek(500);
  expectNear(color, halfWay);
});

test("attributes that store their numbers differently are compared by what they mean, and integers don't wrap", () => {
  const bytes = new THREE.Uint8BufferAttribute([0], 1, true);
  animate(bytes, new THREE.Float32BufferAttribute([1], 1)).finish();
  const floats = new THREE.Float32BufferAttribute([0], 1);
  animate(floats, bytes).finish();
  expect([bytes.getX(0), floats.getX(0)]).toEqual([1, 1]);
  const shorts = new THREE.Int16BufferAttribute([0], 1);
  animate(bytes, [[0], [255]], { ease: easeOutBack }).seek(600);
  animate(shorts, [-32768], { ease: easeOutBack }).seek(600);
  expect([...bytes.array, ...shorts.array]).toEqual([255, -32768]);
});

test('a Plane, a Box3, a Sphere and a Fog are values', () => {
  const [zero, two] = [new Vector3(), new Vector3(2, 2, 2)];
  const material = new THREE.MeshBasicMaterial({
    clippingPlanes: [new THREE.Plane(new Vector3(0, 1, 0), 0)],
  });
  const held = { box: new THREE.Box3(zero.clone(), zero.clone()), fog: new THREE.Fog(0, 0, 0) };
  const sphere = new THREE.Sphere(zero.clone(), 0);
  animate(material, { clippingPlanes: [new THREE.Plane(new Vector3(0, 1, 0), 2)] }).seek(500);
  animate(held, { box: new THREE.Box3(zero, two), fog: new THREE.Fog('white', 2, 2) }).seek(500);
  animate(sphere, [null, new THREE.Sphere(two, 2), null]).seek(250);
  const { box, fog } = held;
  expectNear(
    [
      material.clippingPlanes![0].constant,
      box.max.y,
      fog.far,
      2 * fog.color.r,
      sphere.center.z,
      sphere.radius,
    ],
    [1, 1, 1, 1, 1, 1],
  );
});

test('a scene with no background is given one by keyframes, and reverts to none', () => {
  const scene = new THREE.Scene();
  expect(() => animate(scene, { background: 'white' })).toThrow(/background must be keyframes/);
  const clip = timeline()
    .add(tween(scene, { background: ['black', 'white'] }))
    .add(tween(scene, { background: 'red' }));
  expect(scene.background).toBe(null);
  const playback = play(clip);
  expectNear(playback.seek(500) && scene.background, [0.5, 0.5, 0.5]);
  expectNear(playback.seek(1500) && scene.background, [1, 0.5, 0.5]);
  expect(playback.revert() && scene.background).toBe(null);
});

test.runIf('pivot' in new THREE.Object3D())('a matrix is reached by an object that has a pivot', () => {
  const object = Object.assign(new THREE.Object3D(), { pivot: new Vector3(1, 0, 0) });
  const matrix = new THREE.Matrix4()
    .makeRotationZ(1)
    .scale(new Vector3(2, 3, 4))
    .setPosition(1, 2, 3);
  animate(object, { matrix }).finish();
  object.updateMatrix();
  expectNear(object.matrix, matrix);
});

test('morphs that are named on a group reach each descendant that has the name', () => {
  const [head, teeth] = [{ blink: 0, smile: 1 }, { smile: 0 }].map((names) =>
    Object.assign(new THREE.Mesh(), {
      morphTargetDictionary: names,
      morphTargetInfluences: Object.keys(names).map(() => 0),
    }),
  );
  const model = new THREE.Group().add(new THREE.Group().add(head, new THREE.Mesh()), teeth);
  const playback = animate(model, { morphTargetInfluences: { smile: 1, blink: [1, 0.5] } });
  clock.advance(500);
  expectNear([...head.morphTargetInfluences, ...teeth.morphTargetInfluences], [0.75, 0.5, 0.5]);
  expect(() => animate(model, { morphTargetInfluences: { frown: 1 } })).toThrow(/blink, smile.*'frown'/);
  playback.stop();
});

const hitsAt = (mesh: THREE.Object3D, x: number) =>
  new THREE.Raycaster(new Vector3(x, 0.1, 9), new Vector3(0, 0, -1)).intersectObject(mesh).length;

test("a ray hits an InstancedMesh's geometry where it has been morphed to", () => {
  const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(), undefined, 1);
  expect(hitsAt(mesh, 0)).toBe(1);
  const position = new THREE.PlaneGeometry().translate(50, 0, 0).attributes.position;
  animate(mesh, { geometry: { attributes: { position } } }).seek(500);
  expect(hitsAt(mesh, 25)).toBe(1);
});

test.each([
  { skeleton: { bones: { 0: { position: { x: 50 } } } } },
  { children: { 0: { position: { x: 50 } } } },
])("a SkinnedMesh's bounds follow its bone: %j", (props) => {
  const geometry = new THREE.PlaneGeometry()
    .setAttribute('skinIndex', new THREE.Uint16BufferAttribute(16, 4))
    .setAttribute(
      'skinWeight',
      new THREE.Float32BufferAttribute(
        [0, 1, 2, 3].flatMap(() => [1, 0, 0, 0]),
        4,
      ),
    );
  const bone = new THREE.Bone();
  const mesh = new THREE.SkinnedMesh(geometry).add(bone);
  mesh.bind(new THREE.Skeleton([bone]));
  expect(hitsAt(mesh, 0)).toBe(1);
  animate(mesh, props).finish();
  mesh.updateMatrixWorld();
  const camera = new THREE.OrthographicCamera(45, 55, 5, -5, -5, 5);
  expect(new THREE.Frustum().setFromProjectionMatrix(camera.projectionMatrix).intersectsObject(mesh)).toBe(
    true,
  );
  expect(hitsAt(mesh, 50)).toBe(1);
});
