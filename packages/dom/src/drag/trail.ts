import { distance, type Point, pointOf, ZERO } from './point.js';

/** The milliseconds of a gesture's end that give its velocity. */
const RECENT = 50;
/** A pointer that has not moved for this many milliseconds is at rest. */
const RESTING = 100;
/** Events that come closer together than this were held up, and say little of the hand's speed. */
const SHORTEST = 8;

/** Where a pointer has lately been on screen. */
export class Trail {
  #sightings: (Point & { readonly time: number })[] = [];

  add({ clientX: x, clientY: y, timeStamp: time }: PointerEvent): void {
    const last = this.#sightings.at(-1);
    // A resting finger trembles, and reports each change of pressure.
    if (last && distance(last, { x, y }) < 1) return;
    const recent = this.#sightings.filter((each) => time - each.time <= (each === last ? RESTING : RECENT));
    this.#sightings = [...recent, { x, y, time }];
  }

  /** In pixels a second. */
  velocityAt(time: number): Point {
    const [first, last] = [this.#sightings[0], this.#sightings.at(-1)!];
    if (time - last.time > RESTING) return ZERO;
    return pointOf(
      (axis) => ((last[axis] - first[axis]) * 1000) / Math.max(last.time - first.time, SHORTEST),
    );
  }
}
