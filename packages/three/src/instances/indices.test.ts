import { stagger, timeline } from '@ease/core';
import * as fc from 'fast-check';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { COUNT, doublesOf, expectPosed, SCATTER } from '../../test/crowd.js';
import { stage } from '../../test/stage.js';

const { clock, animate, animateInstances, tween, tweenInstances, play } = stage();
const crowd = (count = COUNT) => new THREE.InstancedMesh(new THREE.BoxGeometry(), undefined, count);
const xsOf = (mesh: THREE.InstancedMesh) =>
  Array.from({ length: mesh.count }, (_, i) => {
    const matrix = new THREE.Matrix4();
    mesh.getMatrixAt(i, matrix);
    return +matrix.elements[12].toFixed(4);
  });

test('functions get the instance, and a stagger its place in the list', () => {
  const mesh = crowd(4);
  const playback = animateInstances(
    mesh,
    { position: (i: number) => [10 * i, 0, 0] },
    { indices: [3, 1], delay: stagger(250) },
  );
  expect(playback.duration).toBe(1250);
  expect(playback.seek(500) && xsOf(mesh)).toEqual([0, 2.5, 0, 15]);
  expect(playback.revert() && xsOf(mesh)).toEqual([0, 0, 0, 0]);
});

test('a typed array has numbers for the listed instances, or for all', () => {
  const mesh = crowd(3);
  animateInstances(mesh, { position: Float32Array.of(7, 0, 0) }, { indices: [2] }).finish();
  animateInstances(mesh, { position: Float32Array.of(1, 0, 0, 2, 0, 0, 3, 0, 0) }, { indices: [1] }).finish();
  expect(xsOf(mesh)).toEqual([0, 2, 7]);
});

test('a tween loses only the instances that a newer one lists, and stops when it has none', () => {
  const mesh = crowd(3);
  const all = animateInstances(mesh, { position: { x: 10 } });
  clock.advance(200);
  const two = animateInstances(mesh, { position: { x: 0 } }, { indices: [0, 1], duration: 400 });
  clock.advance(200);
  animateInstances(mesh, { position: { x: -1 } }, { indices: [1], duration: 200 });
  clock.advance(100);
  expect([xsOf(mesh), all.state, two.state]).toEqual([[0.5, 0, 5], 'running', 'running']);
  animateInstances(mesh, { position: { x: 3 } }, { indices: [0], duration: 0 });
  expect(two.state).toBe('stopped');
  clock.advance(500);
  expect([xsOf(mesh), all.state]).toEqual([[3, -1, 10], 'finished']);
});

test('a tween of all instances takes them from tweens of some', () => {
  const mesh = crowd(2);
  const one = animateInstances(mesh, { position: { x: 10 } }, { indices: [1] });
  clock.advance(400);
  animateInstances(mesh, { position: { x: 2 } });
  clock.advance(500);
  expect([xsOf(mesh), one.state]).toEqual([[1, 3], 'stopped']);
  clock.finishAll();
});

test.each([
  [300, [5, 2.4]],
  [1100, [10, 8]],
])('an instance goes on with the rest through a delay of %i', (delay, wanted) => {
  const mesh = crowd(2);
  animateInstances(mesh, { position: { x: 10 } });
  animateInstances(mesh, { position: { x: 0 } }, { indices: [1], delay });
  clock.advance(250);
  expect(xsOf(mesh)).toEqual([2.5, 2.5]);
  clock.advance(delay - 50);
  expect(xsOf(mesh)).toEqual(wanted);
  clock.finishAll();
});

const props = fc
  .subarray(Object.entries(SCATTER), { minLength: 1 })
  .chain((entries) =>
    fc.nat(8).map((seed) => Object.fromEntries(entries.map(([key, at]) => [key, at(seed)]))),
  );
const indices = fc.option(fc.uniqueArray(fc.nat(COUNT - 1), { minLength: 1, maxLength: 3 }), {
  nil: undefined,
});
const time = fc.nat(20).map((each) => 110 * each);
const steps = fc.array(fc.tuple(props, indices, time), { minLength: 2, maxLength: 4 });

test('any interruptions leave instances where they leave objects', async () => {
  await fc.assert(
    fc.property(steps, (tweens) => {
      const mesh = crowd();
      const doubles = doublesOf(mesh);
      for (const [each, some, wait] of tweens) {
        animateInstances(mesh, each, { indices: some });
        animate(some?.map((i) => doubles[i]) ?? doubles, each);
        clock.advance(wait / 2);
        expectPosed(mesh, doubles);
      }
      clock.finishAll();
      expectPosed(mesh, doubles);
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('any timeline, sought in any order, does too', async () => {
  await fc.assert(
    fc.property(
      steps,
      fc.array(time, { minLength: 3, maxLength: 3 }),
      fc.boolean(),
      (tweens, seeks, stops) => {
        const mesh = crowd();
        const doubles = doublesOf(mesh);
        const [ours, theirs] = [timeline(), timeline()];
        for (const [each, some, at] of tweens) {
          ours.add(tweenInstances(mesh, each, { indices: some }), at);
          theirs.add(tween(some?.map((i) => doubles[i]) ?? doubles, each), at);
        }
        const playbacks = [play(ours), play(theirs)];
        for (const to of seeks) {
          for (const playback of playbacks) playback.seek(to);
          expectPosed(mesh, doubles);
        }
        for (const ending of [stops ? 'stop' : 'finish', 'revert'] as const) {
          for (const playback of playbacks) playback[ending]();
          expectPosed(mesh, doubles);
        }
      },
    ),
    { seed: 6, numRuns: 150 },
  );
});

test.each([2, 2000])('a ray hits a lifted instance among %i', (count) => {
  const mesh = crowd(count);
  const hitsAt = (y: number) =>
    new THREE.Raycaster(new THREE.Vector3(0.1, y, 9), new THREE.Vector3(0, 0, -1)).intersectObject(mesh);
  expect(hitsAt(20)).toEqual([]);
  const playback = animateInstances(mesh, { position: { y: 40 } }, { indices: [1] });
  clock.advance(500);
  expect(hitsAt(20).map(({ instanceId }) => instanceId)).toEqual([1]);
  playback.stop();
});

test('a large mesh keeps its bounds when a hover ends, as new ones would cost a pass over all instances', () => {
  const mesh = crowd(2000);
  mesh.computeBoundingSphere();
  const bounds = mesh.boundingSphere!;
  animateInstances(mesh, { position: [0, 9000, 0] }, { indices: [1] }).finish();
  expect(mesh.boundingSphere).toBe(bounds);
  expect(bounds.containsPoint(new THREE.Vector3(0, 9000, 0))).toBe(true);
});
