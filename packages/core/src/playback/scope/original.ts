import type { BoundTrack } from '../../clip/track.js';
import { report } from '../batch.js';
import type { Conductor } from '../conductor.js';
import { writersOn } from '../ledger.js';
import { writeValue } from '../write.js';

/** Returns a function that puts back what a track's property held before it, unless a playback has it by then. */
export function saveOriginal(track: BoundTrack): () => void {
  // A track that waits its turn reads its start again, so what it found first is kept here.
  const { channel, original } = track;
  const restore = channel.save?.(track);
  return () => {
    if (writersOn(track).length) return;
    try {
      if (restore) restore();
      else if (channel.restore) channel.restore(track);
      else writeValue(track, original);
    } catch (error) {
      report(error);
    }
    (track.playhead as Conductor).cursor.clock.noteWrite();
  };
}
