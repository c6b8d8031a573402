import type { Binder, Channel, Track } from '@ease/core/adapter';
import type { Object3D } from 'three';
import { PRESENT, type View } from './view.js';

// Outside a timeline a track cannot meet the others, and a gaze needs to know where its own tween takes it.

/** Tracks, each with the clip time at which it last let go of its property. */
export type Carried = ReadonlyMap<Track, number>;

/** A binder that gathers the tracks on an object's `position` and `up`, as their starts are read. */
export interface Carrier extends Binder {
  readonly carried?: Carried;
}

export function carrierFor(binder: Binder, { position, up }: Object3D): Carrier {
  const carried = new Map<Track, number>();
  const noting = <Holder, Value>(holder: object, channel?: Channel<Holder, Value>): typeof channel =>
    channel?.read && (holder === position || holder === up)
      ? {
          ...channel,
          read(track, earlier) {
            carried.set(track as Track, Infinity);
            return channel.read!(track, earlier);
          },
          release: (track, time) => void carried.set(track as Track, time),
        }
      : channel;
  return {
    carried,
    options: binder.options,
    resolve: (value) => binder.resolve(value),
    add: (holder, key, value, name, channel) => binder.add(holder, key, value, name, noting(holder, channel)),
    addCourse: (holder, key, course, name, channel) =>
      binder.addCourse(holder, key, course, name, noting(holder, channel)),
  };
}

/**
 * The present scene, with what these tracks move as they have it at a clip time. With `since`, it is moved from
 * where it is by as much as they move it from that time on, which holds even if another tween has taken it.
 */
export const viewAlong = (tracks: Carried, time: number, since?: number): View => ({
  ...PRESENT,
  vector(vector) {
    const place = vector.clone();
    for (const track of tracks.keys()) {
      if (track.holder !== vector) continue;
      const axis = track.key as 'x' | 'y' | 'z';
      const drift = since === undefined ? 0 : vector[axis] - (track.valueAt(since) as number);
      place[axis] = (track.valueAt(time) as number) + drift;
    }
    return place;
  },
});

/** When another tween first took one of these tracks, of those that do not show at `time`. Else `Infinity`. */
export function takenAt(tracks: Carried, time: number): number {
  const taken = [...tracks].filter(
    ([track, since]) => since < time && Reflect.get(track.holder, track.key) !== track.valueAt(time),
  );
  return Math.min(...taken.map(([, since]) => since));
}
