import type { DataTexture } from 'three';
import { COLOR_SPACES } from '../values/color.js';
import type { Axes } from './axes.js';
import { writeClock } from './clock.js';
import type { Plan } from './plan.js';
import { STATES, stateOf } from './props.js';
import { pack, type Packed } from './table.js';

/** The numbers that each state has in `clocks`. */
const CLOCK = 12;

/** What one mesh's shaders read. */
export class Tables {
  /**
   * For each state: (plays, rest, last play, flip), (period, duration, yoyo, colour space), and its texture's
   * (first record, stride, count, 1 for Euler angles).
   */
  readonly clocks: Float32Array = new Float32Array(STATES.length * CLOCK);
  /** Each state's texture, in the shape of a uniform. */
  readonly textures: { value: DataTexture | null }[] = STATES.map(() => ({ value: null }));
  readonly #packed = new Map<Plan, Packed & { leftOut: Map<number, Axes> }>();

  /** Sets what a state shows. The axes of instances in `except` are drawn from the instance arrays. */
  show(state: number, plan: Plan | undefined, elapsed: number, except: ReadonlyMap<number, Axes>): void {
    const { clocks } = this;
    const at = state * CLOCK;
    if (plan && !this.#packed.has(plan)) this.#packed.set(plan, { ...pack(plan), leftOut: new Map() });
    const packed = plan && this.#packed.get(plan);
    this.textures[state].value = packed?.texture ?? null;
    clocks[at + 10] = plan?.count ?? 0;
    if (!plan || !packed) return;
    writeClock(plan, elapsed, clocks, at);
    clocks[at + 7] = COLOR_SPACES.indexOf(plan.colorSpace);
    clocks[at + 8] = packed.first;
    clocks[at + 9] = packed.stride;
    clocks[at + 11] = +(plan.prop === 'rotation');

    const { texture, first, stride, leftOut } = packed;
    const mark = (index: number, axes: Axes): void => {
      (texture.image.data as Float32Array)[4 * (first + index * stride) + 2] = axes;
      texture.needsUpdate = true;
    };
    for (const index of leftOut.keys()) if (!except.has(index) && leftOut.delete(index)) mark(index, 0);
    for (const [index, axes] of except)
      if (leftOut.get(index) !== axes && leftOut.set(index, axes)) mark(index, axes);
  }

  /** Frees the textures of one plan, of a state's plans, or of all. Another draw would make them anew. */
  forget(which?: Plan | number): void {
    for (const [plan, { texture }] of this.#packed) {
      const state = stateOf(plan.prop);
      if (which !== undefined && which !== plan && which !== state) continue;
      this.#packed.delete(plan);
      if (this.textures[state].value === texture) this.textures[state].value = null;
      texture.dispose();
    }
  }
}
