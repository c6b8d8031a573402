import { bounce, easeOutBack, stagger, timeline } from '@ease/core';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { COUNT, doublesOf, expectPosed, pose, SCATTER } from '../../test/crowd.js';
import { expectNear, stage } from '../../test/stage.js';

const { clock, animate, animateInstances, tween, tweenInstances, play } = stage();
const crowd = (count = COUNT) =>
  new THREE.InstancedMesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial(), count);
const placeOf = (mesh: THREE.InstancedMesh, i: number) => {
  const matrix = new THREE.Matrix4();
  mesh.getMatrixAt(i, matrix);
  return matrix.elements.slice(12, 15);
};

test.each([
  ['everything', SCATTER, { ease: easeOutBack, delay: stagger(40, { from: 'center' }) }],
  [
    'repeats',
    SCATTER,
    { ease: bounce(), duration: 300, repeat: 3, repeatDelay: 50, yoyo: true, delay: stagger(90) },
  ],
  [
    'one value for all',
    { position: [1, 2, 3], scale: 2, color: 'teal' },
    { colorSpace: 'oklch', delay: -100 },
  ],
  ['some axes', { position: { y: '+=2' }, scale: { x: 3 } }, { delay: (i: number) => 30 * (i % 4) - 50 }],
  [
    'keyframes',
    { position: [null, [0, 0, 0], [1, 1, 1]], color: ['red', 'lime', null] },
    { times: [0.1, 0.3, 1] },
  ],
  ['angles', { rotation: (i: number) => [i, '+=7', -2], color: [1, 0, 0] }, { delay: stagger(30) }],
  ['keyframes of angles', { rotation: [null, new THREE.Euler(1, 2, 3, 'ZYX'), [0, 9, 0]] }, {}],
  ['a rotation alone', { quaternion: new THREE.Euler(1, 2, 3) }, {}],
])('instances move as objects do: %s', (_, props, options) => {
  const mesh = crowd();
  const doubles = doublesOf(mesh);
  const playbacks = [animateInstances(mesh, props, options), animate(doubles, props, options)];
  expect(playbacks[0].duration).toBeCloseTo(playbacks[1].duration);
  for (const time of [700, 0, 5000, 130, 1050]) {
    for (const playback of playbacks) playback.seek(time);
    expectPosed(mesh, doubles);
  }
  for (const playback of playbacks) playback.revert();
  expectPosed(mesh, doubles);
});

test('in a timeline, in reverse and under a takeover they move as objects do', () => {
  const mesh = crowd();
  const doubles = doublesOf(mesh);
  const playbacks = (
    [
      [tweenInstances, mesh],
      [tween, doubles],
    ] as const
  ).map(([make, target]) =>
    play(
      timeline()
        .add(make(target, SCATTER))
        .add(make(target, { position: '+=1', scale: 0.5 }), 600),
    ),
  );
  for (let frame = 0; frame < 14; frame++) {
    if (frame === 7) for (const playback of playbacks) playback.reverse();
    if (frame === 9) {
      animateInstances(mesh, { scale: 3 }, { delay: 100 });
      animate(doubles, { scale: 3 }, { delay: 100 });
    }
    clock.advance(210);
    expectPosed(mesh, doubles);
  }
});

test('a staggered takeover holds each instance where it was until its turn', () => {
  const mesh = crowd(2);
  const first = animateInstances(mesh, { position: { x: 10 } });
  clock.advance(400);
  animateInstances(mesh, { position: [0, 0, 0] }, { delay: stagger(800) });
  clock.advance(500);
  expectNear([placeOf(mesh, 0)[0], placeOf(mesh, 1)[0]], [2, 4]);
  expect(first.state).toBe('stopped');
});

test('typed arrays are copied, and end in the instance arrays exactly', async () => {
  const mesh = crowd(2);
  const [position, color] = [Float32Array.of(1, 2, 3, 4, 5, 0.1), Float64Array.of(4, 0, 0, 0, 0.5, 1)];
  const quaternion = Float32Array.of(0, 0, 0, 5, 0, 0, 2, 0);
  const playback = animateInstances(mesh, { position, color, quaternion });
  position.fill(9);
  clock.advance(1000);
  expect(await playback).toBe('finished');
  expectNear(
    mesh.instanceMatrix.array.subarray(16),
    new THREE.Matrix4().makeScale(-1, -1, 1).setPosition(4, 5, Math.fround(0.1)),
    12,
  );
  expect([...mesh.instanceColor!.array]).toEqual([...color]);
  expect(mesh.instanceMatrix.version).toBeGreaterThan(0);
});

test('a ray hits an instance where it is: on its way, and once it has stopped', () => {
  const mesh = crowd(2);
  const hitsAt = (x: number) =>
    new THREE.Raycaster(new THREE.Vector3(x, 0.1, 9), new THREE.Vector3(0, 0, -1))
      .intersectObject(mesh)
      .map((hit) => hit.instanceId);
  expect(hitsAt(0)).toEqual([0, 1]);
  const playback = animateInstances(mesh, { position: (i: number) => [40 * i, 0, 0] });
  clock.advance(250);
  expect(hitsAt(10)).toEqual([1]);
  clock.advance(250);
  playback.stop();
  expect(mesh.instanceMatrix.array[28]).toBe(20);
  expect([hitsAt(10), hitsAt(20)]).toEqual([[], [1]]);
});

test('instances that shrink to nothing grow back turned as they were', () => {
  const mesh = crowd();
  const doubles = doublesOf(mesh);
  animateInstances(mesh, { scale: 0 }).finish();
  animateInstances(mesh, { scale: [1, 1.2, 0.8] }).finish();
  expectPosed(mesh, doubles);
});

test('a frame on the GPU path calls no easing', () => {
  let calls = 0;
  const playback = animateInstances(crowd(), SCATTER, {
    ease: (t: number) => (calls++, t),
    delay: stagger(1),
  });
  calls = 0;
  for (let frame = 0; frame < 5; frame++) clock.advance(100);
  expect([calls, playback.time]).toEqual([0, 500]);
  playback.stop();
});

test('the mesh is left with no field of ours, and is let go', async () => {
  const reference = (() => {
    const mesh = crowd();
    const keys = Reflect.ownKeys(mesh);
    play(tweenInstances(mesh, SCATTER));
    clock.advance(1000);
    expect(Reflect.ownKeys(mesh).filter((key) => key !== '_listeners')).toEqual(keys);
    return new WeakRef(mesh);
  })();
  for (let i = 0; i < 3; i++)
    await new Promise((resolve) => setTimeout(resolve)).then(() => (globalThis as any).gc());
  expect(reference.deref()).toBeUndefined();
});

test('a choice of culling that is made on the way holds afterwards', () => {
  for (const isCulled of [true, false]) {
    const mesh = Object.assign(crowd(), { frustumCulled: !isCulled });
    const playback = animateInstances(mesh, { scale: 2 });
    mesh.frustumCulled = isCulled;
    expect(mesh.frustumCulled).toBe(false);
    playback.stop();
    expect(Object.getOwnPropertyDescriptor(mesh, 'frustumCulled')).toEqual({
      value: isCulled,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
});

test('a mesh of no instances finishes', async () => {
  const playback = animateInstances(crowd(0), SCATTER, { delay: stagger(10) });
  clock.advance(1000);
  expect(await playback).toBe('finished');
});

test.each([
  [{ opacity: 0 }, {}, /position, quaternion, scale, color, rotation.*'opacity'/],
  [{ rotation: 1, quaternion: [0, 0, 0, 1] }, {}, /rotation and quaternion/],
  [{ rotation: new THREE.Quaternion() }, {}, /rotation must be an Euler/],
  [{}, { indices: [9] }, /indices.*below the count of 9/],
  [{}, { indices: 3 }, /indices must be a list/],
  [{ scale: (i: number) => (i === 4 ? NaN : 1) }, { indices: [2, 4] }, /scale of instance 4.*NaN/],
  [{}, { gpu: 'no' }, /gpu must be true or false/],
  [{ scale: [1, 2] }, {}, /scale must be a Vector3/],
  [{ scale: { w: 1 } }, {}, /axis of scale.*'w'/],
  [{ scale: new Float32Array(5) }, {}, /length of scale must be 27/],
  [{ scale: (i: number) => (i === 4 ? NaN : 1) }, {}, /scale of instance 4.*NaN/],
  [{ scale: 1e39 }, {}, /32-bit/],
  [{ scale: [[1, 1, 1], { x: 2 }] }, {}, /must start with null/],
  [{ quaternion: new Float32Array(36) }, {}, /quaternion of instance 0.*length above 0/],
  [{ color: () => undefined }, {}, /color of instance 0/],
  [{}, { delay: () => NaN }, /delay.*NaN/],
  [{}, { velocity: 'inherit' }, /no velocity/],
  [{}, { colorSpace: 'hsl' }, /colorSpace/],
  [{}, { orient: true }, /orient/],
])('%j with %j is refused, and the mesh is untouched', (props, options, message) => {
  const mesh = crowd();
  expect(() => animateInstances(mesh, { position: [1, 2, 3], color: 'red', ...props }, options)).toThrow(
    message,
  );
  expect([mesh.instanceMatrix.array, mesh.instanceColor, mesh.frustumCulled]).toEqual([
    crowd().instanceMatrix.array,
    null,
    true,
  ]);
});

test('only an InstancedMesh has instances', () => {
  expect(() => tweenInstances(new THREE.Mesh(), {})).toThrow('must be an InstancedMesh');
});

test('whole turns and angles beyond a quarter turn are kept from one tween to the next', () => {
  const mesh = crowd();
  const doubles = doublesOf(mesh);
  doubles.forEach((double, i) => double.rotation.set(0, 0.7 * i - 3, 0));
  pose(mesh, doubles);
  for (const props of [
    { rotation: { y: '+=9' } },
    { rotation: { y: 0, x: 1 } },
    { quaternion: new THREE.Euler(0.3) },
  ]) {
    const playbacks = [animateInstances(mesh, props), animate(doubles, props)];
    clock.advance(600);
    expectPosed(mesh, doubles);
    expect(playbacks[0].state).toBe('running');
  }
  clock.finishAll();
});

test('a timeline passes between angles and quaternions', () => {
  const mesh = crowd();
  const doubles = doublesOf(mesh);
  const steps = [
    { rotation: { z: 1 } },
    { quaternion: new THREE.Euler(0.5, 0.5) },
    { rotation: { x: '+=4' } },
  ];
  const playbacks = [
    (each: object) => tweenInstances(mesh, each),
    (each: object) => tween(doubles, each),
  ].map((make) => play(steps.reduce((clip, each) => clip.add(make(each)), timeline())));
  for (const time of [2500, 500, 1500]) {
    for (const playback of playbacks) playback.seek(time);
    expectPosed(mesh, doubles);
  }
  clock.finishAll();
});

test.each([true, false])('a rotation that is set while the scale is animated is kept (gpu: %s)', (gpu) => {
  const mesh = crowd(2);
  animateInstances(mesh, { scale: 3 }, { gpu });
  clock.advance(250);
  mesh.setMatrixAt(1, new THREE.Matrix4().makeRotationZ(1).setPosition(5, 0, 0));
  clock.advance(750);
  const wanted = new THREE.Matrix4()
    .makeRotationZ(1)
    .scale(new THREE.Vector3(3, 3, 3))
    .setPosition(5, 0, 0);
  expectNear(mesh.instanceMatrix.array.subarray(16), wanted);
});

test('a count that is a fraction stands for the instances that are drawn', () => {
  const mesh = Object.assign(crowd(), { count: 4.5 });
  const playback = animateInstances(mesh, { position: { x: 1 } }, { delay: stagger(100, { from: 'last' }) });
  expect(playback.duration).toBe(1300);
  playback.finish();
  expect([3, 4].map((i) => placeOf(mesh, i)[0])).toEqual([1, 0]);
});

test('with gpu: false the arrays and bounds are current in each frame, and the mesh has no hooks', () => {
  const mesh = crowd(1);
  const keys = Object.keys(mesh);
  const playback = animateInstances(mesh, { position: { x: 10 } }, { gpu: false });
  mesh.computeBoundingBox();
  const { version } = mesh.instanceMatrix;
  clock.advance(500);
  expect([mesh.instanceMatrix.array[12], mesh.instanceMatrix.version, mesh.boundingBox!.max.x]).toEqual([
    5,
    version + 1,
    5.5,
  ]);
  expect([Object.keys(mesh), mesh.frustumCulled]).toEqual([keys, true]);
  playback.stop();
});
