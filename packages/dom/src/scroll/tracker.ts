import type { Playback } from '@ease/core';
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

/** The riders that have been measured, in the order in which their ranges begin. */
let findings = /* @__PURE__ */ new Map<Rider, Finding>();
const newcomers = /* @__PURE__ */ new Set<Rider>();
let ports = /* @__PURE__ */ new Set<Port>();
let watch: Watch | undefined;
/** What gives frames while any rider needs them. */
let ticker: Playback | undefined;

const startOf = ({ offsets }: Finding): number => offsets?.[0] ?? 0;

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
  const ahead: Rider[] = [];
  const reached: Rider[] = [];
  for (const [rider, finding] of findings) {
    const isNew = newcomers.delete(rider);
    (isNew || finding.port.offset > startOf(finding) ? reached : ahead).push(rider);
  }
  let needsFrame = false;
  watch?.quietly(() =>
    batchWrites(() => {
      for (const rider of ahead.reverse().concat(reached)) {
        const finding = findings.get(rider);
        if (finding && rider.move(finding, elapsed)) needsFrame = true;
      }
    }),
  );
  keepTicking(needsFrame && findings.size > 0);
}

function survey(riders: Iterable<Rider>): void {
  watch?.quietly(() => {
    const page = new Survey();
    const found = Array.from(riders, (rider) => [rider, page.find(rider.place, rider.edges)] as const);
    findings = new Map([...new Map([...findings, ...found])].sort((a, b) => startOf(a[1]) - startOf(b[1])));
    ports = new Set([...findings.values()].flatMap((finding) => finding.ports));
    batchWrites(() => found.forEach(([rider, finding]) => rider.settle?.(finding)));
  });
}

function cover(): void {
  watch?.cover([...findings.values()]);
}

function measure(isLate?: boolean): void {
  survey([...findings.keys(), ...newcomers]);
  if (isLate) return;
  cover();
  move();
}

function look(event?: Event): void {
  let hasChanged = !!event && event.type !== 'scroll';
  for (const port of ports)
    if (!event || event.target === port.target) hasChanged = port.read() || hasChanged;
  if (hasChanged) measure();
  else move();
}

export function track(rider: Rider): void {
  watch ??= new Watch({ look, measure });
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
  if (newcomers.has(rider) && !findings.has(rider)) survey(newcomers);
  return findings.get(rider);
}

export function untrack(rider: Rider): void {
  findings.delete(rider);
  newcomers.delete(rider);
  if (findings.size || newcomers.size) {
    // Many may go in one loop.
    remember(untrack, () => inMicrotask(cover));
    return;
  }
  watch?.end();
  watch = undefined;
  ports.clear();
  keepTicking(false);
}
