import { refuse } from '@ease/core/adapter';
import type { Euler, Quaternion } from 'three';
import { copyNumbers, type Numbers } from './numbers.js';

const WANTED = 'a Quaternion, an Euler or [x, y, z, w], of a length above 0';

/** The four numbers of a Quaternion, an Euler or an array, at unit length. `like` is any quaternion. */
export function readQuaternion(like: Quaternion, value: unknown, name: string): number[] {
  const given = (value as Euler | undefined)?.isEuler ? like.clone().setFromEuler(value as Euler) : value;
  const { x, y, z, w, isQuaternion } = (given ?? {}) as Quaternion;
  const q = isQuaternion ? [x, y, z, w] : (copyNumbers(name, given, 4) ?? refuse(name, given, WANTED));
  const squared = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3];
  if (Math.abs(squared - 1) < 2e-6) return q;
  const length = Math.hypot(...copyNumbers(name, q, 4)!) || refuse(name, value, WANTED);
  return q.map((each) => each / length);
}

/** Turns from `a` to `b` the short way at an even rate, and on past either end. `out` may be one of them. */
export function slerpInto<Out extends Numbers>(
  out: Out,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  t: number,
): Out {
  const dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  const angle = Math.acos(Math.min(1, Math.abs(dot)));
  // The weights need no division by sin(angle), as the sum is brought to unit length.
  const first = angle ? Math.sin((1 - t) * angle) : 1 - t;
  const second = (angle ? Math.sin(t * angle) : t) * (dot < 0 ? -1 : 1);
  let squared = 0;
  for (let i = 0; i < 4; i++) squared += (out[i] = first * a[i] + second * b[i]) ** 2;
  const length = Math.sqrt(squared) || 1;
  for (let i = 0; i < 4; i++) out[i] /= length;
  return out;
}

export function mixQuaternions(from: number[], to: number[]): (t: number) => number[] {
  return (t) => slerpInto(from.slice(), from, to, t);
}
