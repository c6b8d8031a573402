import { deferStart, flush } from '../batch.js';
import type { Conductor } from '../conductor.js';
import { restore } from '../ownership.js';
import { Collection } from './collection.js';
import { collectionOf, runSetup, type Scope, scopeOf } from './scope.js';

// A component's scope outlives each of its setups.

/** Ends a playback that would never end by itself, and puts back the properties that no other has taken. */
function endIfEndless(conductor: Conductor): void {
  if (conductor.cursor.duration < Infinity) return;
  const owned = conductor.claims.tracks.filter((track) => track.claim === 'owned');
  conductor.stop();
  for (const track of owned) restore(track);
  flush();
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
  const part = new Collection(parent, {}, parent.originals);
  // The originals may date from an earlier setup.
  const revert = (): void => {
    part.revert();
    parent.clear();
  };
  runSetup({ ...scopeOf(part), revert }, setup);
  return () => retire(part);
}

/** Takes back all that a scope has collected, and leaves it open. */
export function clearScope(whole: Scope): void {
  collectionOf(whole).clear();
}
