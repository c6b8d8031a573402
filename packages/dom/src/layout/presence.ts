import { afterWrites, type Binder, type Channel, type Track } from '@ease/core/adapter';
import { elementAdapter } from '../adapter.js';
import { StyleChannel } from '../bind/channel.js';
import { pivotSeat } from '../bind/pivot-seat.js';
import { stage } from '../commit/commit.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import { type Styled, type Subject, subjectOf } from '../page/subject.js';
import { drives } from '../state/drive.js';
import { findState, type Origin, type PropertyState } from '../state/property-state.js';
import { bindFade } from './fade.js';
import { Ghost } from './ghost.js';

type Add = (key: string, channel: StyleChannel, frames: unknown[]) => boolean | void;

/** For the channel of each entrance, exit and return: the value that its axis goes back to, if not its origin's. */
const homes = /* @__PURE__ */ new WeakMap<object, Value | undefined>();

/** Where an axis would come to rest without layout: where it is, or where the user's tween is taking it. */
function homeOf(state: PropertyState, axis: number): Value | undefined {
  const track = state.tracks[axis];
  if (!track) return state.valueNow(axis);
  const { channel, timing, playhead } = track;
  if (homes.has(channel)) return homes.get(channel);
  return timing.repeat || playhead!.rate < 0 ? undefined : channel.goal;
}

/** Whether a scroll link or a paused playback of the user's has an axis. It would not get it back. */
function isReserved(state: PropertyState, axis: number): boolean {
  const { channel, playhead } = state.tracks[axis] ?? {};
  return !!playhead && !homes.has(channel!) && (playhead.state === 'paused' || drives.has(playhead));
}

/** Binds props as `tween` does. `onStyle` sees each track of a style first, and returns true to take its place. */
function bindProps(binder: Binder<TweenOptions>, element: Styled, props: object, onStyle: Add): void {
  const spy: Binder<TweenOptions> = {
    options: binder.options,
    resolve: (value) => binder.resolve(value),
    addCourse: binder.addCourse.bind(binder),
    add(holder, key, frames, name, channel) {
      if (channel instanceof StyleChannel) {
        const state = findState(subjectOf(element), channel.property.name);
        const axis = channel.property.axes.indexOf(key);
        if (state && isReserved(state, axis)) return;
        homes.set(channel, state && homeOf(state, axis));
        if (onStyle(key, channel, frames as unknown[])) return;
      }
      binder.add(holder, key, frames, name, channel);
    },
  };
  elementAdapter.bind(spy, element, props);
}

/** Parts `opacity: 0`, which is a fade, from the other props. */
function splitFade(props: object): [fades: boolean, others: object] {
  const { opacity, ...others } = props as { opacity?: unknown };
  return opacity === 0 ? [true, others] : [false, props];
}

/** Leaves an axis at its home, and so to the page if that is where it was before any track had it. */
function sendHome(state: PropertyState, axis: number, origin: Origin, home = origin.values[axis]): void {
  const seat = pivotSeat(state, axis);
  state.leave(axis, home, origin);
  seat?.[0].leave(seat[1], home, seat[0].origin);
}

/** Takes an axis back to its home, which is no longer the value that it holds. */
class ReturnChannel extends StyleChannel {
  origin: Origin | undefined;

  override release(track: Track<Subject, Value>, time: number): void {
    super.release(track, time);
    const state = stage(track.holder, this.property);
    const axis = this.property.axes.indexOf(track.key);
    if (state.valueNow(axis) === this.goal) sendHome(state, axis, this.origin!, this.goal);
  }
}

function bindReturn(
  binder: Binder<TweenOptions>,
  state: PropertyState,
  key: string,
  start: unknown[],
  home?: Value,
): void {
  const { subject, property, origin } = state;
  const axis = property.axes.indexOf(key);
  const frames = [...(start as (Value | null)[]), home ?? origin.values[axis]];
  const channel = new ReturnChannel(property, axis, binder.options, { frames });
  channel.origin = origin;
  homes.set(channel, home);
  binder.add(subject, key, frames, key, channel);
}

/** A lone value is where an entrance starts from. It goes to the element's own. */
export function bindEnter(binder: Binder<TweenOptions>, element: Styled, props: object): void {
  const [fades, others] = splitFade(props);
  if (fades) bindFade(binder, element, [0, 1]);
  const keyframed = Object.entries(others).map(([name, given]) => {
    const value = binder.resolve(given);
    return [name, typeof value === 'object' ? value : [value, null]];
  });
  bindProps(binder, element, Object.fromEntries(keyframed), (key, channel, frames) => {
    const { name, axes } = channel.property;
    const state = findState(subjectOf(element), name);
    const isBusy = state?.tracks[axes.indexOf(key)] && frames.at(-1) === null;
    if (isBusy) bindReturn(binder, state, key, frames.slice(0, -1), homes.get(channel));
    return !!isBusy;
  });
}

/** Turns an exit round, from wherever it has got to. An axis that the user has taken over since is left alone. */
export function bindRevival(binder: Binder<TweenOptions>, { element, keys, fades }: Ghost): void {
  if (fades) bindFade(binder, element, 1);
  for (const [key, exit] of keys) {
    const state = stage(subjectOf(element), exit.property);
    const { channel = exit } = state.tracks[exit.property.axes.indexOf(key)] ?? {};
    if (homes.has(channel)) bindReturn(binder, state, key, [null], homes.get(exit));
  }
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
    for (const [key, exit] of keys) {
      const state = stage(subjectOf(element), exit.property);
      const axis = exit.property.axes.indexOf(key);
      if (!state.tracks[axis]) sendHome(state, axis, state.origin, homes.get(exit));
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
  const [fades, others] = splitFade(props);
  ghost.fades = fades;
  if (fades) bindFade(binder, ghost.element, 0, ghost);
  bindProps(binder, ghost.element, others, (key, channel) => void ghost.keys.set(key, channel));
  binder.add(ghost, 'presence', 1, 'exit', new PresenceChannel(ghost, company));
}
