import type { Score } from '../clip/clip.js';
import type { Playback } from '../clip/playback.js';
import { SLACK } from '../clip/rhythm.js';
import type { Watch, Watches } from '../clip/watch.js';
import { notify } from './batch.js';
import { Crossings } from './crossings.js';
import type { Cursor } from './cursor.js';
import type { Run } from './scope/run.js';
import type { Status } from './status.js';
import type { PlayOptions } from './types.js';

/** The playback that callbacks are fired on the way of. */
export interface Mover {
  readonly cursor: Cursor;
  readonly status: Status;
  /** Writes the values of a clip time. */
  show(time: number): void;
}

/** A tween that has lost all its properties writes nothing. */
const isWriting = ({ tracks }: Watch): boolean =>
  !tracks.length || tracks.some((track) => track.claim === 'owned');

/** Calls the user's functions for one playback, and notices when one of them changes its course. */
export class Callbacks {
  readonly crossings: Crossings;
  readonly #playback: Playback;
  readonly #run: Run | undefined;
  readonly #watches: Watches | undefined;
  /** The clip time that the tweens' own `onUpdate`s were last told of. */
  #watched = 0;
  readonly #onUpdate: PlayOptions['onUpdate'];
  readonly #onComplete: PlayOptions['onComplete'];
  /** Counts the changes of course, so that a move can tell that a callback cut it short. */
  #turns = 0;
  #isUpdating = false;
  #wasSought = true;
  /** During a move's callbacks: fires those that are left at the present moment. */
  #fireRest: (() => void) | undefined;

  constructor(score: Score, options: PlayOptions, playback: Playback, run?: Run) {
    this.crossings = new Crossings(score, options);
    this.#playback = playback;
    this.#run = run;
    this.#watches = score.watches;
    this.#onUpdate = options.onUpdate;
    this.#onComplete = options.onComplete;
  }

  /** Whether it has something to call in every frame. */
  get needsFrames(): boolean {
    return !!this.#onUpdate;
  }

  /** Whether the playback was put where it is, rather than moved there by its clock. */
  get wasSought(): boolean {
    return this.#wasSought;
  }

  /** The clip times from `time` on at which script may be needed. */
  due(time: number, direction: number, realTime: boolean): number[] {
    return [...this.crossings.due(time, direction, realTime), this.#watches?.next(time, direction) ?? NaN];
  }

  noteStep(): void {
    this.#wasSought = false;
  }

  /** Notes a change of course. */
  turn(): void {
    this.#turns++;
  }

  /** Notes a move that fires nothing. */
  jump(time: number): void {
    this.crossings.jump(time);
    this.#wasSought = true;
    this.#turns++;
  }

  /** Fires what lies on the way to `time`. If a callback cuts the move short, returns the time of that. */
  cross(mover: Mover, time: number, direction: number): number | undefined {
    const { cursor, status } = mover;
    const { rate } = cursor;
    const turns = this.#turns;
    const outer = this.#fireRest;
    const ahead = this.crossings.between(cursor.shown, time, direction);
    let next = ahead.next().value;
    let last: number | undefined;
    const isCut = (): boolean => this.#turns !== turns || cursor.rate !== rate;
    const fire = (isStopping: boolean): void => {
      // After a pause, callbacks at that same moment still run.
      while (
        next &&
        (!(isStopping || isCut()) || (Math.abs(next[0] - cursor.shown) <= SLACK && !status.hasEnded))
      ) {
        const [at, callback] = next;
        next = ahead.next().value;
        mover.show((last = at));
        notify(callback, this.#playback, this.#run);
      }
    };
    this.#fireRest = () => fire(true);
    fire(false);
    this.#fireRest = outer;
    return isCut() ? last : undefined;
  }

  /** From within a callback: fires the others of the same moment, before a control leaves it. */
  fireRest(): void {
    this.#fireRest?.();
  }

  /** Calls each `onUpdate`, unless this is a control within one. Tells whether the playback has kept its course. */
  update({ shown }: Cursor): boolean {
    if (this.#isUpdating) return true;
    const turns = this.#turns;
    this.#isUpdating = true;
    if (this.#watches) this.#updateTweens(this.#watches, shown);
    notify(this.#onUpdate, this.#playback, this.#run);
    this.#isUpdating = false;
    return turns === this.#turns;
  }

  complete(): void {
    notify(this.#onComplete, this.#playback, this.#run);
  }

  /** Tells the tweens that the playback has passed or entered, in the order in which it met them. */
  #updateTweens(watches: Watches, to: number): void {
    const from = this.#watched;
    const touched = to < from ? watches.between(to, from).reverse() : watches.between(from, to);
    this.#watched = to;
    for (const { onUpdate } of touched.filter(isWriting)) notify(onUpdate, this.#playback, this.#run);
  }
}

/** A plain tween with no callbacks has none of this. */
export function callbacksFor(
  score: Score,
  options: PlayOptions,
  playback: Playback,
  run?: Run,
): Callbacks | undefined {
  const { onStart, onUpdate, onRepeat, onComplete } = options;
  const any = score.schedule ?? score.watches ?? onStart ?? onUpdate ?? onRepeat ?? onComplete;
  return any && new Callbacks(score, options, playback, run);
}
