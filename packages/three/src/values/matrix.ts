import { lerp } from '@ease/core';
import { refuse } from '@ease/core/adapter';
import type { Matrix4, Object3D, Quaternion, Vector3 } from 'three';
import { copyNumbers, is } from './numbers.js';
import { slerpInto } from './quaternion.js';

/** A matrix's parts. One that scales two axes to 0 has no rotation to tell. */
export interface Parts {
  position: number[];
  quaternion: number[] | undefined;
  scale: number[];
}

export function readMatrix(value: unknown, name: string): number[] {
  const elements = is(value, 'Matrix4') ? (value as Matrix4).elements : value;
  return copyNumbers(name, elements, 16) ?? refuse(name, elements, 'a Matrix4 or its 16 elements');
}

const cross = (a: number[], b: number[]): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Takes apart the matrix at `offset`. three's own `decompose` loses a scale of 0, where many motions start. */
export function decompose(elements: ArrayLike<number>, offset = 0): Parts {
  const column = (i: number): number[] => [
    elements[offset + i],
    elements[offset + i + 1],
    elements[offset + i + 2],
  ];
  const axes = [column(0), column(4), column(8)];
  const scale = axes.map((a) => Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]));
  const normal = cross(axes[1], axes[2]);
  if (normal[0] * axes[0][0] + normal[1] * axes[0][1] + normal[2] * axes[0][2] < 0) scale[0] *= -1;
  const flat = scale.indexOf(0);
  let quaternion: number[] | undefined;
  if (flat === scale.lastIndexOf(0)) {
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) axes[i][j] /= scale[i];
    if (flat >= 0) axes[flat] = cross(axes[(flat + 1) % 3], axes[(flat + 2) % 3]);
    const [x, y, z] = axes;
    // Each row is the quaternion times one of its own components. The largest is the most exact.
    const rows = [
      [1 + x[0] - y[1] - z[2], x[1] + y[0], x[2] + z[0], y[2] - z[1]],
      [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
      [x[2] + z[0], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
      [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
    ];
    let best = 3;
    for (let i = 0; i < 3; i++) if (rows[i][i] > rows[best][best]) best = i;
    quaternion = slerpInto(rows[best], rows[best], rows[best], 0);
  }
  return { position: column(12), quaternion, scale };
}

/** The position, rotation and scale that give an object this matrix. */
export function partsOf(object: Object3D, value: unknown, name: string): Parts {
  const elements = readMatrix(value, name);
  const { pivot } = object as { pivot?: Vector3 | null };
  const parts = decompose(elements);
  // three turns and scales about the pivot, which is the one point that `position` alone moves.
  if (pivot)
    parts.position = pivot
      .clone()
      .applyMatrix4(object.matrix.clone().fromArray(elements))
      .sub(pivot)
      .toArray();
  return parts;
}

/** Mixes position, rotation and scale apart. What they do not hold, a shear or a projection, mixes in a line. */
export function mixMatrices(scratch: Matrix4, from: number[], to: number[]): (t: number) => number[] {
  const a = decompose(from);
  const b = decompose(to);
  const start = a.quaternion ?? b.quaternion ?? [0, 0, 0, 1];
  const compose = (t: number): number[] => {
    const mix = (key: 'position' | 'scale'): Vector3 => {
      const [x, y, z] = a[key].map((each, i) => lerp(each, b[key][i], t));
      return { x, y, z } as Vector3;
    };
    const [_x, _y, _z, _w] = slerpInto([0, 0, 0, 0], start, b.quaternion ?? start, t);
    return scratch
      .compose(mix('position'), { _x, _y, _z, _w } as unknown as Quaternion, mix('scale'))
      .toArray();
  };
  const [first, last] = [from, to].map((end, t) => compose(t).map((each, i) => end[i] - each));
  return (t) => compose(t).map((each, i) => each + lerp(first[i], last[i], t));
}
