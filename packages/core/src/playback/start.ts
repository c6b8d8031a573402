import { fixStarts, type Score } from '../clip/clip.js';
import type { Playback } from '../clip/playback.js';
import { deferStart, flush } from './batch.js';
import { callbacksFor } from './callbacks.js';
import type { Scheduler } from './clock/scheduler.js';
import { Conductor } from './conductor.js';
import { Controls } from './controls.js';
import { stopLosers } from './ownership.js';
import { runOf } from './scope/run.js';
import { Status } from './status.js';
import { noteUnplayed } from './targets.js';
import type { PlayOptions } from './types.js';

/** Claims and shows what can be read at once, or, called again, the rest. A clip of no length is then over. */
function begin(conductor: Conductor): void {
  const { cursor, claims } = conductor;
  claims.claimAll(cursor.shown, false);
  conductor.show(cursor.shown, true);
  stopLosers();
  cursor.clock.wake();
  if (!cursor.duration && claims.reading !== 'pending' && conductor.state === 'running')
    conductor.arrive(conductor.travel(0) === undefined);
  flush();
}

function beginBatched(conductor: Conductor, isPaused: boolean): void {
  conductor.cursor.clock.settle();
  conductor.claims.endPending();
  if (isPaused || conductor.status.hasEnded) conductor.claims.fixBatched();
  else begin(conductor);
}

class ClipPlayback extends Controls {
  readonly #conductor: Conductor;

  constructor(score: Score, clock: Scheduler, options: PlayOptions) {
    super();
    const { paused = false } = options;
    const run = runOf(options.signal);
    const signal = run?.scope.signal.aborted ? run.scope.signal : options.signal;
    const overwrite = options.overwrite ?? run ?? false;
    const status = new Status(signal?.aborted ? 'stopped' : 'paused', run);
    const conductor = new Conductor(score, clock, status, callbacksFor(score, options, this, run), overwrite);
    this.#conductor = conductor;
    if (signal) status.obey(signal, () => conductor.stop());
    if (status.isAborted) return;
    run?.scope.addPlayback(conductor);
    conductor.enter(paused ? 'paused' : 'running');
    if (conductor.claims.reading === 'pending') deferStart(() => beginBatched(conductor, paused));
    if (paused) noteUnplayed(score.tracks, conductor);
    else begin(conductor);
  }

  protected get conductor(): Conductor {
    return this.#conductor;
  }
}

/** Fixes the start values of a bound clip, and runs it unless it is to start paused. */
export function start(score: Score, clock: Scheduler, options: PlayOptions): Playback {
  clock.settle();
  fixStarts(score.tracks);
  return new ClipPlayback(score, clock, options);
}
