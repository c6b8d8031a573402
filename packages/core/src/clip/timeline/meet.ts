import { fixStarts } from '../clip.js';
import type { BoundTrack } from '../track.js';
import type { Sequence, Turn } from './sequence.js';

/** Shows the channels that ask for it the way to a timeline's other tracks. */
export function introduce(turns: readonly Turn[], sequences: readonly Sequence[]): void {
  const askers = turns.filter(({ track }) => !!track.channel.meet);
  if (!askers.length) return;
  const heads = new Map<object, BoundTrack[]>();
  for (const { head } of sequences)
    (heads.get(head.holder) ?? heads.set(head.holder, []).get(head.holder)!).push(head);
  const asked = new Set<object>();
  const tracksOn = (holder: object): BoundTrack[] => {
    const tracks = heads.get(holder) ?? [];
    // One start may depend on another that comes later in the timeline's order.
    if (!asked.has(holder) && asked.add(holder)) fixStarts(tracks.filter((track) => !track.playhead));
    return tracks;
  };
  for (const { track } of askers) track.channel.meet!(tracksOn);
}
