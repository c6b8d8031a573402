import type { PlaybackState } from '../../clip/channel.js';
import type { Score } from '../../clip/clip.js';
import type { PlaybackOutcome } from '../../clip/playback.js';
import { lengthOf } from '../../clip/rhythm.js';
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
import type { Page } from './pages.js';
import { fastLane, LaneRide } from './ride.js';
import { adoptSketch, type Sketch, sketchOf } from './sketch.js';

/** The row of a playback that has no tracks as yet. They are made from the row when it leaves. */
class QuickRide extends LaneRide {
  override leave(): void {
    const sketch = sketchOf(this);
    releaseWhole(sketch.target);
    adoptSketch(this.conductor, sketch);
    super.leave();
  }
}

/**
 * A playback that is no more than a row of the lane, and after its end no more than a sketch of that row. Most
 * are never touched, so its parts are made only when something needs them.
 */
export class QuickPlayback extends Controls implements Rider, Runner, SoleOwner {
  page: Page | undefined;
  row = -1;
  slot = -1;
  readonly serial: number;
  readonly #lane: Lane;
  readonly #overwrites: boolean;
  readonly #onComplete: PlayOptions['onComplete'];
  #status: Status | undefined;
  #sketch: Sketch | undefined;
  #conductor: Conductor | undefined;

  constructor(lane: Lane, { overwrite = false, onComplete }: PlayOptions) {
    super();
    this.serial = lane.clock.admit();
    this.#lane = lane;
    this.#overwrites = overwrite;
    this.#onComplete = onComplete;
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
    this.#sketch = sketchOf(this);
    releaseWhole(this.#sketch.target);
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

  /** Makes its parts, and gives them its row or its sketch. */
  assemble(options: PlayOptions): Conductor {
    const lane = this.#lane;
    const sketch = this.#sketch ?? sketchOf(this);
    const { timing, delay } = sketch;
    const duration = delay + lengthOf(timing);
    const score: Score = { tracks: NO_TRACKS, duration, timing, start: delay, lane: fastLane };
    const status = (this.#status ??= new Status(this.state));
    const callbacks = callbacksFor(score, options, this);
    const conductor = new Conductor(score, lane.clock, status, callbacks, this.#overwrites);
    conductor.serial = this.serial;
    this.#conductor = conductor;
    this.#sketch = undefined;
    if (this.page) {
      const ride = new QuickRide(conductor, lane);
      lane.handOver(this, ride);
      conductor.cursor.runWith(ride);
      ride.carry();
    } else {
      conductor.cursor.moveTo(duration);
      callbacks?.jump(duration);
      adoptSketch(conductor, sketch);
    }
    return conductor;
  }
}
