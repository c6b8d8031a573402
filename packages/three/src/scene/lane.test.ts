import { easeOutBack, linear, type Playback, scope, spring } from '@ease/core';
import * as fc from 'fast-check';
import { BufferGeometry, Euler, InstancedMesh, Matrix4, Mesh, MeshBasicMaterial } from 'three';
import { expect, test } from 'vitest';
import { expectNear, stage } from '../../test/stage.js';
import { stopTweens } from '../index.js';

type Subject = Mesh<BufferGeometry, MeshBasicMaterial>;

const CALLS: ((mesh: Subject, n: number) => [target: object, props: unknown])[] = [
  (mesh, n) => [mesh, { position: [n, 2, -n], rotation: { x: n / 4 } }],
  (mesh, n) => [mesh, { position: { x: `+=${n}` }, scale: n }],
  (mesh, n) => [mesh.position, { x: n }],
  (mesh, n) => [mesh, { quaternion: new Euler(n / 5, 1, 0), material: { color: [n / 9, 0.5, 0] } }],
  (mesh, n) => [mesh, { material: { color: { g: n / 9 }, opacity: n / 10 } }],
  (mesh, n) => [mesh.material.color, [null, 'red', 0x1234 * n]],
  (mesh, n) => [mesh.material.color, 0x1234 * n],
  (mesh, n) => [mesh, { quaternion: [null, new Euler(0, n / 7, 1), null] }],
];
const OPTIONS = [
  {},
  { ease: easeOutBack, colorSpace: 'oklch' },
  { ease: spring({ bounce: 0.3 }) },
  { delay: 270, colorSpace: 'srgb' },
  { repeat: 1, yoyo: true, ease: linear },
  { overwrite: true },
];
const CONTROLS = ['pause', 'play', 'reverse', 'finish', 'revert', 'stop'] as const;

const step = fc.record({
  kind: fc.constantFrom('start', 'start', 'wait', 'wait', 'control', 'seek', 'stopTweens'),
  mesh: fc.nat(1),
  which: fc.nat(47),
  n: fc.integer({ min: 1, max: 9 }),
  hears: fc.boolean(),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** Two meshes with one material, and what their playbacks have told. */
function world(startsInLane: boolean) {
  const { clock, animate, tween, play } = stage();
  const material = new MeshBasicMaterial();
  const meshes = [0, 1].map(() => new Mesh(new BufferGeometry(), material));
  const playbacks: Playback[] = [];
  const heard: string[] = [];
  function start({ mesh, which, n, hears }: Step): void {
    const [target, props] = CALLS[which % CALLS.length](meshes[mesh], n);
    const { overwrite, ...timing } = OPTIONS[Math.floor(which / CALLS.length)] as { overwrite?: boolean };
    const id = playbacks.length;
    const onStart = hears ? () => heard.push(`start ${id}`) : undefined;
    const playing = { overwrite, onStart, onComplete: () => heard.push(`end ${id}`) };
    playbacks.push(
      startsInLane
        ? animate(target, props, { ...timing, ...playing })
        : play(tween(target, props, timing), playing),
    );
  }
  return {
    take(next: Step): void {
      const { kind, mesh, which, n } = next;
      const playback = playbacks[which % playbacks.length] as Playback | undefined;
      if (kind === 'start') start(next);
      else if (kind === 'wait') clock.advance(n * 130);
      else if (kind === 'seek') playback?.seek(n * 100);
      else if (kind === 'control') playback?.[CONTROLS[n % CONTROLS.length]]();
      else stopTweens(meshes[mesh]);
    },
    numbers: () => [
      ...meshes.flatMap(({ position, scale, quaternion }) => [...position, ...scale, ...quaternion]),
      ...material.color,
      material.opacity,
    ],
    states: () => [playbacks.map(({ state }) => state), heard, clock.active],
  };
}

test('a tween that starts in the lane does what a played clip does, whatever happens to it', async () => {
  const holds = fc.property(fc.array(step, { minLength: 4, maxLength: 14 }), (steps) => {
    const [quick, played] = [world(true), world(false)];
    for (const each of steps) {
      quick.take(each);
      played.take(each);
      expectNear(quick.numbers(), played.numbers());
      expect(quick.states()).toEqual(played.states());
    }
  });
  await fc.assert(holds, { seed: 16, numRuns: 500 });
});

test.each(['srgb-linear', 'srgb', 'oklab', 'oklch'])(
  'frames of a slerp and of a colour in %s show what a seek does, past the ends too',
  (colorSpace) => {
    const { clock, animate } = stage();
    const [stepped, sought] = [0, 1].map((paused) => {
      const mesh = new Mesh(new BufferGeometry(), new MeshBasicMaterial({ color: 'teal' }));
      mesh.rotation.set(2, 3, 0.5);
      const props = { quaternion: new Euler(-1, 0.3, 2), material: { color: 'orange' } };
      const playback = animate(mesh, props, { ease: 'easeInOutBack', colorSpace, paused: !!paused });
      const numbers = () => [...mesh.quaternion, mesh.rotation.x, ...mesh.material.color];
      return { playback, numbers };
    });
    for (let time = 125; time <= 1000; time += 125) {
      clock.advance(125);
      sought.playback.seek(time);
      expectNear(stepped.numbers(), sought.numbers(), 9);
    }
    expect(stepped.numbers()).toEqual(sought.numbers());
  },
);

test('a scope stops and reverts even the commonest tween', () => {
  const { clock, animate } = stage();
  const mesh = new Mesh();
  const life = scope(() => void animate(mesh, { position: [1, 2, 3], quaternion: new Euler(1) }));
  clock.advance(500);
  life.revert();
  clock.advance(100);
  expect([...mesh.position, ...mesh.quaternion]).toEqual([0, 0, 0, 0, 0, 0, 1]);
});

test('a scope reverts fades, orbits and instances', () => {
  const { clock, animate, animateInstances } = stage();
  const mesh = new InstancedMesh(new BufferGeometry(), new MeshBasicMaterial(), 2);
  const { material } = mesh;
  const life = scope(() => {
    animate(mesh, { opacity: 0, orbit: { around: [0, 0, 5], azimuth: 1 } });
    animateInstances(mesh, { position: [1, 2, 3] });
    animateInstances(mesh, { scale: 2 }, { indices: [1] });
  });
  clock.advance(500);
  life.revert();
  expect([...mesh.position, ...mesh.quaternion]).toEqual([0, 0, 0, 0, 0, 0, 1]);
  expect(mesh.material).toBe(material);
  expectNear(mesh.instanceMatrix.array.subarray(16), new Matrix4());
});
