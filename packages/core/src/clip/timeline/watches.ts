import type { BoundTrack } from '../track.js';
import { touches, type Watch, type Watches } from '../watch.js';
import { descending, IntervalIndex } from './interval-index.js';
import type { PlacedWatch } from './layout.js';

/** The watches of a timeline. `heads` gives, for each track, the one that writes its property for the whole timeline. */
export function indexWatches(
  watches: readonly PlacedWatch[],
  heads: ReadonlyMap<BoundTrack, BoundTrack>,
): Watches {
  const index = new IntervalIndex(
    watches.map((watch) => ({ ...watch, tracks: watch.tracks.map((track) => heads.get(track)!) })),
    ({ end }) => end,
  );
  return {
    between(low, high) {
      const found: Watch[] = [];
      index.overlapping(
        low,
        high,
        descending((watch, from, to) => touches(watch, from, to) && found.push(watch)),
      );
      return found.reverse();
    },
    next: (time, direction) => index.next(time, direction),
  };
}
