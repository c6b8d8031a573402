import type { Playhead } from '../clip/channel.js';
import type { BoundTrack } from '../clip/track.js';
import { WeakList } from '../clip/weak-list.js';

// The ledger finds a track by its holder, once it has claimed. These are the ways to the rest from a target.

/** The playbacks that reach into each target, to an object inside it. Most targets have one. */
const reaching = /* @__PURE__ */ new WeakMap<object, Playhead | Set<Playhead>>();
/** The playbacks that started paused. Their user may have dropped them, so they are held weakly. */
const unplayed = /* @__PURE__ */ new WeakMap<object, WeakList<Playhead>>();

/** Notes that the playback of these tracks has begun or ceased to hold them. */
export function noteTargets(tracks: readonly BoundTrack[], isHolding: boolean): void {
  let last: object | undefined;
  for (const { target, holder, playhead } of tracks) {
    if (target === holder || target === last) continue;
    const entry = reaching.get((last = target));
    if (entry instanceof Set) entry[isHolding ? 'add' : 'delete'](playhead!);
    else if (isHolding)
      reaching.set(target, entry && entry !== playhead ? new Set([entry, playhead!]) : playhead!);
    else if (entry === playhead) reaching.delete(target);
  }
}

export function noteUnplayed(tracks: readonly BoundTrack[], playhead: Playhead): void {
  const reference = new WeakRef(playhead);
  for (const target of new Set(tracks.map((track) => track.target)))
    (unplayed.get(target) ?? unplayed.set(target, new WeakList()).get(target)!).add(reference);
}

/** The playbacks that may animate a target, beside those that hold its own fields. Some may have ended. */
export function playheadsOf(target: object): Playhead[] {
  const entry = reaching.get(target);
  return [...(entry instanceof Set ? entry : entry ? [entry] : []), ...(unplayed.get(target)?.items ?? [])];
}
