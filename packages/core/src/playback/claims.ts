import type { Schedule } from '../clip/clip.js';
import type { BoundTrack } from '../clip/track.js';
import { report } from './batch.js';
import type { Scheduler } from './clock/scheduler.js';
import { claim, release, restore } from './ownership.js';
import { visitTween, writeTrack } from './write.js';

/**
 * When a playback reads its start values.
 *
 * - `direct`: all were read at the call.
 * - `pending`: some are batched, and wait for a microtask.
 * - `batched`: some are batched, and have been read.
 */
type Reading = 'direct' | 'pending' | 'batched';

let wrote = false;

function writeIfOwned(track: BoundTrack, time: number): void {
  if (track.claim !== 'owned') return;
  wrote = true;
  writeTrack(track, time);
}

/** One playback's hold on its properties: taking them, writing those that it has, and letting go. */
export class Claims {
  readonly schedule: Schedule | undefined;
  #tracks: readonly BoundTrack[];
  #reading: Reading;
  #ownsAll = false;
  /** How many tracks have been released or dropped since it last claimed. */
  #lost = 0;

  constructor(tracks: readonly BoundTrack[], schedule: Schedule | undefined) {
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

  /** Whether other playbacks have left it with nothing. */
  get hasLostAll(): boolean {
    return !this.#ownsAll && this.#lost >= this.#tracks.length;
  }

  /** Takes the tracks of a playback that leaves the lane. */
  adopt(tracks: readonly BoundTrack[]): void {
    this.#tracks = tracks;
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

  /** Claims every property that it does not own, for this clip time, and tells whether there were any. */
  claimAll(time: number, clock: Scheduler, reclaims = true): boolean {
    if (this.#ownsAll) return false;
    this.#ownsAll = true;
    this.#lost = 0;
    for (const track of this.#tracks) {
      if (track.claim === 'dropped' || (track.claim === 'released' && !reclaims)) this.noteLoss(track);
      else if (track.claim === 'unclaimed' && track.channel.batched && this.#reading === 'pending')
        this.#ownsAll = false;
      else if (track.claim !== 'owned') {
        if (track.claim === 'waiting') clock.waiting.delete(track);
        claim(track, time);
      }
    }
    return true;
  }

  /** One of its tracks has begun to wait, or been released or dropped. */
  noteLoss(track: BoundTrack): void {
    this.#ownsAll = false;
    if (track.claim !== 'waiting') this.#lost++;
  }

  /**
   * Writes the values at `to`: those that may differ from the ones at `from`, or all if that is NaN. Tells
   * whether there were any. With `realTime`, native players are left to themselves.
   */
  write(from: number, to: number, realTime: boolean): boolean {
    wrote = false;
    if (this.schedule) this.schedule.visit(from, to, realTime, writeIfOwned);
    else visitTween(this.#tracks, from, to, realTime, writeIfOwned);
    return wrote;
  }

  /** Tells its native players where it is. */
  follow(): void {
    for (const track of this.#tracks) if (track.claim === 'owned') track.channel.follow?.(track);
  }

  releaseAll(time: number): void {
    this.#ownsAll = false;
    this.#lost = 0;
    for (const track of this.#tracks) if (track.claim === 'owned') release(track, time);
  }

  restoreAll(): void {
    for (const track of this.#tracks) restore(track);
  }
}
