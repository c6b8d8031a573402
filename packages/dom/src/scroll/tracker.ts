import { clamp, type Playback } from '@ease/core';
import { animateWith, batchWrites } from '@ease/core/adapter';
import { inMicrotask, remember } from '../script-run.js';
import type { Place } from './place.js';
import type { Port } from './port.js';
import type { Edge } from './range.js';
import { type Finding, Survey } from './survey.js';
import { Watch } from './watch.js';

/** Whatever follows a place as it scrolls. */
export interface Rider {
  readonly place: Place;
  readonly edges: readonly Edge[];
  /** Takes in a new measurement. It changes no size. */
  settle?(finding: Finding): void;
  /** Acts on where the port is now, `elapsed` milliseconds on. Tells whether it needs another frame. */
  move(finding: Finding, elapsed: number): boolean | void;
}

/** A rider as it was last measured. */
interface Seat {
  readonly rider: Rider;
  readonly finding: Finding;
  /** The scroll offsets beyond which nothing changes for it. */
  readonly start: number;
  readonly end: number;
  /** The offset that it last acted on, kept to just beyond those. Undefined while it has to act in any case. */
  last: number | undefined;
}

/** In the order in which their ranges begin. */
let seats = /* @__PURE__ */ new Map<Rider, Seat>();
const newcomers = /* @__PURE__ */ new Set<Rider>();
let ports = /* @__PURE__ */ new Set<Port>();
let watch: Watch | undefined;
/** What gives frames while any rider needs them. */
let ticker: Playback | undefined;

function seatOf(rider: Rider, finding: Finding): Seat {
  const { offsets = [0], port } = finding;
  return {
    rider,
    finding,
    start: Math.min(...offsets, port.travel),
    end: Math.max(...offsets),
    last: undefined,
  };
}

function keepTicking(isNeeded: boolean): void {
  if (isNeeded === (ticker?.state === 'running')) return;
  let last = 0;
  const onUpdate = ({ time }: Playback): void => {
    const elapsed = time - last;
    last = time;
    move(elapsed);
  };
  ticker?.stop();
  ticker = isNeeded
    ? animateWith({ targets: () => [0], bind() {} }, 0, 0, { repeat: Infinity, onUpdate })
    : undefined;
}

/**
 * Has every rider act, with all writes in one batch. Where several have one property the last to act keeps it,
 * so those that the port has yet to reach go first, the farthest ahead before the nearer.
 */
function move(elapsed = 0): void {
  const ahead: Seat[] = [];
  const reached: Seat[] = [];
  for (const seat of seats.values()) {
    const offset = clamp(seat.finding.port.offset, seat.start - 1, seat.end + 1);
    if (offset === seat.last) continue;
    seat.last = offset;
    (newcomers.delete(seat.rider) || offset > seat.start ? reached : ahead).push(seat);
  }
  let needsFrame = false;
  watch?.quietly(() =>
    batchWrites(() => {
      for (const seat of ahead.reverse().concat(reached)) {
        if (!seats.has(seat.rider) || !seat.rider.move(seat.finding, elapsed)) continue;
        seat.last = undefined;
        needsFrame = true;
      }
    }),
  );
  keepTicking(needsFrame && seats.size > 0);
}

const findings = (): Finding[] => Array.from(seats.values(), ({ finding }) => finding);
const cover = (): void => watch?.cover(findings());

function survey(riders: Iterable<Rider>): void {
  watch?.quietly(() => {
    const page = new Survey();
    const found = Array.from(riders, (rider) => seatOf(rider, page.find(rider.place, rider.edges)));
    for (const seat of found) seats.set(seat.rider, seat);
    seats = new Map([...seats].sort((a, b) => a[1].start - b[1].start));
    ports = new Set(findings().flatMap((finding) => finding.ports));
    batchWrites(() => found.forEach(({ rider, finding }) => rider.settle?.(finding)));
  });
}

function measure(isLate?: boolean): void {
  survey([...seats.keys(), ...newcomers]);
  if (isLate) return;
  cover();
  move();
}

function verify(): void {
  const landmarks = new Set(findings().flatMap((finding) => finding.landmarks));
  if ([...landmarks].some((hasMoved) => hasMoved())) measure();
}

function look(event?: Event): void {
  let hasChanged = !!event && event.type !== 'scroll';
  for (const port of ports)
    if (!event || event.target === port.target) hasChanged = port.read() || hasChanged;
  if (hasChanged) measure();
  else move();
}

export function track(rider: Rider): void {
  watch ??= new Watch({ look, measure, verify });
  newcomers.add(rider);
}

/** Measures all that have come since the last call, together, and has them act. */
export function admit(): void {
  if (!newcomers.size) return;
  survey(newcomers);
  cover();
  move();
}

/** What was found of a rider's place, which is measured now if it has yet to be. */
export function findingOf(rider: Rider): Finding | undefined {
  if (newcomers.has(rider) && !seats.has(rider)) survey(newcomers);
  return seats.get(rider)?.finding;
}

export function untrack(rider: Rider): void {
  seats.delete(rider);
  newcomers.delete(rider);
  if (seats.size || newcomers.size) {
    // Many may go in one loop.
    remember(untrack, () => inMicrotask(cover));
    return;
  }
  watch?.end();
  watch = undefined;
  ports.clear();
  keepTicking(false);
}
