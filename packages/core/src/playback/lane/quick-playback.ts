import { FIELD } from '../../clip/binder.js';
import type { PlaybackState } from '../../clip/channel.js';
import type { Score } from '../../clip/clip.js';
import type { Timing } from '../../clip/timing.js';
import { BoundTrack } from '../../clip/track.js';
import { callbacksFor } from '../callbacks.js';
import { NO_TRACKS } from '../claims.js';
import { Conductor } from '../conductor.js';
import { Controls } from '../controls.js';
import { releaseWhole, setWriter } from '../ledger.js';
import { Status } from '../status.js';
import type { PlayOptions } from '../types.js';
import type { Lane, Rider } from './lane.js';
import { CELL, HEAD, type Page } from './pages.js';
import { fastLane, LaneRide } from './ride.js';
import { keyAt, type Site } from './store.js';

/** The row of a playback that has no tracks as yet. They are made from the row when it leaves. */
class QuickRide extends LaneRide {
  override leave(isEnding: boolean): void {
    const { row, conductor } = this;
    const { numbers, objects } = this.page!;
    const tracks: BoundTrack[] = [];
    const target = objects[row + HEAD] as object;
    const timing = objects[row + 2] as Timing;
    for (let cell = row + HEAD; cell < row + (objects[row + 3] as number); cell += CELL) {
      const key = keyAt(objects[cell + 1] as Site);
      const track = new BoundTrack(target, target, key, FIELD, timing, numbers[cell], numbers[cell + 2]);
      track.from = numbers[cell + 1];
      track.playhead = conductor;
      track.claim = isEnding ? 'released' : 'owned';
      track.wasOwned = true;
      tracks.push(track);
    }
    conductor.claims.adopt(tracks);
    releaseWhole(target);
    if (!isEnding) tracks.forEach(setWriter);
    super.leave(isEnding);
  }
}

/** A playback that is no more than a row of the lane, until something needs its parts. */
export class QuickPlayback extends Controls implements Rider {
  page: Page | undefined;
  row = -1;
  readonly serial: number;
  readonly #lane: Lane;
  readonly #overwrites: boolean;
  #conductor: Conductor | undefined;

  constructor(lane: Lane, serial: number, overwrites: boolean) {
    super();
    this.#overwrites = overwrites;
    this.#lane = lane;
    this.serial = serial;
  }

  get conductor(): Conductor {
    return this.#conductor ?? this.assemble({});
  }

  override get state(): PlaybackState {
    return this.#conductor?.state ?? 'running';
  }

  onLaneEnd(): void {
    this.conductor.arrive(true);
  }

  postpone(moment: number): void {
    this.#lane.postpone(this, moment);
  }

  leaveLane(): void {
    this.conductor.leaveLane();
  }

  /** Makes its parts, and gives them the row. */
  assemble(options: PlayOptions): Conductor {
    const { row } = this;
    const lane = this.#lane;
    const { numbers, objects } = this.page!;
    const timing = objects[row + 2] as Timing;
    const duration = numbers[row + 2];
    const score: Score = { tracks: NO_TRACKS, duration, timing, start: numbers[row + HEAD], lane: fastLane };
    const callbacks = callbacksFor(score, options, this);
    const conductor = new Conductor(score, lane.clock, new Status('running'), callbacks, this.#overwrites);
    const ride = new QuickRide(conductor, lane);
    lane.handOver(this, ride);
    conductor.serial = this.serial;
    conductor.cursor.run(lane.stamp - numbers[row]);
    conductor.cursor.board(ride, !callbacks);
    if (callbacks) lane.clock.roster.list(conductor);
    return (this.#conductor = conductor);
  }
}
