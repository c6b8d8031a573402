import { SLACK } from '../clip/rhythm.js';
import type { Callbacks } from './callbacks.js';
import type { Claims } from './claims.js';
import type { Cursor } from './cursor.js';

/** The clock time from its last step until a running playback needs another. It errs on the early side. */
export function restOf(cursor: Cursor, claims: Claims, callbacks: Callbacks | undefined): number {
  if (!cursor.rate && !callbacks?.needsFrames) return Infinity;
  if (cursor.isBusy || callbacks?.needsFrames) return 0;
  const { shown, direction } = cursor;
  const { realTime } = cursor.clock;
  const times = callbacks?.due(shown, direction, realTime) ?? [];
  if (!cursor.isRiding && !claims.schedule) {
    for (const track of claims.tracks)
      if (!(realTime && track.channel.autonomous)) times.push(direction < 0 ? track.end : track.start);
  }
  let distance = Math.abs(cursor.end - shown);
  for (const time of times)
    if (direction * (time - shown) >= -4 * SLACK) distance = Math.min(distance, Math.abs(time - shown));
  return (distance - 4 * SLACK) / Math.abs(cursor.rate);
}
