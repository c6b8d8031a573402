import type { Score } from '../../clip/clip.js';
import type { PlaybackOutcome, PlaybackState } from '../../clip/playback.js';
import type { Timing } from '../../clip/timing.js';
import { notify } from '../batch.js';
import { callbacksFor } from '../callbacks.js';
import { NO_TRACKS } from '../claims.js';
import type { Runner } from '../clock/roster.js';
import { Conductor } from '../conductor.js';
import { Controls } from '../controls.js';
import { releaseWhole, type SoleOwner } from '../ledger.js';
import { Status } from '../status.js';
import type { PlayOptions } from '../types.js';
import type { Lane, Rider } from './lane.js';
import { HEAD, type Page } from './pages.js';
import { fastLane, LaneRide } from './ride.js';
import { adoptTracks, tracksOf } from './sketch.js';
import type { Site } from './store.js';

/** The row of a playback that has no tracks as yet. They are made from the row when it leaves. */
class QuickRide extends LaneRide {
  readonly #playback: QuickPlayback;

  constructor(conductor: Conductor, lane: Lane, playback: QuickPlayback) {
    super(conductor, lane);
    this.#playback = playback;
  }

  override leave(): void {
    this.#playback.release();
    this.#playback.adopt(this.conductor, this.page!.numbers, this.row);
    super.leave();
  }
}

/**
 * A playback that is no more than a row of the lane. Most are never touched, so its parts are made only when
 * something needs them, and an ending allocates nothing.
 */
export class QuickPlayback extends Controls implements Rider, Runner, SoleOwner {
  page: Page | undefined;
  row = -1;
  slot = -1;
  readonly serial: number;
  readonly #lane: Lane;
  readonly #target: object;
  readonly #timing: Timing;
  readonly #sites: readonly Site[];
  readonly #overwrites: boolean;
  readonly #onComplete: PlayOptions['onComplete'];
  #status: Status | undefined;
  /** Once it has ended: the numbers of the page that its row was on. */
  #numbers: Float64Array | undefined;
  #conductor: Conductor | undefined;

  constructor(lane: Lane, target: object, timing: Timing, sites: readonly Site[], options: PlayOptions) {
    super();
    this.serial = lane.clock.admit();
    this.#lane = lane;
    this.#target = target;
    this.#timing = timing;
    this.#sites = sites;
    this.#overwrites = !!options.overwrite;
    this.#onComplete = options.onComplete;
  }

  get conductor(): Conductor {
    return this.#conductor ?? this.assemble({ onComplete: this.#onComplete });
  }

  override get state(): PlaybackState {
    return this.#status?.state ?? (this.page ? 'running' : 'finished');
  }

  override get finished(): Promise<PlaybackOutcome> {
    return (this.#status ??= new Status(this.state)).finished;
  }

  onLaneEnd(): void {
    const lane = this.#lane;
    this.#numbers = this.page!.numbers;
    this.release();
    lane.leave(this);
    lane.clock.dismiss();
    this.#status?.enter('finished');
    // It is told in its turn among the other callbacks, when all the lane's writes are in.
    if (this.#onComplete) lane.clock.roster.list(this);
  }

  step(): void {
    this.#lane.clock.roster.remove(this);
    notify(this.#onComplete, this);
  }

  postpone(moment: number): void {
    this.#lane.postpone(this, moment);
  }

  leaveLane(): void {
    this.conductor.leaveLane();
  }

  /** Makes its parts, and gives them its row, or its end. */
  assemble(options: PlayOptions): Conductor {
    const lane = this.#lane;
    const { row } = this;
    const timing = this.#timing;
    const numbers = this.#numbers ?? this.page!.numbers;
    const duration = numbers[row + 2];
    const score: Score = { tracks: NO_TRACKS, duration, timing, start: numbers[row + HEAD], lane: fastLane };
    const status = (this.#status ??= new Status(this.state));
    const callbacks = callbacksFor(score, options, this);
    const conductor = new Conductor(score, lane.clock, status, callbacks, this.#overwrites);
    conductor.serial = this.serial;
    this.#conductor = conductor;
    this.#numbers = undefined;
    if (this.page) {
      const ride = new QuickRide(conductor, lane, this);
      lane.handOver(this, ride);
      conductor.cursor.runWith(ride);
      ride.carry();
    } else {
      conductor.cursor.moveTo(duration);
      callbacks?.jump(duration);
      this.adopt(conductor, numbers, row);
    }
    return conductor;
  }

  /** Ends its hold on whole objects. */
  release(): void {
    releaseWhole(this.#target);
  }

  /** Gives its conductor the tracks that its row stands for. */
  adopt(conductor: Conductor, numbers: Float64Array, row: number): void {
    adoptTracks(
      conductor,
      tracksOf({ target: this.#target, timing: this.#timing, sites: this.#sites, numbers, row }),
    );
  }
}
