import { SLACK } from '../clip/rhythm.js';
import type { BoundTrack } from '../clip/track.js';
import { checkNumber } from '../input/check.js';

export function writeValue(track: BoundTrack, value: unknown): void {
  const { channel } = track;
  if (channel.write) channel.write(track, value);
  else ((channel.buffer ?? track.holder) as Record<string, unknown>)[track.key] = value;
  channel.changed?.();
}

/** Writes one track of any kind. */
export function writeTrack(track: BoundTrack, time: number): void {
  if (track.channel.follow) return track.channel.follow(track);
  const { track: current, elapsed } = track.locate(time);
  const value = current.valueAfter(elapsed);
  if (typeof value === 'number') checkNumber(current.key, value);
  writeValue(current, value);
}

/** Visits the tracks of one tween whose values may differ between two clip times, or all if `from` is NaN. */
export function visitTween(
  tracks: readonly BoundTrack[],
  from: number,
  to: number,
  realTime: boolean,
  visitor: (track: BoundTrack, time: number) => void,
): void {
  for (const track of tracks) {
    if (realTime && track.channel.autonomous) continue;
    if (!(Math.max(from, to) < track.start - SLACK || Math.min(from, to) > track.end + SLACK))
      visitor(track, to);
  }
}
