import type { BoundTrack } from '../../clip/track.js';
import { WeakList } from '../../clip/weak-list.js';
import { saveOriginal } from '../ownership.js';

/** Something for each key of each holder. An object that nothing else holds needs none. */
export type ByProperty<Entry> = WeakMap<object, Map<string, Entry>>;

export const entriesOf = <Entry>(all: ByProperty<Entry>, holder: object): Map<string, Entry> =>
  all.get(holder) ?? all.set(holder, new Map()).get(holder)!;

/** The originals that all scopes keep of each property, oldest first. */
const histories: ByProperty<WeakList<Original>> = /* @__PURE__ */ new WeakMap();

/** The way back to what a property held before a scope first changed it. */
export class Original {
  readonly #history: WeakList<Original>;
  #restore: (() => void) | undefined;

  constructor(track: BoundTrack) {
    const byKey = entriesOf(histories, track.holder);
    this.#history = byKey.get(track.key) ?? new WeakList();
    this.#restore = saveOriginal(track);
    byKey.set(track.key, this.#history);
    this.#history.add(new WeakRef(this));
  }

  get isKept(): boolean {
    return !!this.#restore;
  }

  /** A later scope has found the property as this one had it, so its own way back now leads here. */
  revert(): void {
    const restore = this.#restore;
    if (!restore) return;
    const kept = this.#history.items.filter((original) => original.isKept);
    const heir = kept[kept.indexOf(this) + 1];
    if (heir) heir.#restore = restore;
    this.#restore = undefined;
    restore();
  }
}
