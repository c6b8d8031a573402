import { DataTexture, FloatType, type InstancedMesh, RGBAFormat } from 'three';
import { WIDTH } from '../table.js';

/** For each instance, the four columns of its matrix and then its colour. */
export const TEXELS = 5;

/** A mesh's instance arrays as a texture, which every version of three binds alike and which takes no vertex buffer. */
export class OwnValues {
  texture: DataTexture = new DataTexture();
  hasColors = false;
  #copied: unknown[] = [];

  /** Copies the arrays, if they have been marked as changed. */
  follow({ instanceMatrix, instanceColor }: InstancedMesh): void {
    const present = [instanceMatrix, instanceMatrix.version, instanceColor, instanceColor?.version];
    if (present.every((each, i) => each === this.#copied[i])) return;
    this.#copied = present;
    this.hasColors = !!instanceColor;
    const { count, array } = instanceMatrix;
    const height = Math.ceil((TEXELS * count + 1) / WIDTH);
    if (this.texture.image.width !== WIDTH || this.texture.image.height !== height) {
      this.texture.dispose();
      this.texture = new DataTexture(
        new Float32Array(4 * WIDTH * height),
        WIDTH,
        height,
        RGBAFormat,
        FloatType,
      );
    }
    const data = this.texture.image.data as Float32Array;
    for (let i = 0, at = 0; i < count; i++, at += 4 * TEXELS) {
      for (let each = 0; each < 16; each++) data[at + each] = array[16 * i + each];
      for (let each = 0; instanceColor && each < 3; each++)
        data[at + 16 + each] = instanceColor.array[3 * i + each];
    }
    this.texture.needsUpdate = true;
  }
}
