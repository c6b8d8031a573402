import type { BoundTrack } from '../../clip/track.js';
import { WeakList } from '../../clip/weak-list.js';
import { saveOriginal } from '../ownership.js';

/** The way back to what a property held before a scope first changed it. */
export interface Original {
  /** Gone once it has been reverted. */
  restore?: () => void;
  revert(): void;
}

/** Something for each key of each holder. An object that nothing else holds needs none. */
export type ByProperty<Entry> = WeakMap<object, Map<string, Entry>>;

export const entriesOf = <Entry>(all: ByProperty<Entry>, holder: object): Map<string, Entry> =>
  all.get(holder) ?? all.set(holder, new Map()).get(holder)!;

/** The originals that all scopes keep of each property, oldest first. */
const histories: ByProperty<WeakList<Original>> = /* @__PURE__ */ new WeakMap();

export function originalOf(track: BoundTrack): Original {
  const byKey = entriesOf(histories, track.holder);
  const history = byKey.get(track.key) ?? byKey.set(track.key, new WeakList()).get(track.key)!;
  const original: Original = {
    restore: saveOriginal(track),
    revert() {
      const { restore } = original;
      if (!restore) return;
      // A later scope has found the property as this one had it, so its own way back now leads here.
      const kept = history.items.filter((each) => each.restore);
      const heir = kept[kept.indexOf(original) + 1];
      if (heir) heir.restore = restore;
      original.restore = undefined;
      restore();
    },
  };
  history.add(new WeakRef(original));
  return original;
}
