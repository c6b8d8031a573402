import { listTargets } from '../clip/fields.js';
import type { BoundTrack } from '../clip/track.js';
import { closeBatch, openBatch, runStarts } from './batch.js';
import type { Conductor } from './conductor.js';
import { tracksOn } from './ledger.js';
import { playheadsOf } from './targets.js';

/** Each playback's tracks by target, so that stopping its targets one by one reads them all once. */
const indices = /* @__PURE__ */ new WeakMap<Conductor, Map<object, BoundTrack[]>>();

function tracksThrough(target: object, conductor: Conductor): BoundTrack[] {
  let index = indices.get(conductor);
  if (!index) {
    indices.set(conductor, (index = new Map()));
    for (const track of conductor.claims.tracks)
      (index.get(track.target) ?? index.set(track.target, []).get(track.target)!).push(track);
  }
  return index.get(target) ?? [];
}

/**
 * Ends every tween of an object, or of each in a list: delayed and paused ones too, and those in timelines. The
 * values stay. A playback keeps its other targets, and stops once it has none.
 */
export function stopTweens(targets: object): void {
  const objects = listTargets(targets);
  runStarts();
  const tracks = objects.flatMap((target) => [
    ...tracksOn(target),
    ...playheadsOf(target).flatMap((playhead) => tracksThrough(target, playhead as Conductor)),
  ]);
  const conductors = new Set(tracks.map((track) => track.playhead as Conductor));
  openBatch();
  for (const conductor of conductors) conductor.catchUpToStop();
  for (const track of tracks) {
    const { claims, cursor, status } = track.playhead as Conductor;
    if (!status.hasEnded) claims.stopTrack(track, cursor.shown);
  }
  for (const conductor of conductors) {
    if (conductor.claims.hasLostAll) conductor.stop();
    conductor.reschedule();
  }
  closeBatch();
}
