import { FIELD } from '../../clip/binder.js';
import type { Timing } from '../../clip/timing.js';
import { BoundTrack } from '../../clip/track.js';
import type { Conductor } from '../conductor.js';
import { setWriter } from '../ledger.js';
import { CELL, HEAD, type Seat } from './pages.js';
import { keyAt, type Site } from './store.js';

/** All that a playback with no tracks has in its row: enough to make them, for a replay or a `revert`. */
export interface Sketch {
  readonly target: object;
  readonly timing: Timing;
  readonly delay: number;
  /** For each prop in turn: its site, its start and its end. */
  readonly props: readonly Site[];
}

export function sketchOf({ page, row }: Seat): Sketch {
  const { numbers, objects } = page!;
  const first = row + HEAD;
  // A slice has no spare capacity. Each cell's site moves to the front, to make room for its two numbers.
  const props = objects.slice(first, row + (objects[row + 3] as number)) as Site[];
  for (let i = 0; i < props.length; i += CELL) {
    props[i] = props[i + 1];
    props[i + 1] = numbers[first + i + 1];
    props[i + 2] = numbers[first + i + 2];
  }
  return {
    target: objects[first] as object,
    timing: objects[row + 2] as Timing,
    delay: numbers[first],
    props,
  };
}

/** Gives a playback the tracks of a sketch: as the writers of their fields, or, once it has ended, as released. */
export function adoptSketch(conductor: Conductor, { target, timing, delay, props }: Sketch): void {
  const { hasEnded } = conductor.status;
  const tracks: BoundTrack[] = [];
  for (let i = 0; i < props.length; i += CELL) {
    const track = new BoundTrack(
      target,
      target,
      keyAt(props[i]),
      FIELD,
      timing,
      delay,
      props[i + 2] as number,
    );
    track.from = props[i + 1] as number;
    track.playhead = conductor;
    track.claim = hasEnded ? 'released' : 'owned';
    track.wasOwned = true;
    tracks.push(track);
  }
  conductor.claims.adopt(tracks);
  if (!hasEnded) tracks.forEach(setWriter);
}
