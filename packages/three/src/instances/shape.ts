import { decompose } from '../values/matrix.js';
import { anglesOfTurn, turnOfAngles } from './euler.js';

/** Writes the upper 3 × 3 of the matrix at `at`, for instance `i`. */
function compose({ quaternion, scale }: Shape, i: number, out: Float32Array, at: number): void {
  const x = quaternion[4 * i];
  const y = quaternion[4 * i + 1];
  const z = quaternion[4 * i + 2];
  const w = quaternion[4 * i + 3];
  const sx = scale[3 * i];
  const sy = scale[3 * i + 1];
  const sz = scale[3 * i + 2];
  out[at] = (1 - 2 * (y * y + z * z)) * sx;
  out[at + 1] = 2 * (x * y + w * z) * sx;
  out[at + 2] = 2 * (x * z - w * y) * sx;
  out[at + 4] = 2 * (x * y - w * z) * sy;
  out[at + 5] = (1 - 2 * (x * x + z * z)) * sy;
  out[at + 6] = 2 * (y * z + w * x) * sy;
  out[at + 8] = 2 * (x * z + w * y) * sz;
  out[at + 9] = 2 * (y * z - w * x) * sz;
  out[at + 10] = (1 - 2 * (x * x + y * y)) * sz;
}

function isSameBasis(a: ArrayLike<number>, at: number, b: ArrayLike<number>, bt: number): boolean {
  for (let i = 0; i < 11; i++) if (a[at + i] !== b[bt + i]) return false;
  return true;
}

const expected = /* @__PURE__ */ new Float32Array(16);

/**
 * Each instance's rotation and scale, which its matrix holds mixed together. They are kept for as long as they
 * give that matrix, since a matrix loses whole turns, and at a scale of 0 the whole rotation.
 */
export class Shape {
  readonly quaternion: Float32Array;
  readonly scale: Float32Array;
  /** The angles of each quaternion, with NaN for an x that is yet to be worked out. */
  readonly rotation: Float32Array;
  /** Counts the matrices that were set by others. */
  edition = 0;

  /** It starts with as much of `before` as it has room for. */
  constructor(capacity: number, before?: Shape) {
    this.quaternion = new Float32Array(4 * capacity);
    this.scale = new Float32Array(3 * capacity);
    this.rotation = new Float32Array(3 * capacity);
    for (let i = 0; i < capacity; i++) this.quaternion[4 * i + 3] = 1;
    if (!before) return;
    for (const prop of ['quaternion', 'scale', 'rotation'] as const)
      this[prop].set(before[prop].subarray(0, this[prop].length));
    this.edition = before.edition + 1;
  }

  /** Forgets how an instance was turned. */
  reset(i: number): void {
    this.quaternion.set([0, 0, 0, 1], 4 * i);
    this.rotation.fill(0, 3 * i, 3 * i + 3);
  }

  /** Takes apart those matrices, from one instance up to another, that others have set. */
  adopt(matrices: Float32Array, from: number, to: number): void {
    let parts;
    for (let i = from; i < to; i++) {
      compose(this, i, expected, 0);
      if (isSameBasis(expected, 0, matrices, 16 * i)) {
        parts = undefined;
        continue;
      }
      // Neighbours are often alike, and comparing costs far less than taking apart.
      if (!parts || !isSameBasis(matrices, 16 * i - 16, matrices, 16 * i))
        parts = decompose(matrices, 16 * i);
      for (let axis = 0; axis < 3; axis++) this.scale[3 * i + axis] = parts.scale[axis];
      for (let axis = 0; parts.quaternion && axis < 4; axis++)
        this.quaternion[4 * i + axis] = parts.quaternion[axis];
      this.rotation[3 * i] = NaN;
      this.edition++;
    }
  }

  /** Works out the angles that are not known. */
  findAngles(from: number, to: number): void {
    for (let i = from; i < to; i++)
      if (Number.isNaN(this.rotation[3 * i])) anglesOfTurn(this.quaternion, 4 * i, this.rotation, 3 * i);
  }

  /** Makes an instance's rotation agree with what was just written to one of its two forms. */
  follow(form: 'rotation' | 'quaternion', i: number): void {
    if (form === 'rotation') turnOfAngles(this.rotation, 3 * i, this.quaternion, 4 * i);
    else this.rotation[3 * i] = NaN;
  }

  write(matrices: Float32Array, i: number): void {
    compose(this, i, matrices, 16 * i);
  }
}
