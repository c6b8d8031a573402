import type { Playhead } from '@ease/core/adapter';
import { isSameList, type Value } from '../css/value.js';
import { isOnItsOwn } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import type { Moving } from './run.js';
import { originOf } from './timeline.js';

/** What a property does in real time. It lasts until a track, a rate or a still axis changes. */
export interface Movement {
  /** The playback whose time it is in. */
  readonly lead: Playhead;
  readonly moving: readonly Moving[];
  /** The values of the axes that do not move. */
  readonly still: readonly Value[];
  /** Whether all its axes must be sampled. */
  readonly isCurved: boolean;
  /** All that it was made from. */
  readonly sources: readonly unknown[];
}

/** A property's movement, if it has one: the one that it had before, as long as that is still right. */
export function movementOf(
  state: PropertyState,
  isCurved: boolean,
  before: Movement | undefined,
): Movement | undefined {
  const lead = state.tracks.find(isOnItsOwn)?.playhead;
  if (!lead) return undefined;
  const moving: Moving[] = [];
  const sources: unknown[] = [lead, isCurved];
  const still = state.tracks.map((track, axis) => {
    if (!isOnItsOwn(track)) {
      const value = state.valueNow(axis);
      sources.push(value);
      return value;
    }
    const playhead = track.playhead!;
    // To a microsecond, so that rounding errors do not pass for a change.
    const shift =
      playhead === lead ? 0 : Math.round((originOf(playhead) - originOf(lead)) * lead.rate * 1000) / 1000;
    const scale = lead.rate / playhead.rate;
    moving.push({ track, axis, scale, shift });
    sources.push(track.keyframes, scale, shift, track.channel.jumper?.direction);
    return 0;
  });
  return before && isSameList(before.sources, sources) ? before : { lead, moving, still, isCurved, sources };
}

/** Whether it is one tween that goes by its own keyframes and easings, and so needs no sampling. */
export function isPlain({ lead, moving, isCurved }: Movement): boolean {
  const { timing, start } = moving[0].track;
  return (
    !isCurved &&
    moving.every(
      ({ track }) =>
        track.playhead === lead &&
        track.timing === timing &&
        track.start === start &&
        !(track.channel.course ?? track.keyframes!.kick) &&
        track.locate(Infinity).track === track,
    )
  );
}
