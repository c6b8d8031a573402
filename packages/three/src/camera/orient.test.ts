import { splinePath } from '@ease/core';
import * as THREE from 'three';
import { Object3D, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { expectNear, stage } from '../../test/stage.js';

const { animate } = stage();
const points = [
  [0, 0, 0],
  [1, 0.5, 0],
  [2, 0, 3],
  [9, 1, 4],
];
const vectors = points.map((each) => new Vector3(...each));
const joined = new THREE.CurvePath<Vector3>();
joined.add(new THREE.LineCurve3(new Vector3(-2, -1, 0), vectors[0]));
joined.add(new THREE.CubicBezierCurve3(...vectors));

const courses = [
  ['an Ease path', splinePath(points)],
  ['a CatmullRomCurve3', new THREE.CatmullRomCurve3(vectors)],
  ['a CubicBezierCurve3', new THREE.CubicBezierCurve3(...vectors)],
  ['a CurvePath', joined],
] as const;

test.each(courses)('an object follows %s at constant speed to its end', (_, position) => {
  const object = new Object3D();
  const playback = animate(object, { position });
  const places = Array.from({ length: 501 }, (_, i) => playback.seek(2 * i) && object.position.clone());
  const steps = places.slice(1).map((place, i) => place.distanceTo(places[i]));
  expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.003);
  expectNear(object.position, points[3]);
});

test.each(courses)('objects and cameras face along %s', (_, position) => {
  for (const object of [new Object3D(), new THREE.PerspectiveCamera()]) {
    const playback = animate(object, { position }, { orient: true });
    for (const time of [0, 400, 999]) {
      const before = playback.seek(time) && object.position.clone();
      const heading = playback.seek(time + 0.01) && object.position.clone().sub(before).normalize();
      expectNear(object.getWorldDirection(new Vector3()), heading, 2);
    }
  }
});

test('overshoot goes on along the end of an open curve, and round a closed one', () => {
  const [open, closed] = [new Vector3(), new THREE.Vector2()];
  const ease = (t: number) => 2.5 * t;
  animate(open, new THREE.LineCurve3(new Vector3(), new Vector3(4, 0, 0)), { ease }).seek(500);
  animate(closed, new THREE.EllipseCurve(), { ease }).seek(500);
  expectNear(open, [5, 0, 0]);
  expectNear(closed, [0, 1], 4);
});

test('a curve of no length holds still', () => {
  const object = new Object3D();
  animate(object, { position: new THREE.LineCurve3(vectors[1], vectors[1]) }, { orient: true }).seek(500);
  expectNear(object.position, points[1]);
  expect(object.quaternion.length()).toBeCloseTo(1);
});

test('a curve that was changed and measured again is followed as it now is', () => {
  const [place, curve] = [new Vector3(), new THREE.LineCurve3(new Vector3(), new Vector3(1, 0, 0))];
  animate(place, curve).finish();
  curve.v2.set(0, 8, 0);
  curve.updateArcLengths();
  animate(place, curve).seek(250);
  expectNear(place, [0, 2, 0]);
});

test('orient says what it needs', () => {
  const position = splinePath(points);
  for (const [target, props] of [
    [new Object3D(), { position: [1, 2, 3] }],
    [new Object3D(), { position, rotation: { y: 1 } }],
    [new Vector3(), position],
  ]) {
    expect(() => animate(target, props, { orient: true })).toThrow('orient needs');
  }
});

test.each([true, 'smooth'])("under a turned parent, orient: %s starts as three's lookAt would", (orient) => {
  const [object, byHand] = [new Object3D(), new Object3D()];
  const parent = new Object3D().add(object, byHand);
  parent.rotation.z = Math.PI / 2;
  animate(object, { position: new THREE.LineCurve3(vectors[0], vectors[2]) }, { orient }).seek(500);
  parent.updateMatrixWorld();
  byHand.lookAt(parent.localToWorld(vectors[2].clone()));
  expect(object.quaternion.angleTo(byHand.quaternion)).toBeLessThan(1e-6);
});

const knot = Array.from(
  { length: 7 },
  (_, i) => new Vector3(Math.cos(i) * 3, Math.sin(2 * i) * 2, Math.sin(i) * i),
);

test.each([
  ['an upright loop', new THREE.EllipseCurve(0, 0, 3, 3, -Math.PI / 2, 1.5 * Math.PI)],
  ['a loop in three dimensions', new THREE.CatmullRomCurve3(knot, true)],
])("orient: 'smooth' faces along %s with no flip, from lap to lap", (_, position) => {
  const object = new Object3D();
  const playback = animate(object, { position }, { orient: 'smooth', repeat: 1 });
  const turns = Array.from({ length: 2400 }, (_, i) => playback.seek(i / 2) && object.quaternion.clone());
  expect(Math.max(...turns.slice(1).map((turn, i) => turn.angleTo(turns[i])))).toBeLessThan(0.05);
  const before = playback.seek(333) && object.position.clone();
  const heading = playback.seek(333.01) && object.position.clone().sub(before).normalize();
  expectNear(object.getWorldDirection(new Vector3()), heading, 2);
});

test("at the top of a loop, orient: 'smooth' is upside down and orient: true is upright", () => {
  const position = new THREE.EllipseCurve(0, 0, 3, 3, -Math.PI / 2, 1.5 * Math.PI);
  for (const [orient, y] of [
    ['smooth', -1],
    [true, 1],
  ] as const) {
    const object = new Object3D();
    animate(object, { position }, { orient }).seek(500);
    expectNear(new Vector3(0, 1, 0).applyQuaternion(object.quaternion), [0, y, 0], 3);
  }
});

test('a curve in the plane moves x and y, and leaves z', () => {
  const object = new Object3D();
  object.position.z = 7;
  animate(object, { position: new THREE.EllipseCurve(0, 0, 2, 2) }).seek(250);
  expectNear(object.position, [0, 2, 7], 4);
});
