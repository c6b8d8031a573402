import { checkFunction } from '../../clip/options.js';
import type { BoundTrack } from '../../clip/track.js';
import { afterScript, deferStart } from '../batch.js';
import { Collection } from './collection.js';
import { endIfEndless, noteLoop } from './loops.js';
import { type Run, runOf } from './run.js';
import { collectionOf, runSetup, type Scope, scopeOf } from './scope.js';

// A component's scope outlives each of its setups.

/** The commit of a framework that each setup has run in. One is taken to last until the next microtask. */
const commits = /* @__PURE__ */ new WeakMap<Run, object>();
let commit: object | undefined;

/** Has a setup count as made together with the others of its commit, for as long as they are not retired. */
function joinCommit(run: Run): void {
  if (!commit) afterScript(() => (commit = undefined));
  commits.set(run, (commit ??= {}));
  run.isBeside = (other) => commits.get(other) === commits.get(run) && !other.scope.signal.aborted;
}

class Setup extends Collection {
  override noteStart(track: BoundTrack, displaced: readonly BoundTrack[]): void {
    noteLoop(track, displaced);
    super.noteStart(track, displaced);
  }
}

/** Ends a setup so that the next can go on from its values. Its finite playbacks run on until they are taken over. */
function retire(collection: Collection): void {
  collection.close();
  collection.leave?.();
  for (const resident of [...collection.residents].reverse()) {
    if (resident.keepsValues) collection.parent!.residents.add(resident);
    else resident.revert();
  }
  // Twice, so as to come after the starts of the next setup.
  deferStart(() => deferStart(() => collection.playbacks.items.forEach(endIfEndless)));
}

/** Runs `setup` as a part of `whole` that has a signal of its own. Returns a function that makes way for the next. */
export function setUpScope(whole: Scope, setup: (scope: Scope) => unknown): () => void {
  const parent = collectionOf(whole);
  const part = new Setup(parent, {}, parent.originals);
  // The originals may date from an earlier setup.
  const revert = (): void => {
    part.revert();
    parent.clear();
  };
  runSetup({ ...scopeOf(part), revert }, (scope) => {
    checkFunction('setup', setup ?? null);
    joinCommit(runOf()!);
    return setup(scope);
  });
  return () => retire(part);
}

/** Takes back all that a scope has collected, and leaves it open. */
export function clearScope(whole: Scope): void {
  collectionOf(whole).clear();
}
