import { stagger } from '@ease/core';
import type * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { COUNT, doublesOf, pose, SCATTER } from '../../test/crowd.js';
import { RENDERERS } from '../../test/renderers.js';
import { stage } from '../../test/stage.js';
import { colorAt, difference } from '../../test/studio.js';
import * as tsl from '../tsl.js';

const { clock, animate, timed } = stage();
const animateInstances = timed(tsl.animateInstances, { clock });

describe.each(RENDERERS)('$name', ({ three, draw }) => {
  const crowd = () => new three.InstancedMesh(new three.BoxGeometry(), new three.MeshBasicMaterial(), COUNT);

  test.each([
    ['everything', SCATTER, { position: ['+=0', '+=2', 0], scale: 2, color: 'white' }],
    [
      'a scale from nothing',
      {
        scale: [
          [0, 0, 0],
          [2, 1, 1],
        ],
      },
      { rotation: { z: 2 } },
    ],
    ['a position, by one axis', { position: SCATTER.position }, { position: { y: 3 } }],
    ['a position, by two axes', { position: SCATTER.position }, { position: { x: 3, z: 1 } }],
    ['a shape, by one axis', { scale: 2, rotation: [1, 1, 0] }, { scale: { y: 0.3 }, rotation: { z: 2 } }],
    ['a position', { position: SCATTER.position }, { scale: 2, color: 'red' }],
  ])('an instance is lifted out of a tween of %s, and the rest go on', async (_, wave, lift) => {
    const [mesh, byHand] = [crowd(), crowd()];
    const doubles = doublesOf(mesh);
    animateInstances(mesh, wave, { duration: 2000 });
    animate(doubles, wave, { duration: 2000 });
    for (const step of [300, 400, 900, 900]) {
      clock.advance(step);
      pose(byHand, doubles);
      expect(difference(await draw(mesh), await draw(byHand))).toBeLessThan(8);
      if (step !== 300) continue;
      animateInstances(mesh, lift, { indices: [4] });
      animate(doubles[4], lift);
    }
  });

  test('a revert leaves the colour that a paused tween has given an instance', async () => {
    const mesh = new three.InstancedMesh(new three.PlaneGeometry(), new three.MeshBasicMaterial(), 1);
    const all = animateInstances(mesh, { color: 'red' }).seek(300);
    const one = animateInstances(mesh, { color: ['lime', 'lime'] }, { indices: [0] }).pause();
    await draw(mesh);
    all.revert();
    expect(colorAt(await draw(mesh), 0, 0)).toEqual([0, 255, 0]);
    one.stop();
  });

  test('a rotation that is set while the scale is animated shows at once', async () => {
    const mesh = new three.InstancedMesh(new three.PlaneGeometry(4, 0.5), new three.MeshBasicMaterial(), 1);
    const playback = animateInstances(mesh, { scale: 3 }).seek(500);
    await draw(mesh);
    mesh.setMatrixAt(0, new three.Matrix4().makeRotationZ(Math.PI / 2));
    mesh.instanceMatrix.needsUpdate = true;
    const pixels = await draw(mesh);
    expect([colorAt(pixels, 0, 3.5)[0], colorAt(pixels, 3.5, 0)[0]]).toEqual([255, 0]);
    playback.stop();
  });

  test('a BatchedMesh moves as instances do, with a hole among its ids', async () => {
    const byHand = crowd();
    const doubles = doublesOf(byHand);
    const batch = new three.BatchedMesh(COUNT + 3, 100, 100, new three.MeshBasicMaterial());
    const box = batch.addGeometry(byHand.geometry);
    for (const double of doubles) {
      double.color.set('white');
      batch.setMatrixAt(batch.addInstance(box), double.matrix);
    }
    batch.deleteInstance(0);
    await draw(batch);
    animateInstances(batch as unknown as THREE.InstancedMesh, SCATTER, { delay: stagger(40) });
    animate(doubles, SCATTER, { delay: stagger(40) });
    for (const step of [400, 400, 1000]) {
      clock.advance(step);
      pose(byHand, doubles);
      byHand.setMatrixAt(0, new three.Matrix4().setPosition(0, 0, 99));
      expect(difference(await draw(batch), await draw(byHand))).toBeLessThan(8);
      if (clock.active) {
        animateInstances(batch, { position: { x: 4 } }, { indices: [2] });
        animate(doubles[2], { position: { x: 4 } });
      }
    }
  });
});
