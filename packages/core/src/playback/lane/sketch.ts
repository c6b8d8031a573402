import { FIELD } from '../../clip/binder.js';
import type { Timing } from '../../clip/timing.js';
import { BoundTrack } from '../../clip/track.js';
import type { Conductor } from '../conductor.js';
import { setWriter } from '../ledger.js';
import { CELL, HEAD } from './pages.js';
import { keyAt, type Site } from './store.js';

/** Enough to make the tracks of a playback that has none. Its starts and ends are in the numbers of its row. */
export interface Sketch {
  readonly target: object;
  readonly timing: Timing;
  /** One for each cell. */
  readonly sites: readonly Site[];
  readonly numbers: Float64Array;
  readonly row: number;
}

/** Gives a playback the tracks of a sketch: as the writers of their fields, or, once it has ended, as released. */
export function adoptSketch(conductor: Conductor, { target, timing, sites, numbers, row }: Sketch): void {
  const { hasEnded } = conductor.status;
  const tracks = sites.map((site, i) => {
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
    track.playhead = conductor;
    track.claim = hasEnded ? 'released' : 'owned';
    track.wasOwned = true;
    return track;
  });
  conductor.claims.adopt(tracks);
  if (!hasEnded) tracks.forEach(setWriter);
}
