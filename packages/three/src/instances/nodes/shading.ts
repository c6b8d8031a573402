import {
  DataTexture,
  FloatType,
  type InstancedMesh,
  type Material,
  RGBAFormat,
  type Texture,
  Vector4,
} from 'three';
import {
  Fn,
  instanceIndex,
  int,
  normalLocal,
  positionLocal,
  positionPrevious,
  transformNormal,
  uniform,
  varyingProperty,
  vec4,
} from 'three/tsl';
import { Node as BaseNode } from 'three/webgpu';
import { type Buildable, buildWith } from '../../drawing/node-build.js';
import { overlay } from '../../drawing/overlay.js';
import { standInFor } from '../../drawing/stand-in.js';
import { is } from '../../values/numbers.js';
import { keepTwins, type Shading } from '../shading.js';
import type { Tables } from '../tables.js';
import { colorOf, matrixOf, type Node, type Source, texel } from './graph.js';
import { OwnValues, TEXELS } from './own-values.js';

/** As much of a NodeBuilder as is used here. */
interface Builder {
  readonly object: InstancedMesh;
  /** The method has had both names. */
  readonly stack: { add(node: object): void; addToStack?(node: object): void };
  hasGeometryAttribute(name: string): boolean;
  needsPreviousData?(): boolean;
}

/** What one mesh's twins read. It does not hold the mesh. */
interface Inputs {
  readonly sources: readonly Source[];
  readonly own: OwnValues;
  /** Goes up when the twins must be built again. */
  version: number;
}

let count = 0;

function sourcesOf({ textures }: Tables): Source[] {
  return textures.map((shown) => {
    // A node needs a texture even while its state rests, and nodes with the same one would share a binding.
    const blank: Texture = new DataTexture(new Float32Array(4), 1, 1, RGBAFormat, FloatType);
    blank.needsUpdate = true;
    return { texture: () => shown.value ?? blank, clocks: [0, 1, 2].map(() => uniform(new Vector4())) };
  });
}

/** Does what three's own instancing does, with the animated matrix and colour. It gives the new position. */
function placeNode(builder: Builder, { sources, own }: Inputs): Node {
  return Fn(() => {
    const ownTexel = (i: number): Node =>
      texel(() => own.texture, (int(instanceIndex) as Node).mul(int(TEXELS)).add(int(i)));
    const matrix = matrixOf(sources, [0, 1, 2, 3].map(ownTexel));
    const move = (point: Node): unknown => point.assign(matrix.mul(vec4(point, 1)).xyz);
    if (builder.needsPreviousData?.()) move(positionPrevious);
    move(positionLocal);
    if (builder.hasGeometryAttribute('normal')) normalLocal.assign(transformNormal(normalLocal, matrix));
    if (builder.object.instanceColor)
      varyingProperty('vec3', 'vInstanceColor').assign(colorOf(sources[3], ownTexel(4).xyz));
    return positionLocal;
  })();
}

/** A node like three's own, so that it too comes before a `positionNode`, or in older versions after. */
function addInstancing(builder: Builder, inputs: Inputs): void {
  const node = new BaseNode('void');
  node.setup = () => {
    positionLocal.assign(placeNode(builder, inputs));
    return null;
  };
  const { stack } = builder;
  if (stack.addToStack) stack.addToStack(node);
  else stack.add(node);
}

function twinOf(material: Buildable, inputs: Inputs, mesh: object): Material {
  const name = `instances ${count++}`;
  const own = {
    // A material with no node is not refreshed unless three sees a change in it.
    instancesNode: inputs.sources[0].clocks[0],
    get version() {
      return material.version + inputs.version;
    },
    customProgramCacheKey: () => `${material.customProgramCacheKey()} ${name} ${inputs.own.hasColors}`,
    get build() {
      return buildWith<[Builder]>(material.build, 'setupPosition', (_, setup, builder) => {
        // three reads this just where it would add its own node, and on finding nothing adds none.
        const undo = overlay(builder.object, 'instanceMatrix', () => {
          addInstancing(builder, inputs);
          return null;
        });
        try {
          return setup(builder);
        } finally {
          undo();
        }
      });
    },
  };
  return standInFor(material, own, mesh);
}

/** WebGPURenderer, which makes a node material of every material. */
export const NODES: Shading = {
  // The public `renderObject` comes before the renderer picks a shadow or override material.
  draw: { method: '_handleObjectFunction', mesh: 0, material: 1 },
  accepts: (material) =>
    !is(material, 'ShaderMaterial') && !(material as { vertexNode?: unknown }).vertexNode,
  twinsFor(mesh, tables) {
    const inputs: Inputs = { sources: sourcesOf(tables), own: new OwnValues(), version: 0 };
    const find = keepTwins(mesh, (material) => twinOf(material, inputs, mesh));
    mesh.addEventListener('dispose', () => {
      inputs.own.texture.dispose();
      for (const { texture } of inputs.sources) texture().dispose();
    });
    return (material) => {
      inputs.own.follow(mesh);
      // A shadow's material takes nodes from the mesh's own.
      inputs.version = [mesh.material]
        .flat()
        .reduce((sum, { version }) => sum + version, +inputs.own.hasColors);
      inputs.sources
        .flatMap(({ clocks }) => clocks)
        .forEach((node, i) => node.value.fromArray(tables.clocks, 4 * i));
      return find(material);
    };
  },
};
