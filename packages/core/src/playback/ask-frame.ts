import type { Track } from '../clip/channel.js';
import type { BoundTrack } from '../clip/track.js';
import type { Conductor } from './conductor.js';

/** Has an autonomous track followed once more, in the next frame: for while its native player is not playing it. */
export function askFrame<Holder, Value>(track: Track<Holder, Value>): void {
  const conductor = track.playhead as Conductor;
  if (conductor.claims.includeNext(track as unknown as BoundTrack)) conductor.reschedule();
}
