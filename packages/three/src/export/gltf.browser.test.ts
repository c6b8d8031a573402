import { bounce, spring, steps, timeline } from '@ease/core';
// @ts-expect-error: it has no types
import { validateBytes } from 'gltf-validator';
import * as THREE from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, test } from 'vitest';
import { expectNear, mixerFor, stage } from '../../test/stage.js';
import { toAnimationClip } from '../index.js';

const { tween, play } = stage();

test('position, rotation, scale and morphs survive GLTFExporter and GLTFLoader', async () => {
  const geometry = new THREE.BoxGeometry();
  geometry.morphAttributes.position = [0, 1].map(() => geometry.attributes.position.clone());
  const mesh = Object.assign(new THREE.Mesh(geometry, new THREE.MeshStandardMaterial()), { name: 'box' });
  const clip = timeline()
    .add(tween(mesh, { position: [1, 2, -1] }, { ease: bounce() }))
    .add(tween(mesh, { rotation: { y: 4 * Math.PI, x: 1 } }, { ease: 'ease-in-out' }), 200)
    .add(tween(mesh, { scale: 2 }, { ease: steps(4), repeat: 1, yoyo: true }), 0)
    .add(tween(mesh, { morphTargetInfluences: { 1: 1 } }, { ease: spring({ bounce: 0.5 }) }), 500);
  const animations = [toAnimationClip(clip, { name: 'hop' })];
  const file = await new GLTFExporter().parseAsync(new THREE.Scene().add(mesh), { binary: true, animations });
  const loaded = await new GLTFLoader().parseAsync(file as ArrayBuffer, '');

  expect(loaded.animations.map(({ name, duration, tracks }) => [name, duration, tracks.length])).toEqual([
    ['hop', 2, 4],
  ]);
  const copy = loaded.scene.getObjectByName('box') as THREE.Mesh;
  const seek = mixerFor(loaded.scene, loaded.animations[0]);
  const playback = play(clip);
  for (let time = 0; time <= 2000; time += 7) {
    playback.seek(time);
    seek(time);
    expect(copy.position.distanceTo(mesh.position)).toBeLessThan(0.001 * Math.hypot(1, 2, 1));
    expect(copy.quaternion.normalize().angleTo(mesh.quaternion)).toBeLessThan(0.003);
    expectNear(copy.scale, mesh.scale, 3);
    expectNear(copy.morphTargetInfluences, mesh.morphTargetInfluences, 2.7);
  }
});

test('a clip from a quaternion that is not of unit length, with camera moves, is valid glTF', async () => {
  const [mesh, camera] = [
    new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshStandardMaterial()),
    new THREE.PerspectiveCamera(),
  ];
  const scene = new THREE.Scene().add(Object.assign(mesh, { name: 'box' }), camera);
  mesh.quaternion.set(0, 0.6, 0, 0.9);
  camera.position.z = 5;
  const clip = timeline()
    .add(tween(mesh, { quaternion: new THREE.Euler(1, 0, 0) }, { delay: 100 }))
    .add(tween(camera, { orbit: { around: mesh, azimuth: '+=7' } }));
  const animations = [toAnimationClip(clip, { root: scene })];
  mesh.quaternion.normalize();
  const file = await new GLTFExporter().parseAsync(scene, { binary: true, animations });
  const { issues, info } = await validateBytes(new Uint8Array(file as ArrayBuffer));
  expect(issues.messages.filter(({ severity }: { severity: number }) => severity === 0)).toEqual([]);
  expect(info.animationCount).toBe(1);
});
