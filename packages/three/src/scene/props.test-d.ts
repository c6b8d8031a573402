import { type Clip, type Playback, splinePath, stagger } from '@ease/core';
import * as THREE from 'three';
import { uniform, uniformArray } from 'three/tsl';
import { expectTypeOf } from 'vitest';
import { animate, animateInstances, tween, tweenInstances } from '../index.js';

const mesh = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshStandardMaterial());
const crowd = new THREE.InstancedMesh(mesh.geometry, mesh.material, 1);
const vector = new THREE.Vector3();

expectTypeOf(animate(mesh.position, vector)).toEqualTypeOf<Playback>();
expectTypeOf(tween(mesh.material.color, 'tomato', { colorSpace: 'oklch' })).toEqualTypeOf<Clip>();
animate(mesh, { position: [1, 2, 3], rotation: { y: Math.PI }, scale: 2, material: { color: '#f80' } });
animate(mesh, {
  position: [null, vector, [0, '+=1', 0]],
  quaternion: new THREE.Euler(),
  matrix: new THREE.Matrix4(),
});
animate(mesh, { position: new THREE.CatmullRomCurve3() }, { orient: true });
animate(mesh, { position: splinePath([]), morphTargetInfluences: { smile: [0, 1] } });
animate(mesh, { geometry: { attributes: { position: new Float32Array(3) } } });
animate(mesh.geometry.attributes.position, mesh.geometry.attributes.normal);
animate(mesh.rotation, { y: '+=1' });
animate(mesh.quaternion, [0, 0, 0, 1]);
animate([mesh], { position: (index, count, target) => [index, count, target.id] }, { delay: stagger(10) });
animate(new THREE.PerspectiveCamera(), { fov: [20, 60] });
animate(new THREE.SpotLight(), { color: [0xff0000, 'blue'], target: { position: vector } });
animate(new THREE.ShaderMaterial(), { uniforms: { time: 1, tint: { value: 'red' } } });
animate(new THREE.Scene(), { background: 'red', fog: { color: 'red' } });
animate(new THREE.Mesh(), { material: { opacity: 0 } });
animate(uniform(0), 1);
animate(uniform(new THREE.Color()), 'red');
animateInstances(
  crowd,
  { position: (i) => [i, 0, 0], scale: 2, color: ['red', new Float32Array(3)] },
  { paused: true },
);
animateInstances(crowd, { rotation: { y: '+=1' }, color: [1, 0, 0] }, { indices: new Set([0]), gpu: false });
tweenInstances(new THREE.BatchedMesh(1, 1), { scale: (index, _, batch) => +batch.getVisibleAt(index) });
animate(new THREE.Group(), { opacity: [0, 1], morphTargetInfluences: { smile: 1 } });
animate(mesh, { opacity: 0, lookAt: crowd, material: { color: [1, 0, 0] } });
animate(new THREE.PerspectiveCamera(), { position: vector, lookAt: [null, vector, [0, 1, 0]] });
animate([new THREE.PerspectiveCamera()], { orbit: { around: vector, azimuth: '+=6', radius: [1, 2] } });
animate(mesh, { position: new THREE.EllipseCurve() }, { orient: 'smooth' });
animate(new THREE.Plane(), new THREE.Plane());
animate({ box: new THREE.Box3() }, { box: new THREE.Box3() });
animate(uniformArray([0, 1]), [2, 3]);

// @ts-expect-error: no such prop
animate(mesh, { postion: vector });
// @ts-expect-error: no such prop on the material
animate(mesh, { material: { colour: 'red' } });
// @ts-expect-error: too few numbers
animate(mesh, { position: [1, 2] });
// @ts-expect-error: no such axis
animate(mesh.position, { w: 1 });
// @ts-expect-error: a colour for a vector
animate(mesh, { scale: 'red' });
// @ts-expect-error: a quaternion for angles
animate(mesh, { rotation: new THREE.Quaternion() });
// @ts-expect-error: a boolean has no values between
animate(mesh, { visible: false });
// @ts-expect-error: no such space
animate(mesh.material.color, 'red', { colorSpace: 'hsl' });
// @ts-expect-error: an option of play
tween(mesh, {}, { paused: true });
// @ts-expect-error: no instances
tweenInstances(mesh, {});
// @ts-expect-error: no angles
animateInstances(crowd, { rotation: 'left' });
// @ts-expect-error: an orbit needs its centre
animate(mesh, { orbit: { azimuth: 1 } });
// @ts-expect-error: no point
animate(mesh, { lookAt: 3 });
// @ts-expect-error: instances carry no velocity
animateInstances(crowd, {}, { velocity: 'inherit' });

export class Ship extends THREE.Mesh<THREE.BoxGeometry, THREE.MeshStandardMaterial> {
  fuel = 0;

  launch(): void {
    animate(this, { position: [0, 9, 0], fuel: 1, material: { color: 'red' } });
    tween(this, { rotation: { y: 1 }, opacity: 0, lookAt: vector });
    animate(this.position, vector);
    // @ts-expect-error: no such prop
    animate(this, { feul: 1 });
  }
}

export const lift = <Target extends THREE.Object3D>(object: Target) =>
  animate(object, { position: { y: 1 }, opacity: 1 });
