import type { Playhead } from '../clip/channel.js';
import { SLACK } from '../clip/rhythm.js';
import type { BoundTrack, Claim } from '../clip/track.js';
import { report } from './batch.js';
import { writeTrack, writeValue } from './write.js';

/** A playback, as the owner of properties. */
export interface Owner extends Playhead {
  /** Its place in the order in which playbacks began to run. */
  readonly serial: number;
  readonly cursor: {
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

/** A playback that has an object to itself, and no tracks until it leaves the lane. */
type SoleOwner = Pick<Owner, 'leaveLane'>;

type Writers = Record<string, BoundTrack | undefined>;

/**
 * The track that writes each field of an object, or the playback that has the object to itself and no tracks as
 * yet. Users' objects carry nothing of ours.
 */
const writers = /* @__PURE__ */ new WeakMap<object, Writers | SoleOwner>();
// Records inherit no keys. Going through an empty prototype keeps them small, where a null one would not.
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);
const NOBODY: readonly BoundTrack[] = [];
const losers: Owner[] = [];

export const ownerOf = (track: BoundTrack): Owner => track.playhead as Owner;

const isWriters = (entry: Writers | SoleOwner): entry is Writers => Object.getPrototypeOf(entry) === NO_KEYS;

function writersOf(holder: object): Writers | undefined {
  const entry = writers.get(holder);
  if (!entry || isWriters(entry)) return entry;
  entry.leaveLane();
  return writers.get(holder) as Writers;
}

/** Whether nothing animates any field of an object. */
export function isFree(holder: object): boolean {
  const entry = writers.get(holder);
  return !entry || (isWriters(entry) && !Object.values(entry).some(Boolean));
}

/** Gives a free object to a playback that has no tracks. It is asked to leave the lane when that matters. */
export function holdWhole(holder: object, owner: SoleOwner): void {
  writers.set(holder, owner);
}

/** Ends such a hold, and makes these tracks the writers of their fields. */
export function splitHold(holder: object, tracks: readonly BoundTrack[]): void {
  if (!tracks.length) return void writers.delete(holder);
  const fields = Object.create(NO_KEYS) as Writers;
  for (const track of tracks) fields[track.key] = track;
  writers.set(holder, fields);
}

/** The tracks of other playbacks that write this track's property. */
export function writersOn(track: BoundTrack, fields = writersOf(track.holder)): readonly BoundTrack[] {
  const { key, channel, playhead } = track;
  if (!fields || !(fields[key] || channel.rivals)) return NOBODY;
  return [key, ...(channel.rivals ?? [])].flatMap((each) => {
    const other = fields[each];
    return other && other.playhead !== playhead ? other : [];
  });
}

function setClaim(track: BoundTrack, claim: Claim): void {
  const before = track.claim;
  track.claim = claim;
  ownerOf(track).onClaim(track, before);
}

/** Ends the wait of a track whose turn has not come. */
export function withdraw(track: BoundTrack): void {
  setClaim(track, 'withdrawn');
}

function lose(track: BoundTrack, claim: Claim): void {
  setClaim(track, claim);
  if (claim !== 'waiting') losers.push(ownerOf(track));
}

/** Gives up a property, leaving it as it is at this clip time. */
export function release(track: BoundTrack, time: number): void {
  setClaim(track, 'released');
  writersOf(track.holder)![track.key] = undefined;
  try {
    track.channel.release?.(track, time);
  } catch (error) {
    report(error);
  }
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
  ownerOf(track).leaveLane();
  const { time, rate, state, cursor } = ownerOf(track);
  const isStale = cursor.lag > 0;
  release(track, time);
  // A tween that has yet to begin starts later than the newcomer, and so will take over in its turn.
  lose(track, time < track.begin - SLACK || winsTie(track, newcomer) ? 'waiting' : 'released');
  if (isStale && !track.channel.follow) writeTrack(track, time);
  const velocity = state === 'running' && rate ? track.velocityAt(time, Math.sign(rate)) : undefined;
  return velocity && velocity * rate;
}

/** Makes a track the writer of its property. While it is delayed and another has the property, it waits. */
export function claim(track: BoundTrack, time: number): void {
  const { holder, key, channel } = track;
  let fields = writersOf(holder);
  const others = writersOn(track, fields);
  if (others.length && time < track.begin - SLACK) return lose(track, 'waiting');
  try {
    const { rate, cursor } = ownerOf(track);
    const waited = track.claim === 'waiting' || track.claim === 'withdrawn';
    let velocity: number | undefined;
    for (const other of others) {
      const its = displace(other, track);
      if (other.key === key) velocity = its;
    }
    // A track that has run before keeps the start that it had then.
    if (
      waited
        ? !track.wasOwned || cursor.reached < track.begin - SLACK
        : track.claim === 'unclaimed' && (others.length || channel.batched)
    )
      track.fix(track.read(), rate > 0 ? velocity && velocity / rate : undefined);
  } catch (error) {
    report(error);
    return lose(track, 'dropped');
  }
  if (!fields) writers.set(holder, (fields = Object.create(NO_KEYS) as Writers));
  const twin = fields[key];
  if (twin) {
    release(twin, time);
    lose(twin, 'dropped');
  }
  fields[key] = track;
  setClaim(track, 'owned');
  track.wasOwned = true;
  channel.follow?.(track);
}

/** Puts back what the property held before this track, unless another playback has it now. */
export function restore(track: BoundTrack): void {
  if (!track.wasOwned || track.claim === 'dropped' || writersOn(track).length) return;
  try {
    if (track.channel.restore) track.channel.restore(track);
    else writeValue(track, track.original);
  } catch (error) {
    report(error);
  }
}

/** Stops the playbacks that claims have left with nothing. It runs callbacks, so it waits until claims are done. */
export function stopLosers(): void {
  if (losers.length) for (const loser of losers.splice(0)) loser.stopIfEmpty();
}
