import { linear, play } from '@ease/core';
import * as ease from '@ease/three';
import { easingNode, type ToleranceOptions } from '@ease/three/tsl';
import { Color, InstancedMesh, Matrix4, Mesh, MeshBasicMaterial, Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';

const SECOND = { duration: 1000, ease: linear };

test('animate and tween', () => {
  const mesh = new Mesh(undefined, new MeshBasicMaterial({ color: 'black' }));
  const colorSpace: ease.ColorSpace = 'srgb-linear';
  const timing: ease.TweenOptions = { ...SECOND, colorSpace, orient: false };
  const options: ease.AnimateOptions = { ...timing, paused: true };
  const props: ease.Props<typeof mesh> = {
    position: [2, 4, 6],
    rotation: { y: 1 },
    material: { color: 'white' },
  };
  ease.animate(mesh, props, options).seek(500);
  play(ease.tween(mesh.scale, 3, timing), { paused: true }).seek(500);
  expect([...mesh.position, mesh.rotation.y, mesh.material.color.r, mesh.scale.x]).toEqual([
    1, 2, 3, 0.5, 0.5, 2,
  ]);
});

test('instances', () => {
  const mesh = new InstancedMesh(undefined, new MeshBasicMaterial(), 2);
  const props: ease.InstanceProps = { position: (index) => [4 * index, 0, 0], color: 'red' };
  const timing: ease.TweenInstancesOptions = { ...SECOND, colorSpace: 'oklab' };
  const options: ease.AnimateInstancesOptions = { ...timing, paused: true };
  ease.animateInstances(mesh, props, options).seek(500).stop();
  play(ease.tweenInstances(mesh, { scale: 3 }, timing)).finish();
  const matrix = new Matrix4();
  mesh.getMatrixAt(1, matrix);
  expect([matrix.elements[12], matrix.elements[0]]).toEqual([2, 3]);
});

test('the mixes', () => {
  const half = ease.slerp(new Quaternion(), new Quaternion(0, 1, 0, 0), 0.5, new Quaternion());
  const grey = ease.lerpColor(new Color(0, 0, 0), new Color(1, 1, 1), 0.5, new Color(), 'srgb-linear');
  const middle = ease.lerpVector3(new Vector3(), new Vector3(2, 0, 0), 0.5, new Vector3());
  expect([half.y, grey.g, middle.x]).toEqual([expect.closeTo(Math.SQRT1_2), 0.5, 1]);
});

test('the exporters', () => {
  const root = new Mesh();
  const rough: ease.ToleranceOptions = { tolerance: 0.01 } satisfies ToleranceOptions;
  const options: ease.AnimationClipOptions = { ...rough, name: 'slide', root };
  const { name, duration, tracks } = ease.toAnimationClip(
    ease.tween(root.position, { x: 2 }, SECOND),
    options,
  );
  expect([name, duration, [...tracks[0].values]]).toEqual(['slide', 1, [0, 0, 0, 2, 0, 0]]);
  expect(ease.toGLSL('ease', 'slide', rough)).toContain('float slide(float t)');
  expect(easingNode('ease', rough)(0.5).isNode).toBe(true);
});
