import type { Channel } from '../../clip/channel.js';
import type { FastLane } from '../../clip/clip.js';
import type { BoundTrack } from '../../clip/track.js';
import type { Board, Conductor } from '../conductor.js';
import type { Ride } from '../cursor.js';
import { type Lane, laneOf, type Rider, setCell } from './lane.js';
import type { Page, Seat } from './pages.js';
import { siteOf } from './store.js';

/** A row of the lane, and the playback that it stands for. */
export class LaneRide implements Ride, Rider {
  page: Page | undefined;
  row = -1;
  readonly conductor: Conductor;
  readonly #lane: Lane;

  constructor(conductor: Conductor, lane: Lane) {
    this.conductor = conductor;
    this.#lane = lane;
  }

  get serial(): number {
    return this.conductor.serial;
  }

  get time(): number {
    return this.page!.numbers[this.row];
  }

  get stamp(): number {
    return this.#lane.stamp;
  }

  get isBusy(): boolean {
    return !this.#lane.rest;
  }

  /** Has the playback ride. One with callbacks still takes steps of its own for them, and keeps its own time. */
  carry(): void {
    const { conductor } = this;
    const { cursor, callbacks } = conductor;
    cursor.board(this, !callbacks);
    if (callbacks) cursor.clock.roster.list(conductor);
    else cursor.clock.roster.remove(conductor);
  }

  postpone(moment: number): void {
    this.#lane.postpone(this, moment);
  }

  leave(): void {
    this.#lane.leave(this);
  }

  onLaneEnd(): void {
    if (!this.conductor.callbacks) this.conductor.arrive(true);
  }
}

/** Whether the lane can work out a track's value and store it, with no help from the track. */
export const isPlain = ({ keyframes, channel, from, to }: BoundTrack): boolean =>
  keyframes?.isPlain !== false && !channel.write && Number.isFinite(to - from);

/** Gives a track a cell. `steered` is what its channel's `steer` gave. */
export function fillCell(seat: Seat, index: number, track: BoundTrack, steered: Channel | undefined): void {
  const { holder, key, channel, start, from, to } = track;
  if (steered) setCell(seat, index, start, 0, 1, steered.buffer, siteOf('x'), steered);
  else if (!isPlain(track)) setCell(seat, index, start, 0, 0, undefined, 0, track);
  else
    setCell(seat, index, start, from, to, channel.buffer ?? holder, siteOf(key), channel.changed && channel);
}

/** Moves a tween that script writes into the lane. */
const board: Board = (conductor) => {
  const { cursor, claims } = conductor;
  const { tracks } = claims;
  if (tracks.some((track) => track.claim === 'waiting' || !!track.channel.follow)) return;
  const owned = tracks.filter((track) => track.claim === 'owned');
  if (!owned.length) return;
  const lane = laneOf(cursor.clock);
  const ride = new LaneRide(conductor, lane);
  lane.board(ride, owned.length, owned[0].timing, cursor.shown, cursor.rate, cursor.end);
  owned.forEach((track, i) => fillCell(ride, i, track, track.channel.steer?.(track)));
  lane.rest = 0;
  ride.carry();
};

/** As an adapter's `lane`, it packs the tweens that script writes into one loop, for faster frames. */
export const fastLane = board as unknown as FastLane;
