import { warnOfSeconds } from '../../hints/seconds.js';
import { checkNumber } from '../../input/check.js';
import { checkParameters } from '../../input/parameters.js';
import { Bindable, checkClip, type Clip, type Retime, type Score } from '../clip.js';
import { checkFunction, readRhythm, REPEAT_OPTIONS, type RepeatOptions } from '../options.js';
import { lengthOf, type Rhythm } from '../rhythm.js';
import { Extent, type Nested } from './extent.js';
import type { Layout, Loop } from './layout.js';
import { checkLabel, type TimelinePosition, resolvePosition } from './position.js';
import { scoreOf } from './schedule.js';

export interface TimelineOptions extends RepeatOptions {
  /** Milliseconds before the first play. A negative delay starts part-way. Default 0. */
  delay?: number;
}

/** Clips, labels and calls laid out in time. Each goes to the end unless it is given a position. */
export interface Timeline extends Clip {
  /** Adds a tween or a timeline, from any package. */
  add(clip: Clip, at?: TimelinePosition): this;
  /** Names a time, for positions and for `seek`. */
  label(name: string, at?: TimelinePosition): this;
  /** Calls a function whenever the clock or `finish` crosses this time, in either direction. */
  call(callback: () => void, at?: TimelinePosition): this;
}

interface Entry {
  readonly at: number;
  readonly content: Bindable | (() => void);
}

class TimelineClip extends Bindable implements Nested, Timeline {
  readonly extent = new Extent();
  readonly #entries: Entry[] = [];
  readonly #labels = new Map<string, number>();
  readonly #rhythm: Rhythm;
  readonly #delay: number;
  #previous: { at: number; content: Bindable } | undefined;

  constructor(options: TimelineOptions) {
    super();
    checkParameters('timeline', options, REPEAT_OPTIONS);
    const { delay = 0 } = options;
    this.#rhythm = readRhythm(options);
    this.#delay = checkNumber('delay', delay);
    warnOfSeconds('delay', delay);
  }

  get duration(): number {
    return Math.max(0, this.#delay + lengthOf(this.#timing()));
  }

  add(clip: Clip, at?: TimelinePosition): this {
    const content = checkClip(clip);
    const isTimeline = content instanceof TimelineClip;
    if (
      isTimeline &&
      (content === (this as TimelineClip) || (this.extent.isNested && content.#holds(this, new Set())))
    ) {
      throw new TypeError('Ease: a timeline cannot hold itself, as that is a cycle. Use repeat to loop it');
    }
    const entry = { at: this.#resolve(at), content };
    if (isTimeline) this.extent.nest(content, entry.at);
    else this.extent.add(entry.at + content.duration, content.properties!);
    this.#entries.push((this.#previous = entry));
    return this;
  }

  label(name: string, at?: TimelinePosition): this {
    checkLabel(name);
    this.#labels.set(name, this.#resolve(at));
    return this;
  }

  call(callback: () => void, at?: TimelinePosition): this {
    checkFunction('the callback of call()', callback ?? null);
    const time = this.#resolve(at);
    this.extent.add(time, 0);
    this.#entries.push({ at: time, content: callback });
    return this;
  }

  bind(offset: number, retime?: Retime): Score {
    const layout: Layout = { tweens: [], calls: [], watches: [] };
    const whole = this.#lay(layout, offset, [], retime);
    const labels = new Map([...this.#labels].map(([name, time]) => [name, whole.start + time]));
    return scoreOf(layout, whole, labels, offset + this.duration);
  }

  /** Adds everything in this timeline to `layout`, at the times of its first play. */
  #lay(layout: Layout, offset: number, outer: readonly Loop[], retime?: Retime): Loop {
    const whole: Loop = {
      timing: this.#timing(),
      start: offset + this.#delay,
      begin: offset + Math.max(0, this.#delay),
    };
    const loops = whole.timing.repeat || this.#delay < 0 ? [...outer, whole] : outer;
    for (const { at, content } of this.#entries) {
      const time = whole.start + at;
      if (typeof content === 'function') layout.calls.push({ call: content, begin: time, loops });
      else if (content instanceof TimelineClip) content.#lay(layout, time, loops, retime);
      else {
        const { tracks, watches } = content.bind(time, retime);
        for (const track of tracks) layout.tweens.push({ track, begin: Math.max(time, track.start), loops });
        for (const watch of watches?.between(-Infinity, Infinity) ?? [])
          layout.watches.push({ ...watch, loops });
      }
    }
    return whole;
  }

  #timing(): Rhythm {
    const duration = this.extent.end;
    // A play that never ends is never repeated.
    return { ...this.#rhythm, duration, repeat: duration < Infinity ? this.#rhythm.repeat : 0 };
  }

  #resolve(at: TimelinePosition = ''): number {
    const previous = this.#previous;
    return resolvePosition(at, (name) => {
      if (name === '<') return previous?.at ?? 0;
      if (name === '>') return previous ? previous.at + previous.content.duration : 0;
      return name ? this.#labels.get(name) : this.extent.end;
    });
  }

  #holds(timeline: TimelineClip, seen: Set<TimelineClip>): boolean {
    this.extent.measure();
    return this.#entries.some(
      ({ content }) =>
        content === timeline ||
        (content instanceof TimelineClip &&
          !seen.has(content) &&
          content.#holds(timeline, seen.add(content))),
    );
  }
}

/** An empty timeline. */
export function timeline(options: TimelineOptions = {}): Timeline {
  return new TimelineClip(options);
}
