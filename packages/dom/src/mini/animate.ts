import { checkNumber } from '@ease/core/adapter';
import { warnOfSeconds } from '../hints/mini.js';
import type { Targets } from '../targets.js';
import { check, easingOf, keyframesOf } from './input.js';
import { playbackOf } from './playback.js';
import { SHORTFALL, type Track } from './track.js';
import type { AnimateOptions, Playback, Props } from './types.js';

const MOVEMENT =
  /^([xy]$|scale|rotate|transform|top|right|bottom|left|inset|margin|padding|(min-|max-)?(width|height))/;

/** Browsers round their times to microseconds, which must not leave a play short of its last keyframe. */
const GRAIN = 0.002;

/** Moves the CSS properties of elements, through Web Animations alone. Times are milliseconds. */
export function animate(targets: Targets, props: Props, options: AnimateOptions = {}): Playback {
  const {
    duration,
    ease,
    times,
    delay = 0,
    repeat = 0,
    repeatDelay = 0,
    yoyo,
    paused,
    overwrite: _,
    signal,
    reducedMotion,
    ...others
  } = options;
  for (const name in others) check(false, 'an option', name);
  if (duration !== undefined) checkNumber('duration', duration, 0);
  if (repeat !== Infinity) checkNumber('repeat', repeat, 0);
  checkNumber('repeatDelay', repeatDelay, 0);
  warnOfSeconds(options);
  const found = typeof targets === 'string' ? document.querySelectorAll(targets) : targets;
  const elements = (
    found && Symbol.iterator in found && !('nodeType' in found) ? Array.from(found) : [found]
  ) as Track['element'][];
  const keyframes = Object.entries(keyframesOf(props));
  const easing = easingOf(ease);
  const segments = Math.max(1, ...keyframes.map(([, values]) => values.length - 1));
  const natural = (ease as { duration?: number } | undefined)?.duration;
  const play = duration ?? (natural === undefined ? 400 : natural * segments);
  const period = play + repeatDelay;
  // A yoyo rests at both ends of a play, and so has half of each rest before it.
  const lead = yoyo ? repeatDelay / 2 : 0;
  const isReduced =
    reducedMotion !== 'ignore' && globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  const isRising = (time: number, i: number): boolean => time >= (times![i - 1] ?? 0) && time <= 1;
  check(!times || (times.length === segments + 1 && times.every(isRising)), 'times', times);

  const delays = elements.map((element, index) => {
    check(element?.style, 'a target', element);
    return checkNumber('delay', typeof delay === 'function' ? delay(index, elements.length) : delay);
  });
  const length = delays.reduce(
    (last, start) => Math.max(last, start + play + (period && repeat * period)),
    0,
  );
  const landing = typeof ease === 'function' ? ease(1) : 1;
  const startsOnFirst = typeof ease === 'function' ? !ease(0) : !/start|both/.test(easing);
  const endsOnLast = !(yoyo && repeat % 2 !== 0) && landing === 1;
  const finale = endsOnLast ? -1 : yoyo && repeat % 2 && startsOnFirst ? 0 : undefined;

  return playbackOf(length, finale, { paused, signal }, (onLoss) =>
    elements.flatMap((element, index) =>
      keyframes.map(([key, values]): Track => {
        const phases = values.map((_, i) =>
          times?.length === values.length ? times[i] : i / (values.length - 1),
        );
        const jumps = isReduced && MOVEMENT.test(key);
        const timing: EffectTiming = {
          delay: delays[index] - (jumps ? 0 : lead),
          duration: jumps ? 0 : period,
          iterations: repeat + 1 - SHORTFALL,
          direction: yoyo ? 'alternate' : 'normal',
          fill: 'both',
        };
        const offsets = phases.map((phase) =>
          period && (repeat || repeatDelay) ? (lead + phase * Math.max(0, play - GRAIN)) / period : phase,
        );
        // An easing that bounces would hide it at each touch of the end.
        const own = /^(display|visibility)$/.test(key) ? 'linear' : easing;
        return { element, key, values, offsets, easing: own, returns: landing < 0.5, timing, onLoss };
      }),
    ),
  );
}
