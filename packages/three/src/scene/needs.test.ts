import * as THREE from 'three';
import { expect, test, vi } from 'vitest';
import { expectNear, stage } from '../../test/stage.js';

const { clock, animate } = stage();

test("a camera's projection is made once a frame, and only for what changes it", () => {
  const camera = new THREE.PerspectiveCamera(40);
  const spy = vi.spyOn(camera, 'updateProjectionMatrix');
  animate(camera, { position: [1, 2, 3] }).finish();
  expect(spy).not.toHaveBeenCalled();
  animate(camera, { fov: 80, far: 4000 });
  spy.mockClear();
  for (let frame = 0; frame < 2; frame++) clock.advance(250);
  expect(spy).toHaveBeenCalledTimes(2);
  expectNear(camera.projectionMatrix, new THREE.PerspectiveCamera(60, 1, 0.1, 3000).projectionMatrix);
});

test('a camera within a light is refreshed too', () => {
  const light = new THREE.DirectionalLight();
  animate(light, { shadow: { camera: { left: -10, right: 10 } } }).finish();
  expect(light.shadow.camera.projectionMatrix.elements[0]).toBe(0.1);
});

test('a matrix that is not updated by the renderer follows position and rotation alike', () => {
  const object = Object.assign(new THREE.Object3D(), { matrixAutoUpdate: false });
  const playback = animate(object, { position: [2, 0, 0], rotation: { z: 2 } });
  for (let frame = 0; frame < 2; frame++) clock.advance(250);
  expectNear(object.matrix, new THREE.Matrix4().makeRotationZ(1).setPosition(1, 0, 0));
  playback.revert();
  expectNear(object.matrix, new THREE.Matrix4());
});

test('a material is transparent only while a fade needs it, and compiles again only then', () => {
  const material = new THREE.MeshBasicMaterial();
  animate(material, { opacity: [1, 0, 1] });
  for (let frame = 0; frame < 3; frame++) clock.advance(250);
  expect([material.transparent, material.version]).toEqual([true, 1]);
  clock.advance(250);
  expect([material.transparent, material.version]).toEqual([false, 2]);
});

test("a fade leaves the user's own kind of transparency alone", () => {
  const [blended, hashed] = [{ transparent: true }, { alphaHash: true }].map(
    (each) => new THREE.MeshBasicMaterial(each),
  );
  const playback = animate([blended, hashed], { opacity: [0, 1] }).seek(500);
  expect(hashed.transparent).toBe(false);
  playback.finish();
  expect(blended.transparent).toBe(true);
});

test("an attribute is uploaded once a frame, and its geometry's bounds are dropped", () => {
  const geometry = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]);
  const position = geometry.attributes.position as THREE.BufferAttribute;
  animate(geometry, { attributes: { position: new Float32Array([2, 4, 6]) } });
  geometry.computeBoundingSphere();
  const { version } = position;
  clock.advance(500);
  expect([...position.array, position.version, geometry.boundingSphere]).toEqual([
    1,
    2,
    3,
    version + 1,
    null,
  ]);
});

test('an attribute goes to another attribute', () => {
  const [from, to] = [
    [0, 0],
    [2, 4],
  ].map((each) => new THREE.Float32BufferAttribute(each, 2));
  animate(from, to).seek(500);
  expect([...from.array, ...to.array]).toEqual([1, 2, 2, 4]);
  expect(() => animate(from, [1, 2, 3])).toThrow('2 numbers');
  expect(() => animate(new THREE.Float16BufferAttribute([0, 0], 2), to)).toThrow('32-bit floats');
});

test("an interleaved attribute moves none of its neighbours' numbers", () => {
  const buffer = new THREE.InterleavedBuffer(new Float32Array([0, 0, 7, 0, 0, 7]), 3);
  animate(new THREE.InterleavedBufferAttribute(buffer, 2, 0), [2, 4, 6, 8]).seek(500);
  expect([...buffer.array]).toEqual([1, 2, 7, 3, 4, 7]);
  expect(buffer.version).toBeGreaterThan(0);
});

test('an opaque material of any opacity reverts to being opaque, with no field of ours', () => {
  const material = new THREE.MeshBasicMaterial({ opacity: 0.5 });
  const fields = Object.getOwnPropertyDescriptors(material);
  const playback = animate(material, { opacity: 0 }).seek(500);
  expect(material.transparent).toBe(true);
  playback.revert();
  expect(Object.getOwnPropertyDescriptors(material)).toEqual({ ...fields, version: expect.anything() });
});

test('what the user sets during a fade holds afterwards', () => {
  const material = new THREE.MeshBasicMaterial();
  const playback = animate(material, { opacity: [0, 1] }).seek(500);
  const chosen = { onBeforeCompile() {}, transparent: true };
  Object.assign(material, chosen);
  playback.finish();
  expect(material).toMatchObject(chosen);
});
