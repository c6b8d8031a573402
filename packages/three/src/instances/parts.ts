import { Refresh } from '../scene/refresh.js';
import { arraysOf } from './arrays.js';
import type { Axes } from './axes.js';
import { keyOf } from './channel.js';
import type { Hold } from './losses.js';
import { type Instanced, type Prop, STATES, stateOf } from './props.js';

/** What is known of the tweens with `indices` on one state of a mesh. */
export class Parts {
  /** What the running and paused ones have now. */
  readonly holds = new Set<Hold>();
  readonly bounds: Refresh;
  /** For each instance that tweens have been made for, how their keys begin, and those keys. */
  readonly #instances = new Map<number, { stem: string; keys: Set<string> }>();
  readonly #mesh: Instanced;
  readonly #key: string;

  constructor(mesh: Instanced, prop: Prop) {
    this.#mesh = mesh;
    this.#key = keyOf(prop);
    this.bounds = new Refresh(() => arraysOf(mesh).dropBounds());
  }

  /** The key of some axes of one instance. An instance that reuses an id has keys of its own. */
  keyFor(index: number, axes: Axes): string {
    const stem = `${this.#key}.${index}.${arraysOf(this.#mesh).serialAt(index)}`;
    if (this.#instances.get(index)?.stem !== stem) this.#instances.set(index, { stem, keys: new Set() });
    const key = `${stem}.${axes}`;
    this.#instances.get(index)!.keys.add(key);
    return key;
  }

  /** The keys that have been given out for some of the instances. */
  keysOf(isWanted: (index: number) => boolean): string[] {
    return [...this.#instances].flatMap(([index, { keys }]) => (isWanted(index) ? [...keys] : []));
  }
}

const meshes = /* @__PURE__ */ new WeakMap<Instanced, Parts[]>();

export function partsOf(mesh: Instanced, prop: Prop): Parts {
  if (!meshes.has(mesh))
    meshes.set(
      mesh,
      STATES.map((state) => new Parts(mesh, state)),
    );
  return meshes.get(mesh)![stateOf(prop)];
}
