import type { BoundTrack } from '../clip/track.js';

// Who writes each property, and who waits for it. Users' objects carry nothing of ours.

/** A playback that has an object to itself, and no tracks until it leaves the lane. */
export interface SoleOwner {
  leaveLane(): void;
}

/** The track that writes each field of an object. */
type Writers = Record<string, BoundTrack | undefined>;

const writers = /* @__PURE__ */ new WeakMap<object, Writers | SoleOwner | undefined>();
const queues = /* @__PURE__ */ new WeakMap<object, Map<string, Set<BoundTrack>>>();
// Records inherit no keys. Going through an empty prototype keeps them small, where a null one would not.
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);
const NOBODY: readonly BoundTrack[] = [];

const isWriters = (entry: Writers | SoleOwner): entry is Writers => Object.getPrototypeOf(entry) === NO_KEYS;

function writersOf(holder: object): Writers | undefined {
  const entry = writers.get(holder);
  if (!entry || isWriters(entry)) return entry;
  entry.leaveLane();
  return writers.get(holder) as Writers | undefined;
}

/** The keys of the holder that stand for a track's property. */
const keysOf = ({ key, channel }: BoundTrack): string[] => [key, ...(channel.rivals ?? [])];

/** Makes a track the writer of its field. */
export function setWriter(track: BoundTrack): void {
  let fields = writersOf(track.holder);
  if (!fields) writers.set(track.holder, (fields = Object.create(NO_KEYS) as Writers));
  fields[track.key] = track;
}

export function clearWriter({ holder, key }: BoundTrack): void {
  writersOf(holder)![key] = undefined;
}

/** The tracks that write a track's property. */
export function writersOn(track: BoundTrack): readonly BoundTrack[] {
  const fields = writersOf(track.holder);
  if (!fields || !(fields[track.key] || track.channel.rivals?.some((key) => fields[key]))) return NOBODY;
  return track.channel.rivals ? keysOf(track).flatMap((key) => fields[key] ?? []) : [fields[track.key]!];
}

/** Notes that a track has begun or ceased to wait for its property. */
export function setWaiting(track: BoundTrack, isWaiting: boolean): void {
  const { holder, key } = track;
  const byKey = queues.get(holder) ?? queues.set(holder, new Map()).get(holder)!;
  const queue = byKey.get(key) ?? byKey.set(key, new Set()).get(key)!;
  if (isWaiting) return void queue.add(track);
  queue.delete(track);
  if (!queue.size) byKey.delete(key);
  if (!byKey.size) queues.delete(holder);
}

/** The tracks that wait for a track's property. */
export function waitersOn(track: BoundTrack): readonly BoundTrack[] {
  const byKey = queues.get(track.holder);
  return byKey ? keysOf(track).flatMap((key) => [...(byKey.get(key) ?? [])]) : NOBODY;
}

/** Whether any track waits for a track's field. */
export const isAwaited = ({ holder, key }: BoundTrack): boolean => !!queues.get(holder)?.has(key);

/** Every track that writes a field of an object, or waits to. */
export function tracksOn(holder: object): BoundTrack[] {
  const waiters = [...(queues.get(holder)?.values() ?? [])].flatMap((queue) => [...queue]);
  return [...Object.values(writersOf(holder) ?? {}).filter((track) => !!track), ...waiters];
}

/** Whether nothing animates any field of an object, or waits to. */
export function isFree(holder: object): boolean {
  const entry = writers.get(holder);
  return !entry || (isWriters(entry) && !Object.values(entry).some(Boolean) && !queues.has(holder));
}

/** Gives a free object to a playback that has no tracks. It is asked to leave the lane when that matters. */
export function holdWhole(holder: object, owner: SoleOwner): void {
  writers.set(holder, owner);
}

/** Ends such a hold. */
export function releaseWhole(holder: object): void {
  // Deleting would have the table rebuilt each time that it shrank by half.
  writers.set(holder, undefined);
}
