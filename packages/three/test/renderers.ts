import * as THREE from 'three';
import * as GPU from 'three/webgpu';
import { picture, pixelsOf, renderer, SIZE } from './studio.js';

// Its WebGL back end builds the same node materials, and needs no graphics card.
export const nodeRenderer = new GPU.WebGPURenderer({ forceWebGL: true, alpha: false });
nodeRenderer.setSize(SIZE, SIZE);
nodeRenderer.shadowMap.enabled = true;
await nodeRenderer.init();

const camera = new GPU.OrthographicCamera(-5, 5, 5, -5, -20, 20);

const sceneOf = (three: typeof THREE, object: THREE.Object3D): THREE.Object3D =>
  'isScene' in object ? object : (object.parent ?? new three.Scene().add(object));

export async function nodePicture(object: THREE.Object3D): Promise<Uint8ClampedArray> {
  // This renderer refreshes some of its state only once an animation frame.
  await new Promise(requestAnimationFrame);
  nodeRenderer.render(sceneOf(GPU as never, object), camera);
  return pixelsOf(nodeRenderer.domElement);
}

/** Each renderer, with its classes: the oldest three has two sets. */
export const RENDERERS = [
  {
    name: 'WebGLRenderer',
    three: THREE,
    renderer,
    draw: async (object: THREE.Object3D) => picture(sceneOf(THREE, object)),
  },
  {
    name: 'WebGPURenderer',
    three: GPU as unknown as typeof THREE,
    renderer: nodeRenderer,
    draw: nodePicture,
  },
];
