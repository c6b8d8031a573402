import type { Playhead } from '../../clip/channel.js';
import type { BoundTrack } from '../../clip/track.js';
import type { Clock, PlayOptions } from '../types.js';

// All that the engine knows of scopes. A program that makes none loads no more of them than this.

/** The host's `AbortSignal`, or what Ease needs of one where the host's types are not loaded. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Host } }
  ? Host
  : NonNullable<PlayOptions['signal']>;

/** Something other than a playback that lives on until it is ended: a link to scroll, a drag, a split. */
export interface Resident {
  /** Lets go of every listener, observer and timer, and leaves the values as they are. */
  stop(): void;
  /** Puts the page back as it was. It has been stopped by then. */
  revert(): void;
  /** Whether the user has made its values, so that they stay when a component sets it up anew. Default false. */
  readonly keepsValues?: boolean;
}

/** A scope, as what starts in it sees it. */
export interface Collector {
  /** Where an adapter looks up the targets that are given by name. */
  readonly root: unknown;
  /** The clock of its playbacks that name none. */
  readonly clock: Clock | undefined;
  /** Aborted once it admits nothing more. */
  readonly signal: Signal;
  /** Whether it has stopped its playbacks for good. */
  readonly hasStopped: boolean;
  addPlayback(playhead: Playhead): void;
  /** A track of one of its playbacks has read the value that it starts from, and is to follow these. */
  noteStart(track: BoundTrack, displaced: readonly BoundTrack[]): void;
  /** Returns a function that takes it out again. */
  addResident(resident: Resident): () => void;
}

/** One call of a scope's `setup`, of its `run` or of a wrapped handler. */
export interface Run {
  readonly scope: Collector;
  /** Whether another run counts as made together with it, and so is not overwritten. */
  isBeside?(other: Run): boolean;
}

let present: Run | undefined;

/** The scope that each scope's signal stands for. */
export const scopesBySignal: WeakMap<object, Collector> = /* @__PURE__ */ new WeakMap();

/** The run that a call is part of. With a scope's signal it is part of that scope, wherever it is made. */
export function runOf(signal?: object): Run | undefined {
  const scope = signal && scopesBySignal.get(signal);
  return scope && scope !== present?.scope ? { scope } : present;
}

/** Makes the calls that follow part of a run, or of none. Returns the run to go back to. */
export function enter(run: Run | undefined): Run | undefined {
  const outer = present;
  present = run;
  return outer;
}

/** Calls `task` as a new run of a scope, or outside any. */
export function within<Result>(scope: Collector | undefined, task: () => Result): Result {
  const outer = enter(scope && { scope });
  try {
    return task();
  } finally {
    enter(outer);
  }
}

/** The root of the scope that a call with this `signal` option belongs to, if there is one. */
export const scopeRoot = (signal?: object): unknown => runOf(signal)?.scope.root;
