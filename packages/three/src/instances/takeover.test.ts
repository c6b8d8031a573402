import { timeline } from '@ease/core';
import * as fc from 'fast-check';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { doublesOf, expectPosed } from '../../test/crowd.js';
import { expectNear, stage } from '../../test/stage.js';

const { clock, animate, animateInstances, tween, tweenInstances, play } = stage();
const crowd = (count = 3) => new THREE.InstancedMesh(new THREE.BoxGeometry(), undefined, count);

function batch(count = 3) {
  const mesh = new THREE.BatchedMesh(8, 24, 36, new THREE.MeshBasicMaterial());
  const box = mesh.addGeometry(new THREE.BoxGeometry());
  for (let i = 0; i < count; i++) mesh.addInstance(box);
  return mesh;
}

type Mesh = THREE.InstancedMesh | THREE.BatchedMesh;

function matrixOf(mesh: Mesh, index: number) {
  const matrix = new THREE.Matrix4();
  mesh.getMatrixAt(index, matrix);
  return matrix;
}

const placeOf = (mesh: Mesh, index: number) => matrixOf(mesh, index).elements.slice(12, 15);

function colorOf(mesh: Mesh, index: number) {
  const color = new THREE.Color();
  mesh.getColorAt(index, color);
  return color;
}

describe.each([
  ['an InstancedMesh', crowd],
  ['a BatchedMesh', batch],
])('on %s', (_, make) => {
  test.each([[undefined], [[0, 1]]])('a hover leaves the other axes to an entrance of %j', (indices) => {
    const mesh = make();
    animateInstances(mesh, { position: (i: number) => [10 + i, 0, 5] }, { indices });
    clock.advance(300);
    animateInstances(mesh, { position: { y: 1 } }, { indices: [1] });
    clock.advance(200);
    expectNear(placeOf(mesh, 1), [5.5, 0.2, 2.5]);
    animateInstances(mesh, { position: { y: 0 } }, { indices: [1] });
    clock.advance(1000);
    expect(placeOf(mesh, 1)).toEqual([11, 0, 5]);
  });

  test.each(['pause', 'play'] as const)('a revert leaves what a newer tween has after %s()', (control) => {
    const mesh = make();
    const all = animateInstances(mesh, { position: [10, 10, 0], color: [0, 0, 0] });
    clock.advance(200);
    animateInstances(mesh, { position: { y: 0 } }, { indices: [0], duration: 100 });
    animateInstances(mesh, { position: { y: 0 } }, { indices: [2], delay: 900 });
    const one = animateInstances(mesh, { position: { y: 4 }, color: [0, 0, 0] }, { indices: [1] });
    clock.advance(500);
    one[control]();
    all.revert();
    expectNear(
      [0, 1, 2].flatMap((i) => placeOf(mesh, i)),
      [0, 0, 0, 0, 3, 0, 0, 0, 0],
    );
    expectNear([colorOf(mesh, 0).r, colorOf(mesh, 1).r], [1, 0.4]);
    clock.finishAll();
  });

  test('a revert of some instances leaves them to a newer tween of all', () => {
    const mesh = make();
    const one = animateInstances(mesh, { position: { x: 2 } }, { indices: [1] }).finish();
    animateInstances(mesh, { position: { x: 10 } });
    clock.advance(500);
    one.revert();
    expect(placeOf(mesh, 1)[0]).toBe(6);
    clock.advance(500);
    expect(placeOf(mesh, 1)[0]).toBe(10);
  });
});

test('a tween of all instances takes every axis of its prop', () => {
  const mesh = crowd();
  const first = animateInstances(mesh, { position: { x: 10 } });
  clock.advance(300);
  animateInstances(mesh, { position: { y: 1 } }).finish();
  expect([first.state, placeOf(mesh, 0)]).toEqual(['stopped', [3, 1, 0]]);
});

describe('the axes of listed instances move as those of objects do', () => {
  const amount = fc.integer({ min: 1, max: 6 }).map((each) => each / 10);
  const axes = fc
    .record({ x: amount, y: amount, z: amount }, { requiredKeys: [], noNullPrototype: true })
    .filter((each) => Object.keys(each).length > 0);
  const turn = amount.map((angle) => ({ quaternion: new THREE.Euler(angle, 0.5, -angle) }));
  const props = fc.oneof(
    turn,
    ...['position', 'scale', 'rotation'].map((prop) => axes.map((each) => ({ [prop]: each }))),
  );
  const time = fc.nat(12).map((each) => 110 * each);
  const steps = fc.array(fc.tuple(props, fc.uniqueArray(fc.nat(1), { minLength: 1 }), time), {
    minLength: 1,
    maxLength: 5,
  });
  const entrance = fc
    .oneof(turn, fc.constant({ rotation: [0.7, 0.6, 0.5] }))
    .map((each) => ({ ...each, position: [4, 5, 6], scale: [2, 3, 4] }));

  test('under interruptions, delays and a revert', async () => {
    await fc.assert(
      fc.property(entrance, steps, fc.constantFrom(0, 130), fc.nat(8), (first, tweens, delay, reverted) => {
        const mesh = crowd();
        const doubles = doublesOf(mesh);
        const pairs = [[animateInstances(mesh, first), animate(doubles, first)]];
        for (const [each, indices, wait] of tweens) {
          const some = indices.map((i) => doubles[i]);
          pairs.push([animateInstances(mesh, each, { indices, delay }), animate(some, each, { delay })]);
          clock.advance(delay);
          clock.advance(wait / 2);
          expectPosed(mesh, doubles);
        }
        for (const playback of pairs[reverted] ?? []) playback.revert();
        expectPosed(mesh, doubles);
        clock.advance(2000);
        expectPosed(mesh, doubles);
      }),
      { seed: 7, numRuns: 600 },
    );
  });

  test('in a timeline that is sought in any order', async () => {
    await fc.assert(
      fc.property(fc.option(entrance), steps, fc.array(time, { minLength: 3 }), (first, tweens, seeks) => {
        const mesh = crowd();
        const doubles = doublesOf(mesh);
        const [ours, theirs] = [timeline(), timeline()];
        for (const [each, indices, at] of first ? [[first, undefined, 0] as const, ...tweens] : tweens) {
          ours.add(tweenInstances(mesh, each, { indices }), at);
          theirs.add(tween(indices?.map((i) => doubles[i]) ?? doubles, each), at);
        }
        const playbacks = [play(ours), play(theirs)];
        for (const to of seeks) {
          for (const playback of playbacks) playback.seek(to);
          expectPosed(mesh, doubles);
        }
        for (const ending of ['finish', 'revert'] as const) {
          for (const playback of playbacks) playback[ending]();
          expectPosed(mesh, doubles);
        }
      }),
      { seed: 8, numRuns: 600 },
    );
  });
});

describe('a BatchedMesh', () => {
  const PLACED = new THREE.Matrix4().makeTranslation(9, 9, 9);

  function replace(mesh: THREE.BatchedMesh, id: number, matrix = PLACED) {
    mesh.deleteInstance(id);
    expect(mesh.addInstance(0)).toBe(id);
    mesh.setMatrixAt(id, matrix);
  }

  test.each([[undefined], [[0, 1]]])('gives a reused id nothing of a tween of %j', (indices) => {
    const mesh = batch();
    const props = { position: { y: 5 }, scale: 2, rotation: { y: 1 }, color: 'red' };
    const playback = animateInstances(mesh, props, { indices });
    clock.advance(300);
    replace(mesh, 1);
    clock.advance(700);
    expect([placeOf(mesh, 0)[1], matrixOf(mesh, 1), colorOf(mesh, 1).g]).toEqual([5, PLACED, 1]);
    playback.revert();
    expect([placeOf(mesh, 0)[1], matrixOf(mesh, 1)]).toEqual([0, PLACED]);
  });

  test.each([[undefined], [[1]]])("keeps a reused id's own tween from a delayed one of %j", (indices) => {
    const mesh = batch();
    animateInstances(mesh, { position: { y: 5 } }, { indices, delay: 500 });
    replace(mesh, 1);
    animateInstances(mesh, { position: { y: 1 } }, { indices: [1] });
    clock.advance(2000);
    expect(placeOf(mesh, 1)).toEqual([9, 1, 9]);
  });

  test('gives a reused id no rotation that a scale of 0 had hidden', () => {
    const mesh = batch();
    animateInstances(mesh, { rotation: { y: 1 }, scale: 0 }).finish();
    replace(mesh, 1, new THREE.Matrix4().makeScale(0, 0, 0));
    animateInstances(mesh, { scale: 1 }).finish();
    expectNear(matrixOf(mesh, 1), new THREE.Matrix4());
  });

  test.each([64, 4])('keeps rotations at a scale of 0 when its room changes to %i', (room) => {
    const mesh = batch();
    const turned = new THREE.Matrix4().makeRotationY(1);
    mesh.setMatrixAt(0, turned);
    animateInstances(mesh, { scale: 0 }).finish();
    mesh.setInstanceCount(room);
    animateInstances(mesh, { scale: 1 }).finish();
    expectNear(matrixOf(mesh, 0), turned);
  });
});
