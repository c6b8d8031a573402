import { FIELD } from '../../clip/binder.js';
import type { Timing } from '../../clip/timing.js';
import { BoundTrack } from '../../clip/track.js';
import type { Conductor } from '../conductor.js';
import { setWriter } from '../ledger.js';
import { CELL, HEAD } from './pages.js';
import { keyAt, type Site } from './store.js';

/** Enough to make the tracks of a playback that has none. Its starts and ends are in the numbers of its row. */
interface Sketch {
  readonly target: object;
  readonly timing: Timing;
  /** One for each cell. */
  readonly sites: readonly Site[];
  readonly numbers: Float64Array;
  readonly row: number;
}

export function tracksOf({ target, timing, sites, numbers, row }: Sketch): BoundTrack[] {
  return sites.map((site, i) => {
    const cell = row + HEAD + CELL * i;
    const track = new BoundTrack(
      target,
      target,
      keyAt(site),
      FIELD,
      timing,
      numbers[cell],
      numbers[cell + 2],
    );
    track.from = numbers[cell + 1];
    return track;
  });
}

/** Gives a playback its tracks: as the writers of their fields, or, once it has ended, as released. */
export function adoptTracks(conductor: Conductor, tracks: readonly BoundTrack[]): void {
  const { hasEnded } = conductor.status;
  for (const track of tracks) {
    track.playhead = conductor;
    track.claim = hasEnded ? 'released' : 'owned';
    track.wasOwned = true;
    if (!hasEnded) setWriter(track);
  }
  conductor.claims.adopt(tracks);
}
