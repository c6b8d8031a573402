import { type Easing, linear } from '@ease/core';
import type { Piece } from '@ease/core/adapter';
import { isSameList, type Value } from '../css/value.js';
import { easingText } from './export.js';
import { isCurved, Polyline } from './polyline.js';
import { isStill, type Moving, type Run } from './run.js';

/** A keyframe of a property: a value for each axis, and the CSS easing towards the next. */
export interface Frame {
  readonly offset: number;
  readonly values: readonly Value[];
  easing: string;
  /** The keyframes are evenly spaced, and `easing` is that of them all together. */
  readonly isEasedWhole?: boolean;
}

/** Turns the two keyframes of tracks that go straight into as many as their property's curve needs. */
export type Bend = (ends: readonly Frame[], moving: readonly Moving[]) => Frame[];

/** A piece of one axis, in the lead's time. */
interface Stretch {
  readonly piece: Piece<Value>;
  readonly start: number;
  readonly end: number;
  readonly axis: number;
  readonly isReversed: boolean;
  line?: Polyline;
}

/** Times this close, in milliseconds, are one. */
const INSTANT = 1e-4;

/**
 * The keyframes of a property over a stretch of time. Where the moving axes share a piece, two keyframes and its
 * easing tell all. Elsewhere they are sampled together. `still` has the values of the axes that have no run.
 */
export function framesOf(
  runs: readonly Run[],
  still: readonly Value[],
  start: number,
  duration: number,
  mustSample: boolean,
): Frame[] {
  const end = start + duration;
  const frames: Frame[] = [];
  const values = [...still];
  const add = (time: number, ease: Easing = linear): void => {
    const offset = Math.min(1, Math.round(((time - start) / duration) * 1e12) / 1e12);
    const last = frames.at(-1);
    const easing = easingText(ease);
    if (last?.offset === offset && isSameList(last.values, values)) last.easing = easing;
    else frames.push({ offset, values: [...values], easing });
  };
  // Each list is in reverse, so that the piece under way is its last.
  const lists = runs.map((run) =>
    run
      .piecesOver(start, end)
      .map((piece): Stretch => {
        const [from, to] = run.toLead(piece.start, piece.end);
        return { piece, start: from, end: to, axis: run.axis, isReversed: run.scale < 0 };
      })
      .reverse(),
  );

  for (let from = start, to; from < end; from = to) {
    const moving: Stretch[] = [];
    to = end;
    for (const list of lists) {
      while (list.length > 1 && list.at(-1)!.end < from + INSTANT) list.pop();
      const stretch = list.at(-1)!;
      if (list.length > 1 && stretch.end < to - INSTANT) to = stretch.end;
      if (isStill(stretch.piece)) values[stretch.axis] = stretch.piece.from;
      else moving.push(stretch);
    }

    const ease = moving[0]?.piece.ease;
    const until = to;
    const isShared = (each: Stretch): boolean =>
      Math.abs(each.start - from) + Math.abs(each.end - until) < 4 * INSTANT &&
      each.piece.ease === ease &&
      !(mustSample || each.isReversed || isCurved(each.piece));
    if (moving.every(isShared)) {
      for (const { axis, piece } of moving) values[axis] = piece.from;
      add(from, ease);
      for (const { axis, piece } of moving) values[axis] = piece.to;
      add(to);
      continue;
    }

    const corners = moving.flatMap((each) => {
      each.line ??= new Polyline(each.piece, each.start, each.end, each.isReversed, mustSample);
      return each.line.times.filter((time) => time > from && time < until);
    });
    const times = [from, ...corners.sort((a, b) => a - b), to];
    times.forEach((time, i) => {
      // A time that comes twice may be a jump, and has a value on each side.
      if (i && time === times[i - 1] && time === times[i + 1]) return;
      for (const { axis, line } of moving)
        values[axis] = line!.at(time, time !== times[i + 1] && time < until);
      add(time);
    });
    if (to === end) {
      for (const { axis, line } of moving) values[axis] = line!.at(end, true);
      add(end);
    }
  }
  return frames;
}
