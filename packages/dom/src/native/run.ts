import { linear } from '@ease/core';
import { type Cycle, cycleOf, type Piece, piecesOf } from '@ease/core/adapter';
import { steadyValue } from '../css/neutral.js';
import type { Value } from '../css/value.js';
import { type StyleTrack, valueShown } from '../state/motion.js';
import { withinRange } from './range.js';

/** Later than any clip time that matters. */
const FAR = 2 ** 42;
/** The most repeats that are written out as keyframes, where they are no loop that the browser could play. */
const MAX_REPEATS = 100;

/** A running track on one axis. The lead's time is `shift + scale * time`. */
export interface Moving {
  readonly track: StyleTrack;
  readonly axis: number;
  readonly scale: number;
  readonly shift: number;
}

export const isStill = (piece: Piece<Value>): boolean => piece.from === piece.to && !piece.curved;

/** Whether a piece holds a value at its start (0) or its end (1). */
const meets = (piece: Piece<Value>, side: number, value: Value): boolean =>
  (isStill(piece) ? piece.from : piece.mix(piece.ease(side))) === value;

/**
 * A running track, in the time of the playback that leads its property. The axes may belong to several
 * playbacks, each with its own time and rate.
 */
export class Run implements Moving {
  readonly track: StyleTrack;
  readonly axis: number;
  readonly scale: number;
  readonly shift: number;
  /** The stretch outside which it holds still. */
  readonly start: number;
  readonly end: number;
  /** The stretch over which it repeats. */
  readonly cycle: Cycle | undefined;
  readonly #ownCycle: Cycle | undefined;
  /** Its pieces up to the end of the first period, or all of them. None if they would be too many. */
  readonly #opening: Piece<Value>[];
  readonly #reach: number;

  constructor({ track, axis, scale, shift }: Moving) {
    this.track = track;
    this.axis = axis;
    this.scale = scale;
    this.shift = shift;
    const cycle = (this.#ownCycle = cycleOf(track));
    this.#reach = cycle ? cycle.start + cycle.period : FAR;
    const dawn = Math.min(0, track.start) - 1;
    const pieces = (this.#opening = this.#cut(dawn, this.#reach, MAX_REPEATS));
    if (!pieces.length) {
      [this.start, this.end] = this.toLead(dawn, FAR);
      return;
    }

    // Beside a jump a millisecond of stillness stays, for the animation to fill from.
    const [before, after] = [pieces[0].from, pieces.at(-1)!.from];
    const first = pieces.find((piece) => !isStill(piece) || piece.from !== before);
    const last = pieces.findLast((piece) => !isStill(piece) || piece.from !== after);
    // Before its start, a native `steps()` also takes back its first step.
    const jumps = first && (first.ease(0) !== 0 || (first.start > 0 && !meets(first, 0, before)));
    const start = first ? first.start - +jumps! : (cycle?.start ?? 0);
    const end = cycle?.end ?? (last ? last.end + +!meets(last, 1, after) : 0);
    [this.start, this.end] = this.toLead(start, end);
    if (cycle) {
      const [from, to] = this.toLead(cycle.start, cycle.end);
      this.cycle = { start: from, end: to, period: cycle.period * Math.abs(scale) };
    }
  }

  /** Whether it repeats too often to be written out whole, so that it must be played a stretch at a time. */
  get isLong(): boolean {
    return !this.#opening.length;
  }

  /** Whether a stretch of the lead's time has few enough repeats to be written out. */
  fits(start: number, end: number): boolean {
    return piecesOf(this.track, ...this.#fromLead(start, end), MAX_REPEATS).length > 0;
  }

  /** A stretch of the track's own time in the lead's, earlier end first. */
  toLead(start: number, end: number): [number, number] {
    const { scale, shift } = this;
    return scale < 0
      ? [shift + scale * end, shift + scale * start]
      : [shift + scale * start, shift + scale * end];
  }

  /** Pieces that cover a stretch of the lead's time, in its order. They are whole, so their samples are cached. */
  piecesOver(start: number, end: number): Piece<Value>[] {
    const [low, high] = this.#fromLead(start, end);
    let pieces = this.#opening;
    if (this.isLong) pieces = this.#cut(low, high);
    else if (high > this.#reach + 1e-6) {
      const { start: from, period } = this.#ownCycle!;
      const edge = (time: number, round: (x: number) => number): number =>
        from + round((time - from) / period) * period;
      pieces = this.#cut(low < from ? pieces[0].start : edge(low, Math.floor), edge(high, Math.ceil));
    }
    return this.scale < 0 ? pieces.toReversed() : pieces;
  }

  /** Whether a loop that is left just before or just after this time shows the track's last value. */
  restsAt(time: number, isAfter: boolean): boolean {
    if (this.scale < 0) return false;
    const inside = time + (isAfter ? 1e-4 : -1e-4);
    const pieces = this.piecesOver(inside, inside);
    const piece = pieces.findLast(({ start }) => this.toLead(start, 0)[0] <= inside) ?? pieces[0];
    return (
      meets(piece, +!isAfter, valueShown(this.track, FAR)) &&
      (!isAfter || Math.abs(piece.ease(1e-6) - piece.ease(0)) < 1e-4)
    );
  }

  #fromLead(start: number, end: number): [number, number] {
    const [a, b] = [start, end].map((time) => (time - this.shift) / this.scale);
    return a < b ? [a, b] : [b, a];
  }

  #cut(start: number, end: number, limit?: number): Piece<Value>[] {
    const { track } = this;
    const { jumper, property } = track.channel;
    const pieces = piecesOf(track, start, end, limit);
    const edge = Math.min(0, this.#ownCycle?.start ?? 0);
    return pieces.map((piece) => {
      // A clip has no time below 0, but a native animation may get there, and must then show the value at 0.
      const isEarly = piece.end <= edge && isStill(piece);
      const isSteady = steadyValue(property, piece.from, piece.to) !== undefined;
      if (!jumper?.direction && !isEarly && !isSteady) return withinRange(piece, property);
      const value = valueShown(track, isEarly ? 0 : (piece.start + piece.end) / 2);
      return { ...piece, from: value, to: value, ease: linear, curved: false };
    });
  }
}
