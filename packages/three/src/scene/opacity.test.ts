import * as THREE from 'three';
import { expect, test } from 'vitest';
import { stage } from '../../test/stage.js';

const { clock, animate } = stage();
const meshOf = (material = new THREE.MeshBasicMaterial()) => new THREE.Mesh(undefined, material);

test('factors multiply down the tree, and follow objects that come and go', () => {
  const [inner, late] = [meshOf(new THREE.MeshBasicMaterial({ transparent: true, opacity: 0.8 })), meshOf()];
  const { material } = inner;
  const model = new THREE.Group().add(new THREE.Group().add(inner));
  animate([model, inner], { opacity: 0.5 }).finish();
  model.children[0].add(late);
  expect([inner.material.opacity, late.material.opacity, material.opacity]).toEqual([0.2, 0.5, 0.8]);
  inner.removeFromParent();
  expect(inner.material.opacity).toBe(0.4);
  animate(inner, { opacity: '+=0.5' }).finish();
  expect(inner.material).toBe(material);
});

test.each(['finish', 'revert'] as const)('after %s all is as it was', (ending) => {
  const mesh = meshOf();
  const fieldsOf = () =>
    [mesh, mesh.material].map((each) => ({ ...Object.getOwnPropertyDescriptors(each), _listeners: 0 }));
  const before = fieldsOf();
  animate(mesh, { opacity: [0, 1] })
    .seek(500)
    [ending]();
  expect(fieldsOf()).toEqual(before);
});

test('what the user sets meanwhile reaches the material, and holds afterwards', () => {
  const [first, second, third] = [0, 1, 2].map(() => new THREE.MeshBasicMaterial());
  const [mesh, listed] = [meshOf(first), new THREE.Mesh(undefined, [first, first])];
  const playback = animate([mesh, listed], { opacity: [0, 1] }).seek(500);
  const saved = mesh.material;
  mesh.material.wireframe = true;
  mesh.material = second;
  mesh.visible = false;
  listed.material[0] = third;
  listed.material[1] = saved;
  expect([mesh.material.opacity, listed.material[0].opacity]).toEqual([0.5, 0.5]);
  expect(mesh.clone().material).toBe(second);
  playback.finish();
  expect([first.wireframe, mesh.visible]).toEqual([true, false]);
  expect([mesh.material, ...listed.material].map(({ id }) => id)).toEqual([second.id, third.id, first.id]);
});

test('a list of materials that is copied during a fade is faded once by the next', () => {
  const mesh = new THREE.Mesh(undefined, [new THREE.MeshBasicMaterial()]);
  const playback = animate(mesh, { opacity: [0, 1] }).seek(500);
  const saved = [...mesh.material];
  playback.finish();
  mesh.material = saved;
  animate(mesh, { opacity: 0.5 }).finish();
  expect(mesh.material[0].opacity).toBe(0.5);
});

test('a tween of the material is one of the real material, by whichever way it is reached', () => {
  const mesh = meshOf(new THREE.MeshBasicMaterial({ transparent: true }));
  const { material } = mesh;
  const first = animate(material, { opacity: 0 });
  animate(mesh, { opacity: 0.5 }).finish();
  const second = animate(mesh, { material: { opacity: 0 } });
  animate(mesh.material, { opacity: 0 });
  clock.advance(500);
  expect([first.state, second.state, material.opacity, mesh.material.opacity]).toEqual([
    'stopped',
    'stopped',
    0.5,
    0.25,
  ]);
  clock.finishAll();
});

test('a field of that name is animated as ever, and a bad value is refused', () => {
  const label = Object.assign(meshOf(), { opacity: 1 });
  animate(label, { opacity: 0.5 }).finish();
  expect([label.opacity, label.material.opacity]).toEqual([0.5, 1]);
  expect(() => animate(meshOf(), { opacity: 'half' })).toThrow(/opacity must be a finite number/);
});

test('a shared material keeps nothing of a mesh that faded out and was dropped', async () => {
  const material = new THREE.MeshBasicMaterial();
  const references = (() => {
    const mesh = meshOf(material);
    animate(mesh, { opacity: 0 }).finish();
    return [new WeakRef(mesh), new WeakRef(mesh.material)];
  })();
  for (let i = 0; i < 6; i++)
    await new Promise((resolve) => setTimeout(resolve)).then(() => (globalThis as any).gc());
  expect([...references.map((each) => each.deref()?.type), material.type]).toEqual([
    undefined,
    undefined,
    'MeshBasicMaterial',
  ]);
});
