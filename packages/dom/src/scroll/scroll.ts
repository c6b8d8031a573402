import type { Clip } from '@ease/core';
import { checkChoice, checkNumber, lifetime, refuse } from '@ease/core/adapter';
import { Link } from './link.js';
import { checkOptions } from './options.js';
import { findElement, type PlaceOptions, readPlace } from './place.js';
import { type RangeEdge, readRange } from './range.js';

export interface ScrollOptions extends PlaceOptions {
  /** An element or a selector, whose passage through its scroller is followed. Default: the scroller's whole travel. */
  subject?: string | Element;
  /** The stretch that the clip is spread over, as in CSS: `'entry'`, or `['entry 50%', 'exit 20px']`. Default `'cover'`. */
  range?: RangeEdge | readonly [start: RangeEdge, end: RangeEdge];
  /** The milliseconds in which progress makes up half of the way to the scrollbar. Default 0. */
  smooth?: number;
  /** Whether movement stands at its end for a user who prefers reduced motion. Default `'respect'`. */
  reducedMotion?: 'respect' | 'ignore';
  /** Called after the writes, at first and whenever the progress has changed. */
  onUpdate?: (progress: number) => void;
}

/** A clip that is tied to scrolling. */
export interface ScrollLink {
  /** How far through the clip it is, from 0 to 1. */
  readonly progress: number;
  /** Ends it, and leaves the values as they are. */
  stop(this: void): void;
  /** Ends it, and puts back what the clip has changed. */
  revert(this: void): void;
}

/** Ties a finite clip, from any package, to scrolling. A tween in it that names no `ease` is linear. */
export function scroll(clip: Clip, options: ScrollOptions = {}): ScrollLink {
  checkOptions('scroll', options, ['subject', 'range', 'smooth', 'reducedMotion', 'onUpdate']);
  const { smooth = 0, reducedMotion = 'respect', onUpdate, signal } = options;
  if (clip?.duration === Infinity)
    throw new RangeError('Ease: scroll() cannot spread an endless clip over a range. Give repeat a number');
  checkNumber('smooth', smooth, 0);
  checkChoice('reducedMotion', reducedMotion, ['respect', 'ignore']);
  const subject = options.subject === undefined ? undefined : findElement('subject', options.subject, signal);
  const place = readPlace(options, subject);
  const edges = readRange(options.range ?? '0%');
  const name = edges[0].name ?? edges[1].name;
  if (name && !subject) refuse('subject', subject, `an element or a selector for the range '${name}'`);

  let link: Link | undefined;
  const { isOver, run, stop, revert } = lifetime(
    { stop: () => link?.stop(), revert: () => link?.revert() },
    signal,
  );
  const settings = { smooth, respectsMotion: reducedMotion === 'respect', onUpdate, run };
  try {
    if (!isOver) link = run(() => new Link(clip, place, edges, settings));
  } catch (error) {
    revert();
    throw error;
  }
  return {
    get progress() {
      return link?.progress ?? 0;
    },
    stop,
    revert,
  };
}
