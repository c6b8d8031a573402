import type { Playhead } from '../clip/channel.js';
import { SLACK } from '../clip/rhythm.js';
import type { BoundTrack, Claim } from '../clip/track.js';
import { warnOfTakeBack } from '../hints/take-back.js';
import { report } from './batch.js';
import { clearWriter, setWaiting, setWriter, waitersOn, writersOn } from './ledger.js';
import type { Run } from './scope/run.js';
import { writeTrack, writeValue } from './write.js';

/** Whether a playback has the last word over the others. Given a scope's run, it has over all but that run's. */
export type Overwrite = boolean | Run;

/** A playback, as the owner of properties. */
export interface Owner extends Playhead {
  /** Its place in the order in which playbacks began to run. */
  readonly serial: number;
  readonly status: { readonly run: Run | undefined };
  readonly cursor: {
    readonly clock: { noteWrite(): void };
    /** The clock time that has passed since it last wrote. */
    readonly lag: number;
    /** The latest clip time that it has gone back from. */
    readonly reached: number;
    /** The clock time at which it reaches a clip time that lies ahead; `Infinity` if it is not heading there. */
    reaches(time: number): number;
  };
  /** The claim of one of its tracks has changed. */
  onClaim(track: BoundTrack, before: Claim): void;
  /** Runs to the present if it would end or call something on the way. */
  passEvents(): void;
  /** Takes it out of the lane, and so gives it tracks if it had none. */
  leaveLane(): void;
  /** Stops it, if it has lost all its tracks. */
  stopIfEmpty(): void;
}

const losers = /* @__PURE__ */ new Set<Owner>();

export const ownerOf = (track: BoundTrack): Owner => track.playhead as Owner;

function isOverwritten(track: BoundTrack, by: Overwrite): boolean {
  const { run } = ownerOf(track).status;
  return typeof by === 'boolean' ? by : by !== run && !(run && by.isBeside?.(run));
}

function setClaim(track: BoundTrack, claim: Claim): void {
  const before = track.claim;
  track.claim = claim;
  if ((claim === 'waiting') !== (before === 'waiting')) setWaiting(track, claim === 'waiting');
  ownerOf(track).onClaim(track, before);
}

/** Lets go of a property, leaving it as it is at this clip time, or of a turn that has not come. */
export function release(track: BoundTrack, time: number): void {
  if (track.claim === 'waiting') return setClaim(track, 'withdrawn');
  if (track.claim !== 'owned') return;
  setClaim(track, 'released');
  clearWriter(track);
  try {
    track.channel.release?.(track, time);
  } catch (error) {
    report(error);
  }
}

function drop(track: BoundTrack, time: number): void {
  release(track, time);
  setClaim(track, 'dropped');
  losers.add(ownerOf(track));
}

/** Of two tracks whose delays end together, the one that was played later counts as starting later. */
function winsTie(track: BoundTrack, newcomer: BoundTrack): boolean {
  const lead = ownerOf(track).cursor.reaches(track.begin) - ownerOf(newcomer).cursor.reaches(newcomer.begin);
  return (
    newcomer.claim === 'waiting' &&
    Math.abs(lead) <= SLACK &&
    ownerOf(track).serial > ownerOf(newcomer).serial
  );
}

/** Takes a track off its property at the present moment, and returns the velocity that it had. */
function displace(track: BoundTrack, newcomer: BoundTrack): number | undefined {
  const owner = ownerOf(track);
  owner.leaveLane();
  const { time, rate, state, cursor } = owner;
  release(track, time);
  // A tween that has yet to begin starts later than the newcomer, and so will take over in its turn.
  if (time < track.begin - SLACK || winsTie(track, newcomer)) setClaim(track, 'waiting');
  else losers.add(owner);
  if (cursor.lag && !track.channel.follow) writeTrack(track, time);
  const velocity = state === 'running' && rate ? track.velocityAt(time, Math.sign(rate)) : undefined;
  return velocity && velocity * rate;
}

/** Whether a track that is claimed now reads its start again. One that has run keeps the start that it had then. */
function startsAnew(track: BoundTrack, isContested: boolean): boolean {
  if (track.claim === 'unclaimed') return isContested || !!track.channel.batched;
  const hasRun = track.wasOwned && ownerOf(track).cursor.reached >= track.begin - SLACK;
  return track.claim !== 'released' && !hasRun;
}

/**
 * Makes a track the writer of its property. While it is delayed and another has the property, it waits. It
 * never waits for those that it `overwrites`, and leaves none of them waiting.
 */
export function claim(track: BoundTrack, time: number, overwrites: Overwrite = false): void {
  const { key, playhead } = track;
  const writers = writersOn(track);
  const others = writers.length ? writers.filter((other) => other.playhead !== playhead) : writers;
  const isDelayed = time < track.begin - SLACK;
  if (isDelayed && !others.every((other) => isOverwritten(other, overwrites)))
    return setClaim(track, 'waiting');
  try {
    const { rate } = ownerOf(track);
    let velocity: number | undefined;
    for (const other of others) {
      const its = displace(other, track);
      if (other.key === key && rate > 0 && !isDelayed) velocity = its && its / rate;
    }
    if (overwrites) withdrawOthers(track, overwrites);
    if (startsAnew(track, others.length > 0)) track.fix(track.read(), velocity);
  } catch (error) {
    report(error);
    return drop(track, time);
  }
  for (const twin of writers) if (twin.playhead === playhead && twin.key === key) drop(twin, time);
  warnOfTakeBack(track);
  ownerOf(track).status.run?.scope.noteStart(track, others);
  setWriter(track);
  track.wasOwned = true;
  setClaim(track, 'owned');
  track.channel.follow?.(track);
}

function withdrawOthers(track: BoundTrack, overwrites: Overwrite): void {
  for (const other of waitersOn(track)) {
    if (other.playhead === track.playhead || !isOverwritten(other, overwrites)) continue;
    setClaim(other, 'withdrawn');
    losers.add(ownerOf(other));
  }
}

/**
 * Returns a function that puts back what the property held before this track, unless another playback has it by
 * then. It keeps what the track has found so far, as one that waits its turn reads its start again.
 */
export function saveOriginal(track: BoundTrack): () => void {
  const { channel, original } = track;
  const saved = channel.save?.(track);
  return () => {
    if (writersOn(track).length) return;
    try {
      if (saved) saved();
      else if (channel.restore) channel.restore(track);
      else writeValue(track, original);
    } catch (error) {
      report(error);
    }
    ownerOf(track).cursor.clock.noteWrite();
  };
}

/** Puts that back now, if the track has ever had the property. */
export function restore(track: BoundTrack): void {
  if (track.wasOwned && track.claim !== 'dropped') saveOriginal(track)();
}

/** Stops the playbacks that claims have left with nothing. It runs callbacks, so it waits until claims are done. */
export function stopLosers(): void {
  if (!losers.size) return;
  const all = [...losers];
  losers.clear();
  for (const loser of all) loser.stopIfEmpty();
}
