// GSAP and Motion count in seconds. A time is taken for one if it is far shorter than a frame and looks typed:
// a computed time, such as a random delay, seldom has so few decimals.
import { warn } from './warn.js';

/** Below this, a time stands for "at once", as CSS's `0.01ms` does. */
const LEAST = 0.02;
const MOST = 10;
/** The longest motion of whole milliseconds that is taken for seconds. No display has frames much shorter. */
const MOST_WHOLE = 5;
/** Delays that all fall within this many milliseconds look like none. */
const UNSEEN_SPREAD = 50;

const inMilliseconds = (seconds: number): number => Math.round(1000 * seconds);
const isTyped = (time: number): boolean => Math.abs(1000 * time - inMilliseconds(time)) < 1e-9;

function looksLikeSeconds(time: unknown): time is number {
  if (typeof time !== 'number' || Number.isInteger(time)) return false;
  return Math.abs(time) >= LEAST && Math.abs(time) < MOST && isTyped(time);
}

function warnOfTime(cause: string, written: (time: number) => string, time: number): void {
  const [given, meant] = [inMilliseconds(time) / 1000, inMilliseconds(time)].map(written);
  warn(cause, `times are in milliseconds, so ${given} is next to no time. For seconds, write ${meant}`);
}

/** For an option, of a tween or a timeline unless a `factory` is named. */
export function warnOfSeconds(name: string, time: unknown, factory?: string): void {
  if (!looksLikeSeconds(time) && !(factory && isFewWhole(time))) return;
  const written = (each: number): string =>
    factory ? `${factory}({ ${name}: ${each} })` : `${name}: ${each}`;
  warnOfTime(written(0), written, time as number);
}

const isFewWhole = (time: unknown): boolean =>
  Number.isInteger(time) && (time as number) > 0 && (time as number) <= MOST_WHOLE;

/** `duration: 1` is in order for a clip whose progress is set from outside, so this waits until one is run. */
export function warnOfShortPlay(duration: unknown, { paused }: { paused?: boolean }): void {
  if (!paused && isFewWhole(duration))
    warnOfTime('duration: 0', (time) => `duration: ${time}`, duration as number);
}

export function warnOfPhases(phases: object, duration: number): void {
  if (duration >= MOST) return;
  const [name, time] = Object.entries(phases).find(([, each]) => each > 0)!;
  warnOfSeconds(name, time, 'trapezoid');
}

export function warnOfPosition(at: unknown): void {
  const [, anchor, digits] = (typeof at === 'string' && /^(.*[-+]=\s*)([\d.]+)$/s.exec(at)) || [];
  const time = digits ? +digits : at;
  if (looksLikeSeconds(time))
    warnOfTime('position', (each) => `the position ${anchor ? `'${anchor}${each}'` : each}`, time);
}

function isUnseen(interval: number, count: number): boolean {
  const size = Math.abs(interval);
  return count > 1 && size * count < UNSEEN_SPREAD && size >= 0.005 && size < 1 && isTyped(size);
}

/** A tiny interval is in order where the targets are many. */
export function warnOfShortStagger(interval: number, count: number): void {
  if (isUnseen(interval, count)) warnOfTime('stagger', (time) => `stagger(${time})`, interval);
}

/** The same for any function, whose last delay is `spread` longer than its shortest. */
export function warnOfShortDelays(spread: number, count: number): void {
  const interval = spread / (count - 1);
  if (isUnseen(interval, count)) warnOfTime('stagger', (time) => `a delay of index * ${time}`, interval);
}
