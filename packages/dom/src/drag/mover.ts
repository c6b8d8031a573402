import type { Playback } from '@ease/core';
import { type Lifetime, lifetime } from '@ease/core/adapter';
import { animate } from '../animate.js';
import type { AnimateOptions } from '../options.js';
import type { Undo } from '../page/inline.js';
import type { Styled } from '../page/subject.js';
import { confine, type Limits } from './limits.js';
import type { DragOptions } from './options.js';
import { type Axis, isAt, type Point, ZERO } from './point.js';
import { positionOf } from './position.js';
import { timingOf } from './throw.js';

/** Writes an element's `x` and `y`, always by ordinary tweens, and tells the user's callbacks. */
export class Mover {
  readonly #element: Styled;
  readonly #options: DragOptions;
  readonly #life: Lifetime;
  readonly #axes: readonly Axis[];
  /** The limits as they are now. */
  readonly limits: () => Limits;
  /** The tweens of the latest move. */
  #latest: Playback[] = [];
  /** Takes back the first move, whose tweens know how the page was. */
  #undo: Undo | undefined;
  #goal: Point | undefined;
  #reported: Point | undefined;

  constructor(element: Styled, options: DragOptions, life: Lifetime, limits: () => Limits) {
    this.#element = element;
    this.#options = options;
    this.#life = life;
    this.#axes = options.axis ? [options.axis] : ['x', 'y'];
    this.limits = limits;
  }

  /** Where it was last put or sent. */
  get goal(): Point | undefined {
    return this.#goal;
  }

  /** Where it is going, while it is on its way. */
  get heading(): Point | undefined {
    return this.#latest.some(({ state }) => state === 'running') ? this.#goal : undefined;
  }

  /** Puts it somewhere at once, so that a callback can measure it there. */
  hold(point: Point): void {
    for (const tween of this.#tween(point, () => ({ duration: 0 }))) tween.finish();
  }

  /** Sends it as near to a point as its limits allow. With no velocity, it keeps the one it has. */
  send(wish: Point, velocity?: Point): readonly Playback[] {
    const options = this.#options;
    const limits = this.limits();
    const from = positionOf(this.#element);
    const goal = confine(wish, limits);
    const start = velocity ?? (this.heading ? undefined : ZERO);
    const onUpdate = options.onMove && (() => this.report(positionOf(this.#element)));
    const onComplete = (): void => {
      if (tweens !== this.#latest || tweens.some(({ state }) => state !== 'finished')) return;
      // The bounds, or the element's own scale, may have changed on the way.
      if (isAt(confine(wish, this.limits()), goal)) this.tell(options.onSettle, goal);
      else this.send(wish);
    };
    const tweens = this.#tween(goal, (axis) => {
      const speed = start?.[axis];
      const [least, most] = limits[axis];
      const gap = goal[axis] - from[axis];
      const room = speed! > 0 ? most - from[axis] : from[axis] - least;
      return { ...timingOf(Math.abs(gap) < 0.01 ? 0 : gap, speed, room, options), onUpdate, onComplete };
    });
    return tweens;
  }

  /** Calls one of the user's functions in the drag's scope, unless the drag is over. */
  tell<News>(callback: ((news: News) => void) | undefined, news: News): void {
    if (!this.#life.isOver) this.#life.run(() => callback?.(news));
  }

  /** Tells `onMove` of a place, unless that was the last it heard of. */
  report(point: Point): void {
    if (point.x === this.#reported?.x && point.y === this.#reported.y) return;
    this.#reported = point;
    this.tell(this.#options.onMove, point);
  }

  stop(): void {
    const tweens = this.#latest;
    this.#latest = [];
    for (const tween of tweens) tween.stop();
  }

  revert(): void {
    this.#undo?.();
  }

  #tween(goal: Point, optionsFor: (axis: Axis) => AnimateOptions): Playback[] {
    const { reducedMotion } = this.#options;
    this.#goal = goal;
    const tweens = this.#life.run(() =>
      this.#axes.map((axis) =>
        animate(
          this.#element,
          { [axis]: goal[axis] },
          { ...optionsFor(axis), reducedMotion, overwrite: true },
        ),
      ),
    );
    // A scope takes changes back newest first, so it must hear of this one now, and not when the drag was made.
    const revert = (): void => tweens.forEach((tween) => tween.revert());
    this.#undo ??= this.#life.run(() => lifetime({ stop() {}, revert, keepsValues: true })).revert;
    return (this.#latest = tweens);
  }
}
