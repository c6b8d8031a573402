import type { BoundTrack } from '../../clip/track.js';
import { flush } from '../batch.js';
import type { Conductor } from '../conductor.js';
import { writersOn } from '../ledger.js';
import { saveOriginal } from '../ownership.js';
import { writeTrack } from '../write.js';

// An endless tween lasts as long as its setup. What it interrupted was on its way, so that is no place to go back to.

/** For each endless track that has interrupted another: puts its property where it would be without it. */
const rests = /* @__PURE__ */ new WeakMap<BoundTrack, () => void>();

const conductorOf = (track: BoundTrack): Conductor => track.playhead as Conductor;
const isEndless = ({ cursor }: Conductor): boolean => cursor.duration === Infinity;

/** Shows a track that has let go as it is at a clip time, unless another has the property. */
function leaveAt(track: BoundTrack, time: number): void {
  if (writersOn(track).length) return;
  const { channel } = track;
  if (channel.follow) channel.follow(track);
  else writeTrack(track, time);
  channel.release?.(track, time);
  conductorOf(track).cursor.clock.noteWrite();
}

function restOf(track: BoundTrack): (() => void) | undefined {
  const conductor = conductorOf(track);
  const { end } = conductor.cursor;
  if (isEndless(conductor)) return rests.get(track) ?? saveOriginal(track);
  return conductor.state === 'running' ? () => leaveAt(track, end) : undefined;
}

/** Told of a track that takes a property. A loop that follows another starts where that one did, or it would creep. */
export function noteLoop(track: BoundTrack, displaced: readonly BoundTrack[]): void {
  const before = displaced.find(({ key }) => key === track.key);
  const rest = before && isEndless(conductorOf(track)) && !track.wasOwned && restOf(before);
  if (!rest) return;
  rests.set(track, rest);
  if (!isEndless(conductorOf(before))) return;
  rest();
  track.fix(track.read());
}

/** Ends a playback that would never end by itself, and puts back the properties that no other has taken. */
export function endIfEndless(conductor: Conductor): void {
  if (!isEndless(conductor)) return;
  const owned = conductor.claims.tracks.filter((track) => track.claim === 'owned');
  conductor.stop();
  for (const track of owned) (rests.get(track) ?? saveOriginal(track))();
  flush();
}
