import { bounce, easeInOutCubic, easeOutElastic, spike, spring, stagger, steps, timeline } from '@ease/core';
import * as fc from 'fast-check';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { COUNT, doublesOf, SCATTER } from '../../test/crowd.js';
import { stage } from '../../test/stage.js';
import { floatsOf } from '../../test/studio.js';
import { COLOR_SPACES } from '../values/color.js';

const { clock, animateInstances, tweenInstances, play } = stage();

// Each instance draws a column of five pixels: the columns of its matrix, and its colour.
const material = new THREE.ShaderMaterial({
  blending: THREE.NoBlending,
  vertexShader: `
    flat varying mat4 matrix;
    flat varying vec3 tint;
    void main() {
      matrix = instanceMatrix;
      tint = instanceColor;
      gl_Position = vec4(2.0 * (float(gl_InstanceID % ${COUNT}) + position.x + 0.5) / ${COUNT}.0 - 1.0, 2.0 * position.y, 0, 1);
    }`,
  fragmentShader: `
    flat varying mat4 matrix;
    flat varying vec3 tint;
    void main() {
      int row = int(gl_FragCoord.y);
      gl_FragColor = row < 4 ? matrix[min(row, 3)] : vec4(tint, 1);
    }`,
});

function gauge(count = COUNT) {
  const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(), material, count);
  doublesOf(mesh);
  return Object.assign(mesh, { frustumCulled: false });
}

/** Expects the shader's numbers to be the CPU's, for the last nine instances. */
function expectAgreement(mesh: THREE.InstancedMesh, tolerance = 2e-3): void {
  const floats = floatsOf(mesh, COUNT, 5);
  const [matrix, color] = [new THREE.Matrix4(), new THREE.Color()];
  for (let i = mesh.count - COUNT; i < mesh.count; i++) {
    mesh.getMatrixAt(i, matrix);
    mesh.getColorAt(i, color);
    const errors = [...matrix.elements, ...color].map(
      (wanted, at) => wanted - floats[4 * ((at >> 2) * COUNT + (i % COUNT)) + (at & 3)],
    );
    expect(Math.max(...errors.map(Math.abs)), `instance ${i}`).toBeLessThan(tolerance);
  }
}

test('any props, easing, rhythm and time give the same numbers on the GPU as on the CPU', async () => {
  // This one keeps the program compiled between runs.
  const keeper = gauge();
  const kept = animateInstances(keeper, SCATTER, { paused: true }).seek(1);
  expectAgreement(keeper);
  const round = (max: number) => fc.integer({ min: 0, max: max / 50 }).map((each) => 50 * each);
  const options = fc.record({
    ease: fc.constantFrom(
      easeInOutCubic,
      easeOutElastic,
      bounce(),
      spring({ bounce: 0.6 }),
      steps(4),
      steps(2, 'jump-both'),
      spike(easeInOutCubic),
    ),
    duration: round(600),
    delay: fc.oneof(
      round(200),
      round(300).map((each) => stagger(each, { from: 'center' })),
    ),
    repeat: fc.constantFrom(0, 1, 4, Infinity),
    repeatDelay: round(100),
    yoyo: fc.boolean(),
    colorSpace: fc.constantFrom(...COLOR_SPACES),
  });
  const names = fc.subarray(Object.keys(SCATTER) as (keyof typeof SCATTER)[], { minLength: 1 });
  const times = fc.array(fc.oneof(round(2500), fc.integer({ min: 0, max: 2500 })), {
    minLength: 3,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(names, fc.boolean(), options, times, async (props, hasKeyframes, timing, seeks) => {
      fc.pre(timing.duration > 0 || timing.repeat < Infinity);
      const mesh = gauge();
      const valueOf = (to: (i: number) => unknown) =>
        hasKeyframes ? [null, to, (i: number) => to(8 - i)] : to;
      const playback = animateInstances(
        mesh,
        Object.fromEntries(props.map((name) => [name, valueOf(SCATTER[name])])),
        { ...timing, paused: true },
      );
      for (const time of seeks) {
        playback.seek(time);
        expectAgreement(mesh);
      }
      playback.stop();
    }),
    { seed: 3, numRuns: 120 },
  );
  kept.stop();
});

test('the shader follows a timeline both ways, and a takeover of one prop', () => {
  const mesh = gauge();
  const clip = timeline({ repeat: 1, yoyo: true })
    .add(tweenInstances(mesh, SCATTER, { delay: stagger(50) }))
    .add(tweenInstances(mesh, { position: '+=1', scale: [-1, 0, 2] }, { times: [0.2, 0.7] }), 700);
  const playback = play(clip);
  for (let frame = 0; frame < 16; frame++) {
    if (frame === 9) playback.reverse();
    if (frame === 11) animateInstances(mesh, { quaternion: new THREE.Euler(0, Math.PI, 0) });
    clock.advance(310);
    expectAgreement(mesh);
  }
  clock.finishAll();
});

test('angles of many turns are the same on the GPU', () => {
  const mesh = gauge();
  const playback = animateInstances(
    mesh,
    { rotation: (i: number) => [i, '+=60', -2] },
    { delay: stagger(50) },
  );
  for (const time of [0, 430, 1200]) expectAgreement(playback.seek(time) && mesh);
  playback.stop();
});

test('an endless motion is as exact after a week', () => {
  const mesh = gauge();
  const playback = animateInstances(mesh, SCATTER, {
    duration: 333.3,
    delay: stagger(70),
    repeat: Infinity,
    yoyo: true,
  });
  playback.seek(7 * 24 * 3600e3 + 123);
  expectAgreement(mesh, 1e-4);
  playback.stop();
});

test('the last of 100,000 instances is in its place', () => {
  const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(), material.clone(), 100_000);
  mesh.material.vertexShader = material.vertexShader.replace(
    '2.0 * position.y',
    'gl_InstanceID < 99991 ? 9.0 : 2.0 * position.y',
  );
  const position = Float32Array.from({ length: 300_000 }, (_, i) => i % 17);
  const playback = animateInstances(mesh, { position, color: 'teal' }, { delay: stagger(0.01) }).seek(1500);
  expectAgreement(mesh);
  playback.stop();
});

test('instances beyond the count that a tween began with keep their own matrices', () => {
  const mesh = Object.assign(gauge(), { count: 4 });
  const playback = animateInstances(mesh, SCATTER).seek(500);
  mesh.count = COUNT;
  expectAgreement(mesh);
  playback.stop();
});

test('an easing too rough for a table is drawn from the CPU', () => {
  const mesh = gauge();
  const playback = animateInstances(mesh, SCATTER, {
    ease: (t: number) => t + Math.sin(1e5 * t) * t * (1 - t),
  });
  clock.advance(400);
  expectAgreement(mesh, 1e-6);
  playback.stop();
});
