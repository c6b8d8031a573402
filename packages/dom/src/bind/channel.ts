import { type Mix, type Track, unitOf } from '@ease/core/adapter';
import { restage } from '../commit/commit.js';
import type { Showing } from '../commit/showing.js';
import { hasWebAnimations } from '../css/engine.js';
import { hasGradient, mixValues } from '../css/mix.js';
import type { Property } from '../css/property.js';
import { sumOf } from '../css/sum.js';
import { isLazy, textOf, type Value } from '../css/value.js';
import { warnOfOwnTransform } from '../hints/transform.js';
import { isBareAmount, isOpen } from '../keyframes.js';
import type { TweenOptions } from '../options.js';
import { saveInline, undoAll } from '../page/inline.js';
import type { Subject } from '../page/subject.js';
import { measure } from '../state/measure.js';
import { type Course, type Motion, type StyleTrack, valueShown } from '../state/motion.js';
import type { Pivot } from '../state/pivot.js';
import type { Origin, PropertyState } from '../state/property-state.js';
import { followJumper, type Jumper, jumperFor } from '../state/reduced-motion.js';
import { startValue } from '../state/start-value.js';
import { pivotSeat } from './pivot-seat.js';

/** What a track was given. */
interface Given {
  readonly frames: readonly (Value | null)[];
  readonly name?: string;
  readonly course?: Course;
}

const isGoal = (frame: Value | null): boolean => !isOpen(frame);

/** A property's origin with that of its logical twin. The later of the two wins, so they go back in their order. */
function withTwin({ subject, property, origin }: PropertyState, twin: string): Origin {
  const names = Array.from(subject.style);
  const undos = [saveInline(subject, twin), origin.restore];
  if (names.indexOf(twin) < names.indexOf(property.name)) undos.reverse();
  return { ...origin, restore: () => undoAll(undos) };
}

/** Joins one track to one axis of a property's state. It writes no style: all of that waits for the commit. */
export class StyleChannel implements Motion {
  readonly batched = true;
  readonly autonomous: boolean;
  readonly property: Property;
  readonly name: string;
  readonly goal: Value | undefined;
  readonly jumper: Jumper | undefined;
  readonly course: Course | undefined;
  readonly options: TweenOptions;
  readonly #axis: number;
  readonly #frames: Given['frames'];
  #showing: Showing | undefined;
  #pivot: Pivot | undefined;
  #hasLeft = false;
  /** What the last `read` found, and the start that it made of that. */
  #origin: Origin | undefined;
  #original: Value | undefined;
  #start: Value | undefined;

  constructor(property: Property, axis: number, options: TweenOptions, { frames, name, course }: Given) {
    const goal = frames.findLast(isGoal) as Value | undefined;
    this.property = property;
    this.name = name ?? property.name;
    this.goal = goal;
    this.jumper = jumperFor(property, options);
    this.course = course;
    this.options = options;
    this.#axis = axis;
    this.#frames = frames;
    this.autonomous = !(
      property.isScripted ||
      hasGradient(goal) ||
      (options.interpolate && typeof goal === 'string')
    );
  }

  read({ holder: subject }: Track<Subject, Value>): Value {
    const { property, name } = this;
    const state = this.#stage(subject);
    const { origin } = state;
    const original = (this.#original = state.valueNow(this.#axis));
    this.#origin = name === property.name ? origin : withTwin(state, name);
    warnOfOwnTransform(state, this.#axis, original, this.#frames);

    let start = startValue(original, state, this.goal);
    if (this.options.interpolate && typeof start === 'object') {
      measure(new Map([[state, [start]]]));
      start = textOf(start, property.unit);
    }
    // Core would add a bare amount in the start's unit, which the caller knows only if it was given inline.
    const unit = property.unit && unitOf(start);
    if (unit && this.#frames.some(isBareAmount)) {
      const isStylesheets = original === origin.values[0] && !subject.style.getPropertyValue(name);
      if (isStylesheets || start !== original) start = new Map([[1 + unit, parseFloat(start as string)]]);
    }
    return (this.#start = start);
  }

  mix(from: Value, to: Value): Mix<Value> {
    return mixValues(this.property, this.#axis, from, to, this.options.colorSpace);
  }

  add(value: Value, amount: string): Value {
    return sumOf(value, 1, unitOf(amount) ? amount : +amount, 1, this.property.unit);
  }

  follow(track: Track<Subject, Value>): void {
    const state = this.#stage(track.holder);
    const seat = pivotSeat(state, this.#axis, this.#pivot);
    this.#pivot = seat?.[2];
    if (this.#hasLeft) this.#forgetSizes();
    followJumper(this.jumper, track);
    state.follow(this.#axis, track as StyleTrack);
    seat?.[0].follow(seat[1], track as StyleTrack);
  }

  release(track: Track<Subject, Value>, time: number): void {
    const state = this.#stage(track.holder);
    let value: Value | undefined;
    let isBack = false;
    this.#hasLeft = true;
    try {
      // The commit has dropped a track that failed. One that fails here is left where it was last shown.
      if (state.tracks[this.#axis]) value = valueShown(track as StyleTrack, time);
      isBack = value === this.#start && !this.#isGoal(track.locate(time).track, value);
    } finally {
      this.#leave(state, isBack ? this.#original : value, isBack ? this.#origin : undefined);
    }
  }

  restore(track: Track<Subject, Value>): void {
    this.save(track)();
  }

  save({ holder }: Track<Subject, Value>): () => void {
    const original = this.#original;
    const origin = this.#origin;
    return () => this.#leave(this.#stage(holder), original, origin);
  }

  /** A size such as `auto` is measured for each run, as the content may have changed since the last. */
  #forgetSizes(): void {
    this.#hasLeft = false;
    if (!this.property.needsLayout) return;
    for (const frame of this.#frames) if (isLazy(frame)) frame.text = undefined;
  }

  #stage(subject: Subject): PropertyState {
    return (this.#showing = restage(this.#showing, subject, this.property)).state;
  }

  /**
   * What comes back to its start is left to the page again, unless that start is also a goal that was given. A
   * test DOM may have no value to leave it to.
   */
  #isGoal({ keyframes, channel }: Track<Subject, Value>, value: Value | undefined): boolean {
    const isGiven = (channel as StyleChannel).#frames.at(-1) !== null || !hasWebAnimations();
    return isGiven && value === keyframes!.values.at(-1);
  }

  /** Nothing is left of what is added to a `transform`, or to `translate` for a pivot, once it adds nothing. */
  #leave(state: PropertyState, value: Value | undefined, origin: Origin | undefined): void {
    const axis = this.#axis;
    const seat = pivotSeat(state, axis, this.#pivot);
    state.leave(
      axis,
      value,
      origin ?? (axis && this.property.name === 'transform' ? state.origin : undefined),
    );
    seat?.[0].leave(seat[1], value, seat[0].origin);
  }
}
