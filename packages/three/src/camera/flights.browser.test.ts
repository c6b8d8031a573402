import { type Clip, easeOutBack, timeline } from '@ease/core';
import { CatmullRomCurve3, Group, Object3D, PerspectiveCamera, Quaternion, Vector3 } from 'three';
import { afterEach, describe, expect, test } from 'vitest';
import { expectNear, mixerFor, stage } from '../../test/stage.js';
import { toAnimationClip } from '../index.js';

const { clock, animate, tween, play } = stage();
afterEach(() => clock.finishAll());

const O = [0, 0, 0];
const TOP = [0, 10, 0];
const gazeOf = (object: Object3D) => object.getWorldDirection(new Vector3());
const poseOf = (object: Object3D) => [
  ...object.position,
  ...new Vector3(1, 2, 3).applyQuaternion(object.quaternion),
];
const expectAimed = (camera: Object3D, at: Vector3) =>
  expectNear(gazeOf(camera), at.clone().sub(camera.position).normalize(), 3);

function cameraAt(place: number[]): PerspectiveCamera {
  const camera = new PerspectiveCamera();
  camera.position.fromArray(place);
  camera.lookAt(0, 0, 0);
  return camera;
}

function expectAsByHand(camera: Object3D, at = new Vector3()): void {
  const byHand = camera.clone();
  byHand.lookAt(at);
  expect(camera.quaternion.angleTo(byHand.quaternion)).toBeLessThan(1e-3);
}

/** Runs in frames of 5 ms, and returns the largest step and turn of one frame. */
function fly(camera: Object3D, duration: number, beforeFrame?: (time: number) => void) {
  const most = { step: 0, turn: 0 };
  for (let time = 5; time <= duration; time += 5) {
    const [place, turn] = [camera.position.clone(), camera.quaternion.clone()];
    beforeFrame?.(time);
    clock.advance(5);
    most.step = Math.max(most.step, camera.position.distanceTo(place));
    most.turn = Math.max(most.turn, camera.quaternion.angleTo(turn));
  }
  return most;
}

describe('a timeline whose subject is moved from outside', () => {
  const closeIn = (ship: Object3D) => ({ orbit: { around: ship, radius: 4 } });
  const circle = (ship: Object3D) => ({ orbit: { around: ship, azimuth: '+=1' } });
  /** Tweens of the camera, with numbers for pauses. */
  type Moves = (ship: Object3D) => (object | number)[];

  function shoot(moves: Moves) {
    const [camera, ship] = [cameraAt([0, 2, 10]), new Object3D()];
    let clip = timeline();
    for (const move of moves(ship))
      clip = clip.add(typeof move === 'number' ? tween({}, {}, { duration: move }) : tween(camera, move));
    const sail = (time: number) => void (ship.position.x = 0.008 * time);
    return { camera, ship, sail, clip: clip as Clip };
  }

  const chains: [string, Moves][] = [
    ['orbit, orbit', (ship) => [closeIn(ship), circle(ship)]],
    ['three orbits', (ship) => [closeIn(ship), circle(ship), circle(ship)]],
    ['orbit, a pause, orbit', (ship) => [closeIn(ship), 500, circle(ship)]],
    ['orbit, position', (ship) => [closeIn(ship), { position: [0, 2, 10] }]],
    ['orbit, two positions', (ship) => [closeIn(ship), { position: { y: '+=2' } }, 300, { position: TOP }]],
    ['orbit, position and lookAt', (ship) => [closeIn(ship), { position: [0, 2, 10], lookAt: ship }]],
    ['orbit, lookAt', (ship) => [closeIn(ship), { lookAt: [0, 0, -20] }]],
    ['lookAt, lookAt', (ship) => [{ lookAt: ship }, { lookAt: O }]],
    ['lookAt, a pause, lookAt', (ship) => [{ lookAt: ship }, 500, { lookAt: O }]],
    ['lookAt, rotation', (ship) => [{ lookAt: ship }, { rotation: O }]],
    ['lookAt, quaternion', (ship) => [{ lookAt: ship }, { quaternion: new Quaternion() }]],
  ];

  test.each<[string, Moves]>([
    ...chains,
    ['a pause, orbit, orbit', (ship) => [500, closeIn(ship), circle(ship)]],
    ['a pause, lookAt, lookAt', (ship) => [500, { lookAt: ship }, { lookAt: O }]],
    ['lookAt, orbit', (ship) => [{ lookAt: ship }, circle(ship)]],
  ])('%s has no jump', (_, moves) => {
    const { camera, sail, clip } = shoot(moves);
    play(clip);
    const { step, turn } = fly(camera, clip.duration, sail);
    expect(step).toBeLessThan(0.2);
    expect(turn).toBeLessThan(0.02);
  });

  test.each(chains)('%s gives the same by a seek as by playing', (_, moves) => {
    const played = shoot(moves);
    play(played.clip);
    for (let time = 100; time <= played.clip.duration; time += 100) {
      played.sail(time);
      clock.advance(100);
      const sought = shoot(moves);
      const playback = play(sought.clip, { paused: true }).seek(0);
      sought.sail(time);
      playback.seek(time);
      expectNear(poseOf(sought.camera), poseOf(played.camera), 5);
    }
  });

  test.each(['a loop', 'a later timeline'])(
    'an orbit keeps the radius of the last, with %s moving the ship',
    (by) => {
      const { camera, ship, sail, clip } = shoot((each) => [closeIn(each), circle(each)]);
      play(clip);
      if (by !== 'a loop') play(timeline().add(tween(ship, { position: { x: 16 } }, { duration: 2000 })));
      fly(camera, 1500, by === 'a loop' ? sail : undefined);
      expect(ship.position.x).toBeCloseTo(12);
      expect(camera.position.distanceTo(ship.position)).toBeCloseTo(4, 6);
      expectAimed(camera, ship.position);
    },
  );

  test('the aim stays on the ship from lookAt through an orbit', () => {
    const { camera, ship, sail, clip } = shoot((each) => [
      { position: [4, 2, 6], lookAt: each },
      circle(each),
    ]);
    play(clip);
    fly(camera, 1500, sail);
    expectAimed(camera, ship.position);
  });
});

describe('a pan between keyframes', () => {
  const lookAt = [
    [0, 0, -5],
    [0, 0, 5],
  ];

  test.each(['the same tween', 'another'])('is one turn while %s flies between them', (by) => {
    const camera = cameraAt([-10, 0, 0]);
    const position = [10, 0, 0];
    if (by === 'another') animate(camera, { position });
    animate(camera, by === 'another' ? { lookAt } : { position, lookAt });
    expectAimed(camera, new Vector3(0, 0, -5));
    expect(fly(camera, 1000).turn).toBeLessThan(0.04);
    expectAsByHand(camera, new Vector3(0, 0, 5));
  });

  test('is one turn while a spot passes behind', () => {
    const [camera, ship] = [new PerspectiveCamera(), new Object3D()];
    ship.position.set(-1, 0, 5);
    animate(camera, { lookAt: [lookAt[0], ship] });
    expect(fly(camera, 1000, (time) => (ship.position.x = time / 500 - 1)).turn).toBeLessThan(0.03);
    expectAsByHand(camera, ship.position);
  });

  test('has no jump at a keyframe, on the way back either, or once its position is taken', () => {
    const camera = cameraAt([-5, 0, 0]);
    animate(camera, { position: [5, 0, 0], lookAt: [null, ...lookAt] }, { repeat: 1, yoyo: true });
    expect(fly(camera, 1200).turn).toBeLessThan(0.06);
    animate(camera, { position: [4, 1, 1] });
    expect(fly(camera, 800).turn).toBeLessThan(0.06);
  });
});

describe('at a pole', () => {
  const SIDE = [10, 2, 0];
  const curve = new CatmullRomCurve3([SIDE, [6, 8, 0], TOP].map((each) => new Vector3(...each)));

  test.each<[string, number[], object, object?]>([
    ['to it by keyframes', SIDE, { position: [null, TOP] }],
    ['to it by three keyframes', SIDE, { position: [null, [6, 8, 0], TOP] }],
    ['to it along a curve', SIDE, { position: curve }],
    ['to it by a relative value', SIDE, { position: { x: '-=10', y: 10 } }],
    ['to it by a function', SIDE, { position: () => TOP }],
    ['to it with keyframes of lookAt', SIDE, { position: TOP, lookAt: [O, O] }],
    ['to it with overshoot', SIDE, { position: TOP }, { ease: easeOutBack, duration: 3000 }],
    ['to it and back', SIDE, { position: TOP }, { repeat: 1, yoyo: true }],
    ['to it after a delay', SIDE, { position: [null, TOP] }, { delay: 102 }],
    ['from it by keyframes', TOP, { position: [null, SIDE] }],
    ['over it', [0, 5, 10], { position: [0, 5, -10] }],
    ['just past it', [0.1, 5, 10], { position: [0.1, 5, -10] }],
    ['under it', [10, -5, 3], { position: [-10, -5, -3] }],
    ['to it while up turns to -z', SIDE, { position: TOP, up: [0, 0, -1] }],
    ['to it while up turns to x', SIDE, { position: TOP, up: [1, 0, 0] }],
  ])("a flight %s keeps its aim, has no spin, and ends as three's lookAt does", (_, from, props, options) => {
    const camera = cameraAt(from);
    const { duration } = animate(camera, { lookAt: O, ...props }, options);
    expect(fly(camera, duration + 5, () => expectAimed(camera, new Vector3())).turn).toBeLessThan(0.04);
    expectAsByHand(camera);
  });

  test('position and lookAt may be two tweens of a timeline, which bakes', () => {
    const [camera, baked] = [cameraAt(SIDE), cameraAt(SIDE)];
    const clipFor = (each: Object3D) =>
      timeline()
        .add(tween(each, { position: TOP }))
        .add(tween(each, { lookAt: O }), 0);
    play(clipFor(camera));
    expect(fly(camera, 600).turn).toBeLessThan(0.02);
    mixerFor(baked, toAnimationClip(clipFor(baked)))(600);
    expectNear(poseOf(baked), poseOf(camera), 1.5);
    expect(fly(camera, 400).turn).toBeLessThan(0.02);
    expectAsByHand(camera);
  });

  test('a timeline flies there and on with its aim held', () => {
    const camera = cameraAt(SIDE);
    const legs = [TOP, [-4, 3, 8]].map((position) => tween(camera, { position, lookAt: O }));
    play(timeline().add(legs[0]).add(legs[1]));
    expect(fly(camera, 2000, () => expectAimed(camera, new Vector3())).turn).toBeLessThan(0.03);
    expectAsByHand(camera);
  });

  test.each([
    [
      [0, 5, 10],
      [0, 5, -10],
    ],
    [TOP, SIDE],
  ])('a flight from %j to %j that starts off its aim has no jump', (from, position) => {
    const camera = cameraAt(from);
    camera.rotation.set(0, 0.5, 0);
    animate(camera, { position, lookAt: O });
    expect(fly(camera, 1000).turn).toBeLessThan(0.04);
    expectAsByHand(camera);
  });

  test.each([300, 400, 700])(
    'a flight over it levels out if another tween takes the position at %d ms',
    (time) => {
      const camera = cameraAt([0, 5, 10]);
      animate(camera, { position: [0, 5, -10], lookAt: O }, { duration: 2000 });
      clock.advance(2 * time);
      animate(camera, { position: [4, 3, time < 500 ? 4 : -4] }, { duration: 2000 - 2 * time });
      expect(fly(camera, 2000 - 2 * time).turn).toBeLessThan(0.06);
      expectAsByHand(camera);
    },
  );

  test('an object may look at its own child in a timeline', () => {
    const [camera, sight] = [cameraAt(SIDE), new Object3D()];
    camera.add(sight.translateZ(-3));
    play(timeline().add(tween(camera, { lookAt: sight })));
    fly(camera, 100);
    expectAimed(camera, new Vector3());
  });
});

describe('in a group with a scale of 0', () => {
  const ROUND = [3 * Math.cos(1), 0, -3 * Math.sin(1)];

  describe.each(['apart', 'in a timeline'])('played %s', (how) => {
    function run(from: number[], to: number[], props: (group: Group) => object): Object3D {
      const moon = new Object3D();
      const group = new Group().add(moon);
      moon.position.x = 3;
      group.position.set(1, 2, 3);
      group.scale.fromArray(from);
      const clips = [tween(group, { scale: to }), tween(moon, props(group))];
      if (how === 'apart') clips.forEach((clip) => play(clip));
      else play(timeline().add(clips[0]).add(clips[1], 0));
      for (let frame = 0; frame <= 10; frame++) {
        expect(poseOf(moon).every(Number.isFinite)).toBe(true);
        expect(moon.quaternion.length()).toBeCloseTo(1);
        clock.advance(100);
      }
      return moon;
    }

    test.each([
      [1, 0],
      [0, 1],
      [0.001, 1],
    ])('a moon keeps its orbit as the group goes from %d to %d', (from, to) => {
      const [first, last] = [from, to].map((size) => [size, size, size]);
      expectNear(run(first, last, (around) => ({ orbit: { around, azimuth: '+=1' } })).position, ROUND, 5);
    });

    test.each([[O], [[1, 0, 1]]])('lookAt aims rightly once the group has grown from %j', (flat) => {
      const moon = run(flat, [1, 1, 1], () => ({ lookAt: [4, 2, 9] }));
      expectNear(gazeOf(moon), [0, 0, 1]);
      run([1, 1, 1], flat, () => ({ lookAt: [4, 2, 9] }));
    });
  });
});
