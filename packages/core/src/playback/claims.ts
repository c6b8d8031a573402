import type { Schedule } from '../clip/clip.js';
import type { BoundTrack, Claim } from '../clip/track.js';
import { report } from './batch.js';
import { claim, type Overwrite, release, restore } from './ownership.js';
import { noteTargets } from './targets.js';
import { visitTween, writeTrack } from './write.js';

/**
 * When a playback reads its start values.
 *
 * - `direct`: all were read at the call.
 * - `pending`: some are batched, and wait for a microtask.
 * - `batched`: some are batched, and have been read.
 */
type Reading = 'direct' | 'pending' | 'batched';

/** Whether a playback has yet to claim anything, has claimed in this run, or has let go of all. */
type Term = 'unplayed' | 'holding' | 'over';

export const NO_TRACKS: readonly BoundTrack[] = [];

let wrote = false;

function writeIfOwned(track: BoundTrack, time: number): void {
  if (track.claim !== 'owned') return;
  wrote = true;
  writeTrack(track, time);
}

/** One playback's hold on its properties: taking them, writing those that it has, and letting go. */
export class Claims {
  readonly schedule: Schedule | undefined;
  readonly #overwrites: Overwrite;
  #tracks: readonly BoundTrack[];
  #reading: Reading;
  #term: Term = 'unplayed';
  #owned = 0;
  #waiting: Set<BoundTrack> | undefined;
  /** The tracks that `stopTweens` has put out of this run. */
  #stopped: Set<BoundTrack> | undefined;
  /** The autonomous tracks that the next write is to include. */
  #included: BoundTrack[] | undefined;

  constructor(tracks: readonly BoundTrack[], schedule: Schedule | undefined, overwrites: Overwrite) {
    this.#overwrites = overwrites;
    this.#tracks = tracks;
    this.schedule = schedule;
    this.#reading = tracks.some((track) => track.channel.batched) ? 'pending' : 'direct';
  }

  /** One for each property. A playback that starts in the lane has none until it leaves. */
  get tracks(): readonly BoundTrack[] {
    return this.#tracks;
  }

  get reading(): Reading {
    return this.#reading;
  }

  get isUnplayed(): boolean {
    return this.#term === 'unplayed';
  }

  get waiting(): Iterable<BoundTrack> {
    return this.#waiting ?? NO_TRACKS;
  }

  /** Whether it has no property, and none to come. */
  get hasLostAll(): boolean {
    const isToCome = (track: BoundTrack): boolean =>
      track.claim === 'unclaimed' && !this.#stopped?.has(track);
    return !this.#owned && !this.#waiting?.size && !this.#tracks.some(isToCome);
  }

  /** Takes the tracks of a playback that leaves the lane. */
  adopt(tracks: readonly BoundTrack[]): void {
    this.#tracks = tracks;
    this.#term = 'holding';
    for (const track of tracks) this.count(track, 'unclaimed');
  }

  /** The microtask of the batched reads has come. */
  endPending(): void {
    this.#reading = 'batched';
  }

  /** Fixes the batched starts of a playback that claims nothing as yet. */
  fixBatched(): void {
    for (const track of this.#tracks) {
      try {
        if (track.channel.batched) track.fix(track.read());
      } catch (error) {
        track.claim = 'dropped';
        report(error);
      }
    }
  }

  /**
   * Claims the properties that it does not own, for this clip time, and tells whether it lacked any. Without
   * `reclaims` it leaves those that it has lost. A function decides for each track that could be claimed.
   */
  claimAll(time: number, reclaims: boolean | ((track: BoundTrack) => boolean)): boolean {
    if (this.#term !== 'holding') noteTargets(this.#tracks, true);
    this.#term = 'holding';
    if (this.#owned === this.#tracks.length) return false;
    for (const track of this.#tracks) {
      const isDue =
        track.claim === 'unclaimed'
          ? !(track.channel.batched && this.#reading === 'pending')
          : track.claim === 'waiting' || (reclaims && track.claim !== 'owned' && track.claim !== 'dropped');
      if (!isDue || this.#stopped?.has(track)) continue;
      if (typeof reclaims === 'boolean' || reclaims(track)) claim(track, time, this.#overwrites);
    }
    return true;
  }

  /** Keeps count as a track's claim changes. */
  count(track: BoundTrack, before: Claim): void {
    this.#owned += +(track.claim === 'owned') - +(before === 'owned');
    if (track.claim === 'waiting') (this.#waiting ??= new Set()).add(track);
    else this.#waiting?.delete(track);
  }

  /**
   * Writes the values at `to`: those that may differ from the ones at `from`, or all if that is NaN. Tells
   * whether there were any. With `realTime`, native players are left to themselves.
   */
  write(from: number, to: number, realTime: boolean): boolean {
    wrote = false;
    if (this.schedule) this.schedule.visit(from, to, realTime, writeIfOwned);
    else visitTween(this.#tracks, from, to, realTime, writeIfOwned);
    for (const track of this.#included ?? NO_TRACKS) writeIfOwned(track, to);
    this.#included = undefined;
    return wrote;
  }

  /** Has the next write include a track that it would leave to its native player. Tells whether it is the first. */
  includeNext(track: BoundTrack): boolean {
    return (this.#included ??= []).push(track) === 1;
  }

  /** Tells its native players where it is. */
  follow(): void {
    for (const track of this.#tracks) if (track.claim === 'owned') track.channel.follow?.(track);
  }

  /** Puts a track out of this run, and leaves its property as it is at this clip time. */
  stopTrack(track: BoundTrack, time: number): void {
    (this.#stopped ??= new Set()).add(track);
    release(track, time);
  }

  releaseAll(time: number): void {
    if (this.#term === 'holding') {
      noteTargets(this.#tracks, false);
      this.#term = 'over';
    }
    this.#stopped = undefined;
    for (const track of this.#tracks) release(track, time);
  }

  restoreAll(): void {
    for (const track of this.#tracks) restore(track);
  }
}
