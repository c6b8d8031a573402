import { createClock, linear } from '@ease/core';
import { Group, InstancedMesh, Matrix4, Mesh, MeshBasicMaterial, ShaderMaterial } from 'three';
import { expect, test } from 'vitest';
import { animate, animateInstances, stopTweens } from '../index.js';

function setUp() {
  const clock = createClock();
  const [child, sibling] = [0, 1].map(() => new Mesh(undefined, new MeshBasicMaterial({ color: 'black' })));
  const model = new Group().add(new Group().add(child));
  const scene = new Group().add(model, sibling);
  return { clock, child, sibling, model, scene, options: { clock, duration: 1000, ease: linear } };
}

test('stopTweens covers descendants, by whichever target their parts were reached', () => {
  const { clock, child, model, options } = setUp();
  const glow = new Mesh(undefined, new ShaderMaterial({ uniforms: { amount: { value: 0 } } }));
  const crowd = new InstancedMesh(undefined, new MeshBasicMaterial(), 1);
  model.add(glow, crowd);
  const playbacks = [
    animate(model, { rotation: { y: 2 } }, options),
    animate(child, { scale: 3 }, { ...options, delay: 600 }),
    animate(child.position, { x: 2 }, options),
    animate(child.material.color, 'white', options),
    animate(glow.material.uniforms.amount, 2, options),
    animateInstances(crowd, { position: [2, 0, 0] }, options),
  ];
  clock.advance(500);
  stopTweens(model);
  expect([clock.active, ...new Set(playbacks.map(({ state }) => state))]).toEqual([false, 'stopped']);
  const matrix = new Matrix4().fromArray(crowd.instanceMatrix.array);
  expect([model.rotation.y, child.scale.x, child.position.x, 2 * child.material.color.r]).toEqual([
    1, 1, 1, 1,
  ]);
  expect([glow.material.uniforms.amount.value, matrix.elements[12]]).toEqual([1, 1]);
});

test('stopTweens leaves parents, siblings and other objects that a mesh points to', () => {
  const { clock, child, sibling, model, scene, options } = setUp();
  const state = { health: 0 };
  Object.assign(child, { state }).userData.state = state;
  animate([child, sibling, scene], { position: { x: 2 } }, options);
  animate(state, { health: 2 }, options);
  clock.advance(500);
  stopTweens(model);
  clock.advance(500);
  expect([child.position.x, sibling.position.x, scene.position.x, state.health]).toEqual([1, 2, 2, 2]);
});

test('stopTweens takes a bare vector, Euler or material', () => {
  const { clock, child, options } = setUp();
  animate(child, { position: { x: 2 }, rotation: { x: 2 }, scale: 3, material: { color: 'white' } }, options);
  clock.advance(500);
  for (const part of [child.position, child.rotation, child.material]) stopTweens(part);
  clock.advance(500);
  expect([child.position.x, child.rotation.x, child.scale.x, child.material.color.r]).toEqual([1, 1, 3, 0.5]);
});
