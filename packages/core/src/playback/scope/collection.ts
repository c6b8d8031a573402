import type { BoundTrack } from '../../clip/track.js';
import { WeakList } from '../../clip/weak-list.js';
import { closeBatch, openBatch } from '../batch.js';
import type { Conductor } from '../conductor.js';
import type { Clock } from '../types.js';
import { type ByProperty, entriesOf, type Original, originalOf } from './original.js';
import { type Collector, type Resident, scopesBySignal } from './run.js';

/** What a scope gives to all that starts in it. One that lacks either has that of the scope around it. */
export interface Surroundings {
  /** Read at each lookup. */
  readonly root?: unknown;
  readonly clock?: Clock;
}

/** A change that can be taken back. Only the first call does anything. */
type Undo = Pick<Resident, 'revert'>;

/** All that has started in one scope. Playbacks are held weakly: one that can still move is held by another. */
export class Collection implements Collector, Resident {
  readonly parent: Collection | undefined;
  readonly playbacks: WeakList<Conductor> = new WeakList();
  readonly residents: Set<Resident> = new Set();
  readonly originals: ByProperty<Original>;
  /** Takes it out of the scope around it. */
  readonly leave: (() => void) | undefined;
  readonly #surroundings: Surroundings;
  readonly #controller = new AbortController();
  readonly signal: Collector['signal'] = this.#controller.signal;
  /** Oldest first. Those of the scopes within it are here too, so that all are undone in one order. */
  readonly #undos = new WeakList<Undo>();
  #hasStopped = false;

  constructor(
    parent: Collection | undefined,
    surroundings: Surroundings,
    originals: ByProperty<Original> = new WeakMap(),
  ) {
    this.parent = parent;
    this.#surroundings = surroundings;
    this.originals = originals;
    scopesBySignal.set(this.signal, this);
    if (parent?.signal.aborted) this.stop();
    else this.leave = parent?.addResident(this);
  }

  get root(): unknown {
    return this.#surroundings.root ?? this.parent?.root;
  }

  get clock(): Clock | undefined {
    return this.#surroundings.clock ?? this.parent?.clock;
  }

  get hasStopped(): boolean {
    return this.#hasStopped || !!this.parent?.hasStopped;
  }

  addPlayback(conductor: Conductor): void {
    this.playbacks.add(new WeakRef(conductor));
    this.parent?.addPlayback(conductor);
  }

  noteStart(track: BoundTrack, _displaced: readonly BoundTrack[]): void {
    const originals = entriesOf(this.originals, track.holder);
    if (originals.get(track.key)?.restore) return;
    const original = originalOf(track);
    originals.set(track.key, original);
    this.#addUndo(original);
  }

  addResident(resident: Resident): () => void {
    this.residents.add(resident);
    this.#addUndo(resident);
    return () => this.residents.delete(resident);
  }

  /** Admits nothing more, and stops all but its playbacks. */
  close(): void {
    this.#controller.abort();
    this.#stopResidents();
  }

  stop(): void {
    this.close();
    this.#hasStopped = true;
    this.#stopPlaybacks();
  }

  revert(): void {
    openBatch();
    this.stop();
    this.leave?.();
    this.clear();
    closeBatch();
  }

  /** Takes back all that it has collected so far, and stays open. */
  clear(): void {
    openBatch();
    this.#stopResidents();
    this.#stopPlaybacks();
    for (const undo of this.#undos.items.reverse()) undo.revert();
    closeBatch();
  }

  #addUndo(undo: Undo): void {
    this.#undos.add(new WeakRef(undo));
    if (this.parent) this.parent.#addUndo(undo);
  }

  #stopResidents(): void {
    for (const resident of [...this.residents].reverse()) resident.stop();
  }

  #stopPlaybacks(): void {
    for (const conductor of this.playbacks.items) conductor.stop();
  }
}
