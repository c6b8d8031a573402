import type { Callbacks } from './callbacks.js';
import type { Claims } from './claims.js';
import type { Cursor } from './cursor.js';

/** The clock time from the last step until a running playback needs script again. */
export function restOf(cursor: Cursor, claims: Claims, callbacks: Callbacks | undefined): number {
  if (cursor.isBusy || callbacks?.needsFrames) return 0;
  const { shown, direction } = cursor;
  const times = callbacks?.crossings.due(shown, direction) ?? [];
  if (!cursor.isRiding && !claims.schedule) {
    for (const track of claims.tracks)
      if (!track.channel.autonomous) times.push(direction < 0 ? track.end : track.start);
  }
  let distance = Math.abs(cursor.end - shown);
  for (const time of times)
    if (direction * (time - shown) >= 0) distance = Math.min(distance, Math.abs(time - shown));
  return distance / Math.abs(cursor.rate) + (distance && cursor.lead);
}
