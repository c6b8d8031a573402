import type { Playback } from '../../clip/playback.js';
import { lengthOf } from '../../clip/rhythm.js';
import { fitTiming, type Timing } from '../../clip/timing.js';
import { isObject } from '../../input/check.js';
import type { Scheduler } from '../clock/scheduler.js';
import { holdWhole, isFree } from '../ledger.js';
import { runOf } from '../scope/run.js';
import type { AnimateOptions } from '../types.js';
import { laneOf, setCell } from './lane.js';
import { QuickPlayback } from './quick-playback.js';
import { type Site, siteOf, store } from './store.js';

/** The site, start and end of each prop, so that each is read once. A call takes it, as a setter may call again. */
let spare: Site[] | undefined;

let lastSites: readonly Site[] = [];

/** The sites alone. Calls in a row mostly have the same props, and then share one list. */
function sitesIn(found: readonly Site[], count: number): readonly Site[] {
  let isSame = lastSites.length === count;
  for (let i = 0; isSame && i < count; i++) isSame = lastSites[i] === found[3 * i];
  if (isSame) return lastSites;
  const sites: Site[] = [];
  for (let i = 0; i < count; i++) sites.push(found[3 * i]);
  // A copy has no spare capacity.
  return (lastSites = sites.slice());
}

/**
 * Starts the commonest tween, from numbers to numbers on one object that nothing else animates, for a
 * fraction of the time and memory. For anything else, bad input included, it returns undefined.
 */
export function quickStart(
  target: unknown,
  props: unknown,
  options: AnimateOptions,
  timing: Timing,
  clock: Scheduler,
): Playback | undefined {
  const { delay = 0 } = options;
  clock.settle();
  if (!isObject(target) || Symbol.iterator in target || !isObject(props) || props.constructor !== Object)
    return;
  if (options.paused || options.signal || options.velocity !== undefined || timing.times || timing.eases)
    return;
  // A scope needs tracks, to put back what they change.
  if (runOf()) return;
  if (
    typeof delay !== 'number' ||
    !(delay >= 0 && delay < Infinity) ||
    timing.ease(0) !== 0 ||
    !isFree(target)
  )
    return;
  const found = spare ?? [''];
  spare = undefined;
  let count = 0;
  for (const key in props) {
    const from = target[key];
    const to = props[key];
    if (typeof from !== 'number' || typeof to !== 'number' || !Number.isFinite(to - from)) return;
    found[3 * count] = siteOf(key);
    found[3 * count + 1] = from;
    found[3 * count++ + 2] = to;
  }
  fitTiming(timing, options.duration, 1);
  if (!count || !timing.duration) return;
  try {
    // The first keyframe is the value that is there, so writing it shows whether the field can be written.
    for (let i = 0; i < 3 * count; i += 3) store(target, found[i], found[i + 1] as number);
  } catch {
    return;
  }

  const lane = laneOf(clock);
  const time = lane.stamp - clock.now();
  const playback = new QuickPlayback(lane, target, timing, sitesIn(found, count), options);
  lane.board(playback, count, timing, time, 1, delay + lengthOf(timing));
  for (let i = 0; i < count; i++)
    setCell(playback, i, delay, found[3 * i + 1] as number, found[3 * i + 2] as number, target, found[3 * i]);
  holdWhole(target, playback);
  if (options.onStart ?? options.onUpdate ?? options.onRepeat) playback.assemble(options);
  clock.wake();
  spare = found;
  return playback;
}
