import { afterWrites, type Binder, type Channel, type Track } from '@ease/core/adapter';
import { elementAdapter } from '../adapter.js';
import { StyleChannel } from '../bind/channel.js';
import { pivotSeat } from '../bind/pivot-seat.js';
import { stage } from '../commit/commit.js';
import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import { type Styled, type Subject, subjectOf } from '../page/subject.js';
import { findState, type Origin, type PropertyState } from '../state/property-state.js';
import { Ghost } from './ghost.js';

type Add = (key: string, property: Property, frames: unknown[]) => boolean | void;

/** Binds props as `tween` does. `onStyle` sees each track of a style first, and returns true to take its place. */
function bindProps(binder: Binder<TweenOptions>, element: Styled, props: object, onStyle: Add): void {
  const spy: Binder<TweenOptions> = {
    options: binder.options,
    resolve: (value) => binder.resolve(value),
    addCourse: binder.addCourse.bind(binder),
    add(holder, key, frames, name, channel) {
      if (!(channel instanceof StyleChannel && onStyle(key, channel.property, frames as unknown[])))
        binder.add(holder, key, frames, name, channel);
    },
  };
  elementAdapter.bind(spy, element, props);
}

/** Leaves an axis to the page, as it was before any track had it. */
function sendHome(state: PropertyState, axis: number, origin: Origin): void {
  const seat = pivotSeat(state, axis);
  state.leave(axis, origin.values[axis], origin);
  seat?.[0].leave(seat[1], origin.values[axis], seat[0].origin);
}

/** Takes an axis back to the page's own value, which is no longer the one that it holds. */
class ReturnChannel extends StyleChannel {
  home: Origin | undefined;

  override release(track: Track<Subject, Value>, time: number): void {
    super.release(track, time);
    const state = stage(track.holder, this.property);
    const axis = this.property.axes.indexOf(track.key);
    if (state.valueNow(axis) === this.home!.values[axis]) sendHome(state, axis, this.home!);
  }
}

function bindReturn(binder: Binder<TweenOptions>, state: PropertyState, key: string, start: unknown[]): void {
  const { subject, property, origin } = state;
  const axis = property.axes.indexOf(key);
  const frames = [...(start as (Value | null)[]), origin.values[axis]];
  const channel = new ReturnChannel(property, axis, binder.options, { frames });
  channel.home = origin;
  binder.add(subject, key, frames, key, channel);
}

/** A lone value is where an entrance starts from. It goes to the element's own. */
export function bindEnter(binder: Binder<TweenOptions>, element: Styled, props: object): void {
  const keyframed = Object.entries(props).map(([name, given]) => {
    const value = binder.resolve(given);
    return [name, typeof value === 'object' ? value : [value, null]];
  });
  bindProps(binder, element, Object.fromEntries(keyframed), (key, property, frames) => {
    const state = findState(subjectOf(element), property.name);
    const isBusy = state?.tracks[property.axes.indexOf(key)] && frames.at(-1) === null;
    if (isBusy) bindReturn(binder, state, key, frames.slice(0, -1));
    return !!isBusy;
  });
}

/** Turns an exit round, from wherever it has got to. */
export function bindRevival(binder: Binder<TweenOptions>, { element, keys }: Ghost): void {
  for (const [key, property] of keys) bindReturn(binder, stage(subjectOf(element), property), key, [null]);
}

const leaving = /* @__PURE__ */ new Set<Ghost>();

function dismissLeaving(): void {
  const all = [...leaving];
  leaving.clear();
  if (all.length) Ghost.dismiss(all);
}

/** It waits for the commit, which may put back inline styles that the ghost had. */
function hide(ghost: Ghost): void {
  leaving.add(ghost);
  afterWrites(dismissLeaving);
}

/** Shows a ghost until its exit ends, in whatever way. */
class PresenceChannel implements Channel {
  readonly autonomous = true;
  readonly #ghost: Ghost;
  /** The ghosts of its clip that have yet to be shown. */
  readonly #company: Ghost[];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(ghost: Ghost, company: Ghost[]) {
    this.#company = company;
    this.#ghost = ghost;
  }

  read(): number {
    return 0;
  }

  follow(track: Track): void {
    // All go in at once, as styles are read between two tracks. Each stays only if its own track says so.
    const company = this.#company.splice(0);
    if (company.length) Ghost.show(company);
    company.forEach(hide);
    const { time, rate, state, realTime } = track.playhead!;
    const { duration, repeat, repeatDelay } = track.timing;
    const left = duration + (repeat && repeat * (duration + repeatDelay)) - track.locate(time).elapsed;
    if (left > 1e-6) {
      leaving.delete(this.#ghost);
      Ghost.show([this.#ghost]);
    } else hide(this.#ghost);
    // In a stagger or a timeline the playback goes on, and nothing else would tell of this end.
    const wait = (left < Infinity ? left : track.start - time) / rate;
    clearTimeout(this.#timer);
    if (realTime && state === 'running' && wait >= 0 && wait < 2 ** 31 && (rate < 0 || left > 1e-6))
      this.#timer = setTimeout(() => {
        this.follow(track);
        dismissLeaving();
      }, wait + 1);
  }

  release(): void {
    const { element, keys, isRevived } = this.#ghost;
    clearTimeout(this.#timer);
    if (isRevived) return;
    for (const [key, property] of keys) {
      const state = stage(subjectOf(element), property);
      const axis = property.axes.indexOf(key);
      if (!state.tracks[axis]) sendHome(state, axis, state.origin);
    }
    hide(this.#ghost);
  }

  restore(): void {
    this.release();
  }
}

/** The ghost's track comes last, so that it is released after those that it clears up behind. */
export function bindExit(binder: Binder<TweenOptions>, ghost: Ghost, props: object, company: Ghost[]): void {
  company.push(ghost);
  bindProps(binder, ghost.element, props, (key, property) => void ghost.keys.set(key, property));
  binder.add(ghost, 'presence', 1, 'exit', new PresenceChannel(ghost, company));
}
