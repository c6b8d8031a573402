import { easeInOutCubic, timeline } from '@ease/core';
import * as THREE from 'three';
import { Object3D, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { describe, expect, test } from 'vitest';
import { expectNear, mixerFor, stage } from '../../test/stage.js';
import { toAnimationClip } from '../index.js';

const { clock, animate, tween, play } = stage();
const gazeOf = (object: Object3D) => object.getWorldDirection(new Vector3());
const placeOf = (object: Object3D) => object.getWorldPosition(new Vector3());
const expectAimed = (object: Object3D, at: Vector3, digits = 6) =>
  expectNear(gazeOf(object), at.clone().sub(placeOf(object)).normalize(), digits);

function cameraAt(x: number, y: number, z: number): PerspectiveCamera {
  const camera = new PerspectiveCamera();
  camera.position.set(x, y, z);
  camera.lookAt(0, 0, 0);
  return camera;
}

function inTurnedParent<Child extends Object3D>(child: Child): Child {
  const parent = new Object3D().add(child);
  parent.position.set(1, 2, 3);
  parent.rotation.set(0.4, 1, Math.PI / 2);
  parent.scale.setScalar(2);
  return child;
}

describe('lookAt', () => {
  test.each([
    ['a camera', () => new PerspectiveCamera()],
    ['an object', () => new Object3D()],
    ['a light', () => new THREE.SpotLight()],
    ['a camera in a turned parent', () => inTurnedParent(new PerspectiveCamera())],
    ['a camera whose up is z', () => Object.assign(new PerspectiveCamera(), { up: new Vector3(0, 0, 1) })],
  ])("%s starts as it is, and ends as three's lookAt leaves it", (_, make) => {
    const [object, byHand] = [make(), make()];
    object.rotation.set(0.3, 0.2, 0.5);
    const start = object.quaternion.clone();
    const playback = animate(object, { lookAt: [3, -1, 2] });
    expect(playback.seek(1e-3) && object.quaternion.angleTo(start)).toBeLessThan(1e-4);
    byHand.lookAt(3, -1, 2);
    expect(playback.finish() && object.quaternion.angleTo(byHand.quaternion)).toBeLessThan(1e-6);
    expect(playback.revert() && object.quaternion).toEqual(
      expect.objectContaining({ x: start.x, w: start.w }),
    );
  });

  test('it turns to what is behind it evenly, with a level horizon', () => {
    const camera = cameraAt(0, 5, 10);
    const playback = animate(camera, { lookAt: [0.001, 0, 20] });
    for (const share of [0.25, 0.5, 0.75]) {
      playback.seek(1000 * share);
      expect(new Vector3(1, 0, 0).applyQuaternion(camera.quaternion).y).toBeCloseTo(0, 9);
      expect(Math.atan2(gazeOf(camera).x, -gazeOf(camera).z)).toBeCloseTo(share * Math.PI, 3);
    }
  });

  test('the aim holds while the position moves, in whichever order they are written', () => {
    for (const props of [
      { position: [10, 3, -4], lookAt: [0, 0, 0] },
      { lookAt: new Vector3(), position: [10, 3, -4] },
    ]) {
      const camera = cameraAt(0, 0, 10);
      animate(camera, props, { delay: 100 });
      for (let frame = 0; frame < 5; frame++) {
        clock.advance(230);
        expectAimed(camera, new Vector3());
      }
    }
  });

  test('it ends on an object that moves meanwhile, and on a vector as that was', () => {
    const [camera, other, ship, point] = [
      cameraAt(0, 0, 10),
      cameraAt(0, 0, 10),
      inTurnedParent(new Object3D()),
      new Vector3(1, 2, 3),
    ];
    animate(camera, { lookAt: ship });
    animate(other, { lookAt: point });
    animate(ship, { position: [4, 4, 0] });
    point.set(9, 9, 9);
    for (let frame = 0; frame < 4; frame++) clock.advance(250);
    expectAimed(camera, placeOf(ship));
    expectAimed(other, new Vector3(1, 2, 3));
  });

  test('after a delay it starts from the gaze then, wherever the camera has gone', () => {
    const camera = cameraAt(0, 0, 10);
    animate(camera, { position: [9, 0, 0] }, { duration: 400 });
    const playback = animate(camera, { lookAt: [0, 3, 0] }, { delay: 500 });
    for (const step of [450, 50.001]) {
      clock.advance(step);
      expectNear(gazeOf(camera), [0, 0, -1], 4);
    }
    playback.stop();
  });

  test.each([
    ['to straight above', [3, 3, 3], [0, 10, 0], [0, 0, 0]],
    ['to nearly above', [3, 3, 3], [-0.001, 10, 0], [0, 0, 0]],
    ['to above, from behind', [0, 3, -8], [0, 10, 0], [0, 0, 0]],
    ['to straight below', [3, -1, 3], [0, -10, 0], [0, 0, 0]],
    ['from straight above', [0, 10, 0], [5, 5, 0], [0, 0, 0]],
    ['from nearly above', [0, 10, 0.001], [-5, 5, -2], [0, 0, 0]],
    ['across a map', [0, 10, 0], [5, 10, 2], [5, 0, 2]],
  ])("a flight %s has no sudden spin, and ends as three's lookAt does", (_, from, position, lookAt) => {
    const camera = cameraAt(from[0], from[1], from[2]);
    animate(camera, { position, lookAt });
    for (let frame = 0; frame < 100; frame++) {
      const before = camera.quaternion.clone();
      clock.advance(10);
      expect(camera.quaternion.angleTo(before)).toBeLessThan(0.05);
      if (lookAt[0]) expectNear(camera.rotation, [-Math.PI / 2, 0, 0], 1);
      else expectAimed(camera, new Vector3(), 3);
    }
    const byHand = camera.clone();
    byHand.lookAt(new Vector3(...lookAt));
    expect(camera.quaternion.angleTo(byHand.quaternion)).toBeLessThan(1e-3);
  });

  test('a flight to above that loses its position ends with a level horizon', () => {
    const camera = cameraAt(3, 3, 3);
    animate(camera, { position: [0, 10, 0], lookAt: [0, 0, 0] });
    clock.advance(500);
    animate(camera, { position: [8, 3, 0] }, { duration: 300 });
    for (const step of [250, 250]) clock.advance(step);
    expectNear(camera.quaternion, cameraAt(8, 3, 0).quaternion);
  });

  test('keyframes pass through each spot', () => {
    const camera = cameraAt(0, 0, 10);
    const playback = animate(camera, { lookAt: [[1, 0, 0], new Vector3(0, 5, 0), null] });
    expectAimed(playback.seek(0) && camera, new Vector3(1, 0, 0));
    expectAimed(playback.seek(500) && camera, new Vector3(0, 5, 0));
    expectAimed(playback.finish() && camera, new Vector3());
  });
});

describe('orbit', () => {
  const around = new Vector3();
  const sphericalOf = (object: Object3D, centre = around) => {
    const { theta, phi, radius } = new THREE.Spherical().setFromVector3(placeOf(object).sub(centre));
    return [theta, phi, radius];
  };

  test('it stays on the sphere and faces the centre, in a turned parent too', () => {
    for (const camera of [cameraAt(0, 3, 4), inTurnedParent(cameraAt(0, 3, 4))]) {
      camera.lookAt(around);
      const [azimuth, polar, radius] = sphericalOf(camera);
      animate(camera, { orbit: { around, azimuth: '+=0.4', polar: 1, radius: 9 } }).seek(500);
      expectNear(sphericalOf(camera), [azimuth + 0.2, (polar + 1) / 2, (radius + 9) / 2]);
      expectAimed(camera, around);
    }
  });

  test('an absolute azimuth goes the short way, and a relative one or keyframes all the way', () => {
    for (const [azimuth, halfWay] of [
      [1.5 * Math.PI, -Math.PI / 4],
      [`+=${1.5 * Math.PI}`, 0.75 * Math.PI],
      [[0, 5], 2.5],
    ]) {
      const camera = cameraAt(0, 0, 5);
      animate(camera, { orbit: { around, azimuth } }).seek(500);
      expectNear(sphericalOf(camera), [halfWay, Math.PI / 2, 5]);
    }
  });

  test("its pole is the object's up, and it stops short of that", () => {
    const camera = cameraAt(5, 0, 0);
    camera.up.set(0, 0, 1);
    animate(camera, { orbit: { around, polar: -1 } }).finish();
    expectNear(camera.position, [0, 0, 5], 4);
    expectNear(gazeOf(camera), [0, 0, -1], 4);
  });

  test('it and position take over from each other with no jump', () => {
    const camera = cameraAt(0, 0, 5);
    const moves = [
      { position: [6, 0, 0] },
      { orbit: { around, azimuth: 3 } },
      { position: [0, 9, 0], quaternion: [0, 0, 0, 1] },
    ];
    const playbacks = moves.map((props) => {
      const before = [...camera.position, ...gazeOf(camera)];
      const playback = animate(camera, props);
      clock.advance(1e-4);
      expectNear([...camera.position, ...gazeOf(camera)], before, 4);
      clock.advance(400);
      return playback;
    });
    expect(playbacks.map(({ state }) => state)).toEqual(['stopped', 'stopped', 'running']);
    clock.finishAll();
  });

  test('beside live OrbitControls it follows their target, and they take the camera from where it ends', () => {
    const camera = cameraAt(0, 3, 4);
    const controls = Object.assign(new OrbitControls(camera, null), { enableDamping: true });
    const part = new Vector3(5, 1, 0);
    animate(camera, { orbit: { around: controls.target, azimuth: 1, radius: 2 } });
    animate(controls.target, part);
    for (let frame = 1; frame <= 5; frame++) {
      clock.advance(250);
      const written = [...camera.position, ...gazeOf(camera)];
      controls.update();
      expectNear([...camera.position, ...gazeOf(camera)], written);
      expect(controls.getDistance()).toBeCloseTo(5 - 0.75 * Math.min(frame, 4));
    }
    expectNear([controls.getAzimuthalAngle(), ...controls.target], [1, ...part]);
  });
});

describe('in a timeline', () => {
  function tour() {
    const [camera, ship] = [cameraAt(0, 2, 10), new Object3D()];
    const dock = new THREE.Group().add(ship);
    const scene = new THREE.Scene().add(camera, dock);
    ship.position.set(2, 0, 0);
    const clip = timeline()
      .add(tween(camera, { lookAt: [3, 0, 0] }))
      .add(tween(camera, { position: [-5, 1, 6] }))
      .add(tween(camera, { position: [0, 4, 8], lookAt: ship }, { ease: easeInOutCubic }))
      .add(tween(dock, { rotation: { y: 2 }, position: { y: 1 } }, { duration: 1800 }), '<')
      .add(tween(camera, { orbit: { around: ship, azimuth: '+=7', radius: 3 } }), 3000)
      .add(tween(camera, { position: { y: 9 }, rotation: { z: '+=1' } }))
      .add(tween(ship, { position: [0, 0, 5] }), '<');
    const pose = () => [
      ...camera.position,
      ...new Vector3(1, 2, 3).normalize().applyQuaternion(camera.quaternion),
    ];
    return { scene, camera, ship, clip, pose };
  }

  test('a seek gives what playing does, and there is no jump', () => {
    const { clip, pose, camera, ship } = tour();
    play(clip);
    for (let time = 250; time <= 5000; time += 250) {
      clock.advance(250);
      const sought = tour();
      const playback = play(sought.clip, { paused: true }).seek(5000).seek(time);
      expectNear(sought.pose(), pose(), 5);
      for (const step of [-1e-3, 1e-3]) expectNear(playback.seek(time + step) && sought.pose(), pose(), 3);
      if (time >= 3000 && time <= 4000) expectAimed(camera, placeOf(ship));
    }
  });

  test('it bakes', () => {
    const [mixed, eased] = [tour(), tour()];
    const seek = mixerFor(mixed.scene, toAnimationClip(mixed.clip));
    const playback = play(eased.clip, { paused: true });
    for (let time = 0; time <= 5000; time += 70) {
      seek(time);
      expectNear(mixed.pose(), playback.seek(time) && eased.pose(), 1.5);
    }
  });

  test('a cut to another place does not change the aim that came before it', () => {
    const camera = cameraAt(0, 0, 10);
    const cut = tween(camera, {
      position: [
        [9, 9, 9],
        [8, 8, 8],
      ],
    });
    play(
      timeline()
        .add(tween(camera, { position: [0, 0, 20], lookAt: [10, 0, 20] }))
        .add(cut),
    )
      .seek(1500)
      .stop();
    expectNear(gazeOf(camera), [1, 0, 0]);
  });
});

test('one tween of position and aim bakes', () => {
  const camera = cameraAt(0, 0, 10);
  const seek = mixerFor(camera, toAnimationClip(tween(camera, { position: [10, 0, 0], lookAt: [0, 0, 0] })));
  seek(300);
  expectAimed(camera, new Vector3(), 2);
});

test.each([
  [{ lookAt: [1, 2] }, /lookAt must be an Object3D, a Vector3 or \[x, y, z\]/],
  [{ lookAt: new Vector3(NaN) }, /lookAt.*NaN/],
  [{ lookAt: [1, 2, 3], rotation: { y: 1 } }, /lookAt and rotation/],
  [{ orbit: { around: [0, 0, 0] }, position: 1 }, /orbit and position/],
  [{ orbit: { azimuth: 1 } }, /orbit\.around/],
  [{ orbit: { around: [0, 0, 0], theta: 1 } }, /azimuth, polar, radius.*'theta'/],
  [{ orbit: { around: [0, 0, 0], radius: 'far' } }, /orbit\.radius/],
  [
    { orbit: { around: [0, 0, 0], radius: [1, 2, 3], polar: [1, 2, 1, 2] } },
    /orbit\.radius.*2 or 4 keyframes/,
  ],
  [{ orbit: 3 }, /orbit must be an object/],
])('%j is refused, and nothing is written', (props, message) => {
  const camera = cameraAt(0, 0, 5);
  expect(() => animate(camera, { fov: [10, 20], ...props })).toThrow(message);
  expect(camera.fov).toBe(50);
});
