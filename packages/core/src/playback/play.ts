import { checkClip, type Clip } from '../clip/clip.js';
import { checkBoolean, checkFunction, TWEEN_OPTIONS, type TweenOptions } from '../clip/options.js';
import type { Playback } from '../clip/playback.js';
import { readTiming } from '../clip/timing.js';
import { type Adapter, bindTween } from '../clip/tween.js';
import { warnOfShortPlay } from '../hints/seconds.js';
import { checkParameters } from '../input/parameters.js';
import { clockFor } from './clock/default-clock.js';
import type { Scheduler } from './clock/scheduler.js';
import { runOf } from './scope/run.js';
import { start } from './start.js';
import { checkSignal } from './status.js';
import type { PlayOptions } from './types.js';

const PLAY_OPTIONS = [
  'clock',
  'paused',
  'overwrite',
  'signal',
  'onStart',
  'onUpdate',
  'onRepeat',
  'onComplete',
];
const ANIMATE_OPTIONS = /* @__PURE__ */ TWEEN_OPTIONS.concat(PLAY_OPTIONS);

const names = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

/** `animate`'s options with an adapter's. Joining them at each call was a twentieth of the time to start. */
const namesWith = (added: readonly string[]): readonly string[] =>
  names.get(added) ?? names.set(added, ANIMATE_OPTIONS.concat(added)).get(added)!;

/** Checks the options of a playback, and returns its clock. */
function readPlayOptions(options: PlayOptions): Scheduler {
  const { signal } = options;
  checkFunction('onStart', options.onStart);
  checkFunction('onUpdate', options.onUpdate);
  checkFunction('onRepeat', options.onRepeat);
  checkFunction('onComplete', options.onComplete);
  checkBoolean('paused', options.paused);
  checkBoolean('overwrite', options.overwrite);
  checkSignal(signal);
  return clockFor(options.clock === undefined ? runOf(signal)?.scope.clock : options.clock);
}

/** Starts a clip. Its start values are fixed now. */
export function play(clip: Clip, options: PlayOptions = {}): Playback {
  checkParameters('play', options, PLAY_OPTIONS);
  const clock = readPlayOptions(options);
  const score = checkClip(clip).bind(0);
  warnOfShortPlay(score.duration, options);
  return start(score, clock, options);
}

/** Checks the names of `animate`'s options, and those that are a playback's. Returns its clock. */
export function readAnimateOptions(
  options: PlayOptions & TweenOptions,
  added?: readonly string[],
): Scheduler {
  checkParameters('animate', options, added ? namesWith(added) : ANIMATE_OPTIONS);
  warnOfShortPlay(options.duration, options);
  return readPlayOptions(options);
}

/** An adapter's `animate`: the same as playing its `tween`, but it binds once. */
export function animateWith<Target, Options extends TweenOptions>(
  adapter: Adapter<Target, Options>,
  targets: unknown,
  props: unknown,
  options: (Options & PlayOptions) | undefined = {} as Options & PlayOptions,
): Playback {
  const clock = readAnimateOptions(options, adapter.options);
  const timing = readTiming(options);
  const score = bindTween(adapter as Adapter, adapter.targets(targets, options), props, options, timing);
  return start(score, clock, options);
}
