import type { Run } from './run.js';

/** The stretch of clip time that a native animation plays. */
export interface Span {
  readonly start: number;
  readonly duration: number;
  readonly iterations: number;
  /** The clip times between which it is right. Beyond them a new one is needed. */
  readonly earliest: number;
  readonly latest: number;
}

/** The most periods that are written out as keyframes. */
const MAX_PERIODS = 16;
/** The fewest and the most milliseconds between two plans for a motion that is played a stretch at a time. */
const SHORTEST_LIFE = 250;
const LONGEST_LIFE = 32_000;

const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-7;

export function wholeSpan(start: number, duration: number): Span {
  return { start, duration, iterations: 1, earliest: -Infinity, latest: Infinity };
}

/** The time after which all these periods recur, if that is soon. */
function commonPeriod(periods: number[]): number | undefined {
  const longest = Math.max(...periods);
  const limit = Math.max(longest, MAX_PERIODS * Math.min(...periods));
  for (let period = longest; period <= limit; period += longest) {
    if (periods.every((each) => isWhole(period / each))) return period;
  }
  return undefined;
}

/**
 * WebKit finds the place where a loop ends by dividing seconds, and a rounding error would put that on its first
 * keyframe. So this gives the nearest period that divides exactly.
 */
function exactPeriod(period: number, count: number): number {
  const seconds = period / 1000;
  return (seconds * count) / seconds === count ? period : exactPeriod(period * (1 + Number.EPSILON), count);
}

/** One period of the stretch in which all the runs repeat or rest, if there is such a stretch. */
function loopOf(runs: readonly Run[], start: number, end: number, life: number): Span | undefined {
  const cycles = runs.flatMap((run) => run.cycle ?? []);
  const period = commonPeriod(cycles.map((cycle) => cycle.period));
  const from = Math.max(
    ...runs.map((run) => run.cycle?.start ?? (run.start < run.end ? run.end : -Infinity)),
  );
  const to = Math.min(...cycles.map((cycle) => cycle.end));
  if (!(period && from > -Infinity && to - from >= period)) return undefined;
  const count = (to - from) / period;
  // After its last iteration an animation shows the place where it stopped, which may be the wrong side of a jump.
  const rests = (run: Run): boolean =>
    run.restsAt(from + (isWhole(count) ? period : (to - from) % period), !isWhole(count));
  const isLast = to === Infinity || (to >= end && count < Infinity && runs.every(rests));
  return {
    start: from,
    duration: isWhole(count) ? exactPeriod(period, Math.round(count)) : period,
    // A count that is a hair over a whole number would end on the first keyframe.
    iterations: isWhole(count) ? Math.round(count) : count + 1e-9,
    earliest: from > start + 1e-6 ? from : -Infinity,
    latest: isLast ? Infinity : to - life,
  };
}

/** The stretch around a time. It reaches twice as far as it is used, in case the timer for the next one is late. */
function windowAt(time: number, start: number, end: number, life: number): Span {
  const low = Math.max(start, Math.min(time, end) - 2 * life);
  const high = Math.min(end + 1, Math.max(time, start) + 2 * life);
  return {
    ...wholeSpan(low, high - low),
    earliest: low > start ? low + life : -Infinity,
    latest: high < end ? high - life : Infinity,
  };
}

/** All of the motion if it is short or one loop, and otherwise the loop or the stretch around `time`. */
export function spanOf(runs: readonly Run[], time: number): Span {
  const start = Math.min(...runs.map((run) => run.start));
  const end = Math.max(start + 1e-3, ...runs.map((run) => run.end));
  const cycles = runs.flatMap((run) => run.cycle ?? []);
  let life = Math.max(SHORTEST_LIFE, (MAX_PERIODS / 4) * Math.min(...cycles.map((cycle) => cycle.period)));
  if (runs.some((run) => run.isLong)) {
    life = Math.min(life, LONGEST_LIFE);
    while (life > SHORTEST_LIFE && !runs.every((run) => run.fits(time - 2 * life, time + 2 * life)))
      life /= 2;
    return windowAt(time, start, end, life);
  }
  if (!cycles.length) return wholeSpan(start, end - start);

  const loop = loopOf(runs, start, end, life);
  if (loop?.earliest === -Infinity && loop.latest === Infinity) return loop;
  // The last play may end in a jump, which needs a moment beyond it to fill from.
  if (cycles.every((cycle) => cycle.end - cycle.start <= MAX_PERIODS * cycle.period))
    return wholeSpan(start, end - start + 1);
  return loop && time >= loop.earliest && time < loop.latest ? loop : windowAt(time, start, end, life);
}
