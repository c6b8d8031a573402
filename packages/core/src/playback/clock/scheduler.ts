import { SLACK } from '../../clip/rhythm.js';
import type { BoundTrack } from '../../clip/track.js';
import { closeBatch, openBatch, runStarts } from '../batch.js';
import { writersOn } from '../ledger.js';
import { claim, ownerOf, stopLosers } from '../ownership.js';
import { Agenda } from './agenda.js';
import { Roster, type Runner } from './roster.js';

/** A running playback, as a clock that must treat them all sees it. */
export interface Member {
  readonly serial: number;
  /** Has it start at this clock time, as no frame has shown it yet. */
  postpone(moment: number): void;
}

/** The lane, as its clock sees it. */
export interface Packed {
  /** After a step: the clock time until it has something to write. */
  readonly rest: number;
  readonly riders: readonly Member[];
  step(): void;
}

/** What happens this many milliseconds before a takeover has happened by then. */
const JUST_BEFORE = 1e-5;

/** How many playbacks have begun to run, on any clock. */
let serials = 0;

/** The serial of the next playback to run. */
export const nextSerial = (): number => serials;

/** What all clocks share: the running playbacks, and the steps that move them. */
export abstract class Scheduler {
  /** Milliseconds that this clock had run at its last step. */
  time = 0;
  /** The time before that step, and its length. */
  before = 0;
  delta = 0;
  /** `performance.now()` less `time`, on a clock that is keeping real time. */
  abstract readonly offset: number | undefined;
  abstract readonly realTime: boolean;
  readonly roster = new Roster();
  /** The waiting tracks of running playbacks, by the moment at which each takes its property over. */
  readonly takeovers = new Agenda<BoundTrack>();
  lane: Packed | undefined;
  #count = 0;
  #isStepping = false;
  /** During a step: whether a playback needs the very next one. */
  #isBusy = false;
  #isScripted = false;
  /** While takeovers are made: the clock time of the one in hand. */
  #moment: number | undefined;

  /** How many playbacks are running. */
  get count(): number {
    return this.#count;
  }

  get isStepping(): boolean {
    return this.#isStepping;
  }

  /** Whether it is making neither a step nor a takeover. */
  get isBetweenSteps(): boolean {
    return !this.#isStepping && this.#moment === undefined;
  }

  /** The present for a playback that script writes: the last step, as that is what shows. */
  get shown(): number {
    return this.#moment ?? this.time;
  }

  /** The present for any other. Between steps it may be later. */
  now(): number {
    return this.#moment ?? (this.#isStepping ? this.time : this.present());
  }

  /** A playback has started, ended or changed its course. */
  wake(): void {
    if (this.#isStepping) this.#isBusy = true;
    else this.onChange();
  }

  /** A playback writes, perhaps between steps. */
  noteWrite(): void {}

  /** During a step: script has written a playback that runs on. */
  noteScript(): void {
    this.#isScripted = true;
  }

  /** Counts a playback as running, and returns its serial. */
  admit(): number {
    this.#count++;
    return serials++;
  }

  dismiss(): void {
    this.#count--;
  }

  /** Does what fell due since the last step and decides who has a property, before a start or a control acts. */
  settle(): void {
    if (this.isBetweenSteps && this.takeovers.first) this.#takeOver(this.now());
  }

  /** The clock time now, between steps. */
  protected abstract present(): number;
  /** `wake`, between steps. */
  protected abstract onChange(): void;

  /** Whether the last step left script with values to write in the next. */
  protected get isScripted(): boolean {
    return this.#isScripted || (!!this.lane && this.lane.rest <= 0);
  }

  /** Every running playback. One in the lane that has callbacks comes twice. */
  protected get members(): Member[] {
    return [...(this.roster.all as (Runner & Member)[]), ...(this.lane?.riders ?? [])];
  }

  /** Moves every playback, and returns the milliseconds until one needs another step. 0 means the next frame. */
  protected step(delta: number): number {
    runStarts();
    const time = this.time + delta;
    this.#isStepping = true;
    this.#isBusy = this.#isScripted = false;
    openBatch();
    this.#takeOver(time);
    this.before = this.time;
    this.delta = delta;
    this.time = time;
    this.lane?.step();
    this.roster.step(time);
    closeBatch();
    this.#isStepping = false;
    const next = Math.min(this.roster.next, this.takeovers.next);
    return this.#isBusy ? 0 : Math.max(0, Math.min(next - time, this.lane?.rest ?? Infinity));
  }

  /** Makes each takeover that falls due by `time` at its own moment, so that steps have no say in it. */
  #takeOver(time: number): void {
    const { takeovers } = this;
    while (takeovers.next <= time + SLACK) {
      const track = takeovers.first!;
      const moment = Math.max(this.time, Math.min(takeovers.next, time));
      // Either side may have ended since the last step, or been paused by one of its own calls.
      this.#moment = moment - JUST_BEFORE;
      for (const each of [track, ...writersOn(track)]) ownerOf(each).passEvents();
      if (takeovers.first !== track || takeovers.next > moment + SLACK) continue;
      this.#moment = moment;
      claim(track, track.begin);
      stopLosers();
    }
    this.#moment = undefined;
  }
}
