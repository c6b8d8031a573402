import type { Playhead } from '@ease/core/adapter';
import { type Axes, hasAxis } from './axes.js';

/** Some axes of one instance, and the playback that moves them. */
export interface Hold {
  readonly index: number;
  readonly axes: Axes;
  readonly playhead: Playhead;
}

/** What tweens with `indices` have taken from a tween of all instances. */
export class Losses {
  /** The axes that are lost, of each instance that has lost any. */
  readonly axes = new Map<number, Axes>();
  readonly #takers = new Map<number, (Playhead | undefined)[]>();

  add({ index, axes, playhead }: Hold): void {
    const takers = this.#takers.get(index) ?? [];
    for (let axis = 0; axis < 3; axis++) if (hasAxis(axes, axis)) takers[axis] = playhead;
    this.#takers.set(index, takers);
    this.axes.set(index, (this.axes.get(index) ?? 0) | axes);
  }

  /** Takes back all that one playback has taken. */
  regain(playhead: Playhead): void {
    for (const [index, takers] of this.#takers) {
      let axes = 0;
      for (let axis = 0; axis < 3; axis++) {
        if (takers[axis] === playhead) takers[axis] = undefined;
        if (takers[axis]) axes |= 1 << axis;
      }
      if (axes) this.axes.set(index, axes);
      else {
        this.axes.delete(index);
        this.#takers.delete(index);
      }
    }
  }
}
