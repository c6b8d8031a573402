import type { Subject } from '../page/subject.js';
import type { PropertyState } from '../state/property-state.js';

/** How often a property's movement has changed of late. It outlasts the property's state, which a stop closes. */
export interface Pace {
  /** The frame and the time of the last change. */
  frame: number;
  time: number;
  /** In how many frames it has changed, with no calm between. */
  streak: number;
}

/** A calm lasts both this many frames, for where they are slow, and milliseconds, for where input is slower. */
const CALM_FRAMES = 2;
const CALM_TIME = 100;
/** A start and one change of mind are ordinary. A third change has more to come. */
const RESTLESS = 3;

const paces = /* @__PURE__ */ new WeakMap<Subject, Record<string, Pace>>();

/** Frames are counted only until the last change is a calm ago, or while a task asks for them. */
let frame = 0;
let lastFrame = 0;
let nextTask: (() => void) | undefined;

function count(): void {
  const task = nextTask;
  nextTask = undefined;
  if (++frame < lastFrame) requestAnimationFrame(count);
  task?.();
}

function countFor(frames: number): void {
  if (frame >= lastFrame) requestAnimationFrame(count);
  lastFrame = Math.max(lastFrame, frame + frames);
}

/** Runs the one task that waits for a calm, once the next frame has been counted. */
export function inNextFrame(task: () => void): void {
  nextTask = task;
  countFor(1);
}

const isFresh = (pace: Pace): boolean => frame - pace.frame < CALM_FRAMES;
const isRecent = (pace: Pace, now: number): boolean => isFresh(pace) || now - pace.time < CALM_TIME;

export const isRestless = (pace: Pace): boolean => pace.streak >= RESTLESS;

/** Whether script has shown the last change, and no other is to be expected. */
export const isCalm = (pace: Pace, now: number): boolean =>
  !(isRestless(pace) ? isRecent(pace, now) : isFresh(pace));

/** Notes that a property has a new movement. */
export function noteChange({ subject, property }: PropertyState, now: number): Pace {
  const own = paces.get(subject) ?? paces.set(subject, {}).get(subject)!;
  const pace = (own[property.name] ??= { frame, time: now, streak: 1 });
  // What has been restless, such as a cursor, is believed sooner the next time.
  if (!isRecent(pace, now)) pace.streak = isRestless(pace) ? RESTLESS - 1 : 1;
  else if (pace.frame < frame) pace.streak++;
  pace.frame = frame;
  pace.time = now;
  countFor(CALM_FRAMES);
  return pace;
}
