import { type Clip, play, type Playback, type Stagger } from '@ease/core';
import { afterWrites, batchWrites, checkNumber, lifetime, postpone, refuse } from '@ease/core/adapter';
import { type Relay, relays } from '../relay.js';
import { inMicrotask } from '../script-run.js';
import { type ElementOf, listElements, type Styled, type Targets } from '../targets.js';
import { checkOptions } from './options.js';
import { type Place, type PlaceOptions, readPlace } from './place.js';
import { type Edge, type RangeEdge, readEdge } from './range.js';
import type { Finding } from './survey.js';
import { admit, type Rider, track, untrack } from './tracker.js';

export interface InViewOptions<Target = Element> extends PlaceOptions {
  /** How far an element must have come, as one end of a range. Default `'entry 0%'`. */
  at?: RangeEdge;
  /** With `false` its clip plays backward when it leaves, and again when it returns. Default true. */
  once?: boolean;
  /** Milliseconds before a clip plays, or a `stagger` over the elements that arrive together. Default 0. */
  delay?: number | Stagger;
  onEnter?: (element: Target, index: number) => void;
  onLeave?: (element: Target, index: number) => void;
}

/** Elements that are watched for coming into view. */
export interface InView {
  /** Watches no more, and leaves the values as they are. */
  stop(this: void): void;
  /** Watches no more, and puts back what the clips have changed. */
  revert(this: void): void;
}

/** Where an element is on its way through the port. */
type Zone = 'ahead' | 'within' | 'past';

function zoneOf({ offsets, port, isAbsent }: Finding): Zone {
  if (!offsets) return isAbsent ? 'ahead' : 'within';
  // One near the end of the page may never get as far as was asked.
  if (port.offset < Math.min(offsets[0], port.travel)) return 'ahead';
  return port.offset > offsets[1] ? 'past' : 'within';
}

/** How far one element has come. */
interface Journey {
  zone: Zone;
  isIn: boolean;
  /** Whether it is watched no more. */
  isOver: boolean;
}

/** An element's journey and the state of its clip, for another `inView` to go on from. */
interface Saved extends Partial<Pick<Playback, 'time' | 'progress' | 'rate' | 'state'>> {
  readonly journey: Journey;
}

function resumeClip(playback: Playback, { time = 0, progress, rate = 1, state }: Saved): void {
  playback.seek(progress === 1 ? playback.duration : Math.min(time, playback.duration));
  if (state === 'running') playback[rate < 0 ? 'backward' : 'forward']();
}

/** Follows an element's place, and tells when it comes into view and when it leaves. */
function riderFor(
  place: Place,
  at: Edge,
  journey: Journey,
  onCross: (isIn: boolean, zone: Zone) => void,
): Rider {
  return {
    place,
    edges: [at, { name: 'cover', length: '100%' }],
    move(finding) {
      const { zone: last, isIn } = journey;
      const zone = zoneOf(finding);
      // One that the scrollbar has jumped over has come into view too.
      const isNowIn = zone === last ? isIn : zone === 'within' || last === 'ahead';
      journey.zone = zone;
      journey.isIn = isNowIn;
      if (isNowIn !== isIn) onCross(isNowIn, zone);
    },
  };
}

/** Shows the first keyframe of each element's clip at once, and plays the clip when the element comes into view. */
export function inView<Given extends Targets>(
  targets: Given,
  clipOf: (element: ElementOf<Given>, index: number) => Clip | void,
  options: InViewOptions<ElementOf<Given>> = {},
): InView {
  checkOptions('inView', options, ['at', 'once', 'delay', 'onEnter', 'onLeave']);
  const { once = true, delay = 0, onEnter, onLeave, signal } = options;
  if (typeof clipOf !== 'function')
    refuse('the second argument of inView()', clipOf, 'a function that gives a clip');
  if (typeof once !== 'boolean') refuse('once', once, 'true or false');
  if (typeof delay !== 'function') checkNumber('delay', delay, 0);
  const elements = listElements(targets, signal) as (Styled & ElementOf<Given>)[];
  const place = readPlace(options, elements[0]);
  const at = readEdge('at', options.at ?? 'entry', '0%');
  const playbacks: (Playback | undefined)[] = [];
  /** The indices of those that have just come into view. */
  const arrivals: number[] = [];

  function stagger(): void {
    const together = arrivals.splice(0).sort((a, b) => a - b);
    together.forEach((index, i) => {
      const wait = typeof delay === 'function' ? checkNumber('delay', delay(i, together.length)) : delay;
      if (wait > 0) postpone(playbacks[index]!, wait);
    });
  }

  const journeys = elements.map((): Journey => ({ zone: 'ahead', isIn: false, isOver: false }));
  const riders = elements.map((subject, index) =>
    riderFor({ ...place, subject }, at, journeys[index], (isIn, zone) => {
      const playback = playbacks[index];
      if (once && !(isIn && onLeave)) endJourney(index);
      if (isIn) playback?.forward();
      else if (!once) playback?.backward();
      // Those in view do not wait for those that are past, and one that is under way only turns round.
      if (zone === 'within' && playback?.time === 0 && arrivals.push(index)) afterWrites(stagger);
      afterWrites(() => life.isOver || life.run(() => (isIn ? onEnter : onLeave)?.(subject, index)));
    }),
  );
  function endJourney(index: number): void {
    journeys[index].isOver = true;
    untrack(riders[index]);
  }
  const control = (act: (playback: Playback) => unknown): void =>
    batchWrites(() => playbacks.forEach((playback) => playback && act(playback)));
  const life = lifetime(
    {
      stop() {
        riders.forEach((_, index) => endJourney(index));
        control((playback) => playback.stop());
      },
      revert: () => control((playback) => playback.revert()),
    },
    signal,
  );
  const { stop, revert } = life;
  if (life.isOver) return { stop, revert };
  try {
    life.run(() => {
      for (const clip of elements.map(clipOf))
        playbacks.push(clip ? play(clip, { paused: true }) : undefined);
    });
  } catch (error) {
    revert();
    throw error;
  }
  control((playback) => playback.seek(0));
  riders.forEach(track);
  inMicrotask(admit);
  const result = { stop, revert };
  const relay: Relay<Saved[]> = {
    save: () =>
      journeys.map((journey, index) => {
        const { time, progress, rate, state } = playbacks[index] ?? {};
        return { journey: { ...journey }, time, progress, rate, state };
      }),
    resume: (all) =>
      journeys.forEach((journey, index) => {
        // An element that has no forerunner, such as a further line, is as far as the last.
        const saved = all[index] ?? all.at(-1);
        if (!saved) return;
        if (Object.assign(journey, saved.journey).isOver) endJourney(index);
        if (playbacks[index]) resumeClip(playbacks[index], saved);
      }),
  };
  relays.set(result, relay);
  return result;
}
