import { SLACK } from '../../clip/rhythm.js';
import type { BoundTrack } from '../../clip/track.js';
import { closeBatch, openBatch, runStarts } from '../batch.js';
import { claim, type Owner, ownerOf, stopLosers } from '../ownership.js';

/** A running playback, as its clock sees it. */
export interface Runner {
  /** Its place in the clock's list, or -1. */
  slot: number;
  /** Moves to the clock's time. It never throws. */
  step(): void;
  /** Tells its native players where it is. */
  follow(): void;
}

/** The lane, as its clock sees it. */
export interface Packed {
  /** After a step: the clock time until it has something to write. */
  readonly rest: number;
  step(): void;
  runners(): Runner[];
}

let runs = 0;

interface Takeover {
  readonly track: BoundTrack;
  readonly owner: Owner;
  /** The clock time at which it falls due. */
  readonly moment: number;
}

/** What all clocks share: the running playbacks, and the steps that move them. */
export abstract class Scheduler {
  /** Milliseconds that this clock has run. */
  time = 0;
  /** The time before the last step, and the length of that step. */
  before = 0;
  delta = 0;
  /** During a step: the milliseconds until any playback needs another. 0 means the next frame. */
  rest = 0;
  /** `performance.now()` less `time`, on a clock that is keeping real time. */
  offset: number | undefined;
  abstract readonly realTime: boolean;
  /** The tracks that will take a property over when their delay ends. */
  readonly waiting = new Set<BoundTrack>();
  lane: Packed | undefined;
  /** How many playbacks are running, in the list or the lane. */
  count = 0;
  /** The playbacks that need a step of their own. One that leaves makes a gap, which the next step closes. */
  protected readonly runners: (Runner | undefined)[] = [];
  #gaps = 0;
  protected isStepping = false;
  #onWait: ((track: BoundTrack) => void) | undefined;

  /** A playback has started, ended or changed its course. */
  abstract wake(): void;

  /** The present. Between steps it may be later than `time`. */
  now(): number {
    return this.time;
  }

  /** Counts a playback as running, and returns its place in the order in which playbacks began to run. */
  admit(): number {
    this.count++;
    return runs++;
  }

  dismiss(): void {
    this.count--;
  }

  /** During a step: asks for the next one within this many milliseconds. */
  needStepIn(rest: number): void {
    this.rest = Math.min(this.rest, rest);
  }

  list(runner: Runner): void {
    if (runner.slot >= 0) return;
    if (!this.isStepping && this.#gaps * 2 > this.runners.length) this.#pack();
    runner.slot = this.runners.push(runner) - 1;
  }

  unlist(runner: Runner): void {
    if (runner.slot < 0) return;
    this.runners[runner.slot] = undefined;
    runner.slot = -1;
    this.#gaps++;
  }

  /** Has a track take its property over when its delay ends. */
  wait(track: BoundTrack): void {
    this.waiting.add(track);
    if (this.#onWait) this.#onWait(track);
    else if (this.realTime) this.wake();
  }

  protected step(delta: number): void {
    runStarts();
    const { runners } = this;
    const time = this.time + delta;
    this.before = this.time;
    this.delta = delta;
    this.rest = this.realTime ? Infinity : 0;
    this.isStepping = true;
    openBatch();
    if (this.waiting.size) this.#takeOver(time);
    this.time = time;
    this.lane?.step();
    this.needStepIn(this.lane?.rest ?? Infinity);
    // Playbacks that callbacks start go to the end of the list, and wait for the next step.
    for (let i = 0, { length } = runners; i < length; i++) runners[i]?.step();
    if (this.#gaps) this.#pack();
    closeBatch();
    this.isStepping = false;
  }

  /** Makes each takeover that falls due by `time` at its own moment, so that frames have no say in it. */
  #takeOver(time: number): void {
    const due: Takeover[] = [];
    const consider = (track: BoundTrack): void => {
      const owner = ownerOf(track);
      const moment = owner.cursor.reaches(track.begin);
      if (moment <= time + SLACK) due.push({ track, owner, moment: Math.min(moment, time) });
      else this.needStepIn(moment - time);
    };
    const latestFirst = (a: Takeover, b: Takeover): number =>
      b.moment - a.moment || b.owner.serial - a.owner.serial;
    this.waiting.forEach(consider);
    due.sort(latestFirst);
    // A takeover can make another track wait, and that one may fall due in this step too.
    this.#onWait = (track) => {
      consider(track);
      for (let i = due.length - 1; i > 0 && latestFirst(due[i - 1], due[i]) > 0; i--) {
        [due[i - 1], due[i]] = [due[i], due[i - 1]];
      }
    };
    while (due.length) {
      const { track, owner, moment } = due.pop()!;
      if (owner.state !== 'running' || !this.waiting.delete(track)) continue;
      this.time = Math.max(this.time, moment);
      claim(track, track.begin);
      stopLosers();
    }
    this.#onWait = undefined;
  }

  #pack(): void {
    const { runners } = this;
    let length = 0;
    for (const runner of runners) if (runner) runners[(runner.slot = length++)] = runner;
    runners.length = length;
    this.#gaps = 0;
  }
}
