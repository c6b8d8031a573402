import type { PlaybackOutcome, PlaybackState } from '../clip/playback.js';
import { refuse } from '../input/check.js';
import type { Run } from './scope/run.js';
import type { PlayOptions } from './types.js';

export function checkSignal(signal: PlayOptions['signal']): void {
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    refuse('signal', signal, 'an AbortSignal');
}

interface Abort {
  readonly signal: NonNullable<PlayOptions['signal']>;
  readonly stop: () => void;
  isListening: boolean;
}

/** The state of one playback, the promise of its end, and the signal or scope that may stop it. */
export class Status {
  /** The run of a scope that started it. */
  readonly run: Run | undefined;
  #state: PlaybackState;
  /** That of the present run, once it has been asked for. */
  #promise: Promise<PlaybackOutcome> | undefined;
  #resolve: ((outcome: PlaybackOutcome) => void) | undefined;
  #abort: Abort | undefined;

  constructor(state: PlaybackState, run?: Run) {
    this.run = run;
    this.#state = state;
  }

  get state(): PlaybackState {
    return this.#state;
  }

  get hasEnded(): boolean {
    return this.#state === 'finished' || this.#state === 'stopped';
  }

  /** Whether its signal or its scope has stopped it for good. */
  get isAborted(): boolean {
    return !!(this.#abort?.signal.aborted || this.run?.scope.hasStopped);
  }

  get finished(): Promise<PlaybackOutcome> {
    return (this.#promise ??= new Promise((resolve) => {
      if (this.hasEnded) resolve(this.#state as PlaybackOutcome);
      else this.#resolve = resolve;
    }));
  }

  /** Has `stop` called on an abort. It listens from the next `enter` on, and only until it ends. */
  obey(signal: Abort['signal'], stop: () => void): void {
    this.#abort = { signal, stop, isListening: false };
  }

  enter(state: PlaybackState): void {
    if (this.hasEnded && state !== this.#state) this.#promise = this.#resolve = undefined;
    this.#state = state;
    if (this.hasEnded) this.#resolve?.(state as PlaybackOutcome);
    const abort = this.#abort;
    if (!abort || abort.isListening !== this.hasEnded) return;
    abort.isListening = !this.hasEnded;
    if (abort.isListening) abort.signal.addEventListener('abort', abort.stop);
    else abort.signal.removeEventListener('abort', abort.stop);
  }
}
