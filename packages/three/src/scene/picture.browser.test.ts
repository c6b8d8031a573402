import { timeline } from '@ease/core';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { mixerFor, stage } from '../../test/stage.js';
import { colorAt, picture } from '../../test/studio.js';
import { toAnimationClip } from '../index.js';

const { clock, animate, tween } = stage();
const [BLACK, WHITE] = [0, 255].map((level) => [level, level, level]);
const square = () => new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());

test('half-way through, a mesh is drawn at half its way, size and colour', () => {
  const mesh = square();
  animate(mesh, { position: [6, 0, 0], scale: 3, material: { color: ['red', 'blue'] } });
  clock.advance(500);
  const pixels = picture(mesh);
  // A linear 0.5 is 188 in sRGB.
  for (const x of [2.1, 3.9]) expect(colorAt(pixels, x, 0.9)).toEqual([188, 0, 188]);
  for (const x of [0, 1.9, 4.1]) expect(colorAt(pixels, x, 0)).toEqual(BLACK);
});

test("a camera's field of view shows with no further call", () => {
  const [mesh, camera] = [square(), new THREE.PerspectiveCamera(90)];
  camera.position.z = 5;
  expect(colorAt(picture(mesh, camera), 2, 0)).toEqual(BLACK);
  animate(camera, { fov: 10 }).seek(900);
  expect(colorAt(picture(mesh, camera), 2, 0)).toEqual(WHITE);
});

test('an object with matrixAutoUpdate off moves and turns with no further call', () => {
  const mesh = Object.assign(square(), { matrixAutoUpdate: false });
  const scene = new THREE.Scene().add(mesh);
  picture(scene);
  animate(mesh, { position: { x: 6 }, rotation: { z: Math.PI / 2 } }).seek(500);
  const pixels = picture(scene);
  expect([colorAt(pixels, 0, 0), colorAt(pixels, 3.58, 0)]).toEqual([BLACK, WHITE]);
});

test('a buffer attribute shows with no further call', () => {
  const mesh = square();
  const { position } = mesh.geometry.attributes;
  expect(colorAt(picture(mesh), 2, 2)).toEqual(BLACK);
  animate(
    position,
    position.array.map((each) => 9 * each),
  ).seek(500);
  expect(colorAt(picture(mesh), 2, 2)).toEqual(WHITE);
});

test('a geometry that moves into view is not culled', () => {
  const mesh = square();
  const inView = mesh.geometry.attributes.position.clone();
  mesh.geometry.translate(50, 0, 0);
  picture(mesh);
  animate(mesh, { geometry: { attributes: { position: inView } } }).finish();
  expect(colorAt(picture(mesh), 0, 0)).toEqual(WHITE);
});

test('an opaque material that has been drawn fades', () => {
  const mesh = square();
  picture(mesh);
  animate(mesh.material, { opacity: 0 }).seek(600);
  expect(colorAt(picture(mesh), 0, 0)).toEqual([102, 102, 102]);
});

test('a uniform shows', () => {
  const fragmentShader = 'uniform float level; void main() { gl_FragColor = vec4(level, 0, 0, 1); }';
  const material = new THREE.ShaderMaterial({ uniforms: { level: { value: 0 } }, fragmentShader });
  const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), material);
  picture(mesh);
  animate(material.uniforms, { level: 1 }).seek(400);
  expect(colorAt(picture(mesh), 0, 0)).toEqual([102, 0, 0]);
});

test("a baked opacity and field of view show in three's mixer", () => {
  const [mesh, camera] = [square(), new THREE.PerspectiveCamera(90)];
  camera.position.z = 5;
  const scene = new THREE.Scene().add(mesh, camera);
  const clip = timeline()
    .add(tween(mesh, { material: { opacity: 0 } }, { duration: 1500 }))
    .add(tween(camera, { fov: 10 }), 0);
  const seek = mixerFor(scene, toAnimationClip(clip));
  expect(colorAt(picture(scene, camera), 2, 0)).toEqual(BLACK);
  seek(900);
  expect(colorAt(picture(scene, camera), 2, 0)).toEqual([102, 102, 102]);
});
