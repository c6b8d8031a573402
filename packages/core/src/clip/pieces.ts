import type { Easing } from '../easing/easing.js';
import { linear } from '../easing/linear.js';
import { lerp } from '../interpolate/lerp.js';
import type { Channel, Mix, Track } from './channel.js';
import { FixedKeyframes } from './keyframes.js';
import { lengthOf, periodOf, phaseAt, playAt, type Timed } from './rhythm.js';
import { unroll } from './timeline/layout.js';
import type { Sequence, Turns } from './timeline/sequence.js';
import type { BoundTrack } from './track.js';

/** A stretch of a track with one pair of values and one easing. Its value is `mix(ease(share of its time))`. */
export interface Piece<Value = unknown> {
  /** Clip times. */
  readonly start: number;
  readonly end: number;
  /** The values at progress 0 and 1. They are the same value where nothing moves. */
  readonly from: Value;
  readonly to: Value;
  /** It need not go from 0 to 1. Pieces of one shape share one function, so that samples of it are cached. */
  readonly ease: Easing;
  readonly mix: Mix<Value>;
  /** Whether `mix` takes a course of its own (a path, or `interpolate`) and not the channel's usual one. */
  readonly curved: boolean;
  /** The channel of the tween that it comes from. */
  readonly channel: Channel<object, Value>;
}

/** A stretch of clip time over which a track's values recur. */
export interface Cycle {
  readonly start: number;
  /** `Infinity` if it is endless. */
  readonly end: number;
  /** Milliseconds until the values recur. A yoyo takes two plays. */
  readonly period: number;
}

/** Stretches shorter than this many milliseconds are rounding errors. */
const SHORTEST = 1e-5;
const KEPT_PARTS = 64;
const parts = new WeakMap<Easing, Map<string, Easing>>();

/** The part of an easing between two times, as an easing. */
function partOf(ease: Easing, from: number, to: number): Easing {
  if (from === 0 && to === 1) return ease;
  const known = parts.get(ease) ?? parts.set(ease, new Map()).get(ease)!;
  const key = `${from} ${to}`;
  if (known.size > KEPT_PARTS) known.clear();
  return known.get(key) ?? known.set(key, (t) => ease(lerp(from, to, t))).get(key)!;
}

type Mark = { readonly time: number };

/** How many more repeats the cut under way may write out. Below 0 it has given up. */
let spare = 0;

function trackBreaks(track: BoundTrack, low: number, high: number): Mark[] {
  const times = [0, ...(track.keyframes?.times ?? []), 1];
  const marks = times.map((phase) => ({ time: track.start + phase * track.timing.duration }));
  return repeatBreaks(track, low, high, () => [...marks]);
}

/** The marks in each play, and the start of each: a yoyo's rest ends there, though it is no new mark. */
function repeatBreaks(
  timed: Timed,
  low: number,
  high: number,
  find: (low: number, high: number) => Mark[],
): Mark[] {
  const { timing, start } = timed;
  if (timing.repeat) spare -= playAt(timing, high - start) - playAt(timing, low - start) || 0;
  if (spare < 0) return [];
  const forwards = { start, timing: { ...timing, yoyo: false } };
  const edges = [{ time: start }, { time: start + timing.duration }];
  return [...unroll(timed, low, high, find), ...unroll(forwards, low, high, () => edges)];
}

function turnBreaks({ turns, begins, inner, depth }: Turns, low: number, high: number): Mark[] {
  const marks: Mark[][] = [];
  for (let i = Math.max(0, begins.indexAt(low)); i < turns.length && begins.times[i] <= high; i++) {
    const loop = turns[i].loops[depth];
    const from = Math.max(low, begins.times[i]);
    const to = Math.min(high, begins.times[i + 1] ?? Infinity);
    marks.push(
      [{ time: from }],
      loop
        ? repeatBreaks(loop, from, to, (a, b) => turnBreaks(inner!.get(loop)!, a, b))
        : trackBreaks(turns[i].track, from, to),
    );
  }
  return marks.flat();
}

/** The piece between two times that have no break between them. Time runs evenly there, so two looks tell all. */
function pieceOf(whole: BoundTrack, start: number, end: number): Piece {
  const { track, elapsed: early } = whole.locate(lerp(start, end, 0.25));
  const late = whole.locate(lerp(start, end, 0.75)).elapsed;
  const { timing, channel, given, key } = track;
  const keyframes =
    track.keyframes ??
    new FixedKeyframes({ name: key, values: [null, track.to] }, timing, channel, track.from);
  const phases = [phaseAt(timing, early), phaseAt(timing, late)];
  const segment = keyframes.segmentAt(phases[0]);
  const [a, b] = phases.map((phase) => (phase < keyframes.times[0] ? 0 : keyframes.timeAt(phase, segment)));
  if (a === b) {
    const value = track.valueAfter(early);
    return { start, end, from: value, to: value, ease: linear, mix: () => value, curved: false, channel };
  }

  const [first, last] = [lerp(a, b, -0.5), lerp(a, b, 1.5)].map((t) => Math.abs(Math.round(t * 1e8) / 1e8));
  const ease = partOf(keyframes.eases[segment], first, last);
  const [from, to] = keyframes.values.slice(segment);
  const { kick } = keyframes;
  if (kick && !segment && !playAt(timing, early)) {
    // The piece keeps its ends unless a carried-over velocity takes the value further than they lie apart.
    const origin = parseFloat(from as string);
    const distance = parseFloat(to as string) - origin;
    const reach = Math.max(Math.abs(distance), ...[0.02, 0.05, 0.1, 0.2, 0.4].map((t) => Math.abs(kick(t))));
    const size = (distance < 0 ? -reach : reach) || 1;
    const mix = (progress: number): unknown => keyframes.inUnit(origin + size * progress);
    const kicked = (t: number): number => (distance * ease(t) + kick(lerp(first, last, t))) / size;
    return {
      start,
      end,
      from,
      to: size === distance ? to : mix(1),
      ease: kicked,
      mix,
      curved: false,
      channel,
    };
  }
  const mix: Mix = (progress) =>
    progress === 0 ? from : progress === 1 ? to : keyframes.mixes[segment](progress);
  const curved = keyframes.unit === undefined && !!(given?.course ?? given?.interpolate);
  return { start, end, from, to, ease, mix, curved, channel };
}

/**
 * A track cut into pieces that cover two finite clip times, in order. Each repeat makes pieces of its own.
 * If there are more than `limit` repeats between those times, it gives no pieces, and does so quickly.
 */
export function piecesOf<Holder, Value>(
  track: Track<Holder, Value>,
  start: number,
  end: number,
  limit = Infinity,
): Piece<Value>[] {
  const bound = track as unknown as BoundTrack;
  spare = limit;
  const marks = bound.succession
    ? turnBreaks(bound.succession as Sequence, start, end)
    : trackBreaks(bound, start, end);
  if (spare < 0) return [];
  const pieces: Piece[] = [];
  let from = start;
  for (const time of marks.map((mark) => mark.time).sort((a, b) => a - b)) {
    if (time - from > SHORTEST && end - time > SHORTEST) pieces.push(pieceOf(bound, from, (from = time)));
  }
  if (end > from) pieces.push(pieceOf(bound, from, end));
  return pieces as Piece<Value>[];
}

/** The repeating stretch that a track ends with, if it has one. A native player can loop one period of it. */
export function cycleOf<Holder, Value>(track: Track<Holder, Value>): Cycle | undefined {
  const bound = track as unknown as BoundTrack;
  const turns = (bound.succession as Sequence | undefined)?.turns;
  const last = turns?.at(-1);
  const loop = last?.loops.find(({ timing }) => timing.repeat);
  const repeated: Timed = loop ?? last?.track ?? bound;
  const { timing } = repeated;
  const period = periodOf(timing);
  if (!timing.repeat || !period) return undefined;

  let { start } = repeated;
  if (!loop && (repeated as BoundTrack).keyframes?.kick) start += period;
  if (last) {
    const isAlone = loop && turns!.every(({ loops }) => loops.includes(loop));
    const around = isAlone ? last.loops.slice(0, last.loops.indexOf(loop) + 1) : [last, ...last.loops];
    start = Math.max(start, ...around.map(({ begin }) => begin));
  }
  return { start, end: repeated.start + lengthOf(timing), period: timing.yoyo ? 2 * period : period };
}
