import { explainCallbackProp } from '../hints/props.js';
import { warnOfShortDelays } from '../hints/seconds.js';
import { checkNumber, isObject } from '../input/check.js';
import { checkChoice, checkParameters } from '../input/parameters.js';
import { type Binder, TrackBinder } from './binder.js';
import { Bindable, type Clip, type FastLane, fixStarts, type Retime, type Score } from './clip.js';
import { checkFunction, type Stagger, TWEEN_OPTIONS, type TweenOptions } from './options.js';
import { lengthOf } from './rhythm.js';
import { checkSegments, fitTiming, readTiming, type Timing } from './timing.js';
import { watchesOf } from './watch.js';

/** Tells the engine what one kind of target is, and which properties a prop stands for. */
export interface Adapter<Target = unknown, Options extends TweenOptions = TweenOptions> {
  /** The names of the options that it adds. */
  readonly options?: readonly string[];
  /** `fastLane`, if script writes this adapter's tweens in each frame and they come in thousands. */
  readonly lane?: FastLane;
  /** The targets that the first argument stands for. Throws if it is bad. */
  targets(input: unknown, options: Options): readonly Target[];
  /** Checks `props` and adds one target's properties to `binder`. It writes nothing. */
  bind(binder: Binder<Options>, target: Target, props: unknown): void;
}

/** Binds a tween's props to its targets. The first binding also settles `timing`. */
export function bindTween(
  adapter: Adapter,
  targets: readonly unknown[],
  props: unknown,
  options: TweenOptions,
  timing: Timing,
  offset?: number,
): Score {
  const { delay = 0, velocity } = options;
  const binder = new TrackBinder(options, timing);
  const count = (binder.count = targets.length);
  let start = Infinity;
  explainCallbackProp(props, targets[0]);
  for (let index = 0; index < count; index++) {
    binder.index = index;
    binder.start =
      (offset ?? 0) + checkNumber('delay', typeof delay === 'function' ? delay(index, count) : delay);
    start = Math.min(start, binder.start);
    adapter.bind(binder, (binder.target = targets[index]), props);
  }
  warnOfShortDelays(binder.start - start, count);
  const { tracks } = binder;
  if (offset === undefined) {
    if (count) checkSegments(timing, 'the longest prop', binder.segments);
    fitTiming(timing, options.duration, binder.segments);
    if (isRecord(velocity) && isRecord(props)) {
      for (const key in velocity) checkChoice('a prop in velocity', key, Object.keys(props));
    }
  }
  // A tween with no props still takes its time; one with no targets takes none.
  let duration = count && Math.max(0, binder.start + lengthOf(timing));
  for (const track of tracks) duration = Math.max(duration, track.end);
  // A copy has no spare capacity, which counts when there are many tweens.
  return { tracks: tracks.slice(), duration, timing, start: count && start, lane: adapter.lane };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

class Tween extends Bindable {
  readonly duration: number;
  override readonly properties: number;
  readonly #adapter: Adapter;
  readonly #targets: readonly unknown[];
  readonly #props: unknown;
  readonly #options: TweenOptions;
  readonly #timing: Timing;

  constructor(adapter: Adapter, input: unknown, props: unknown, options: TweenOptions) {
    super();
    this.#adapter = adapter;
    this.#timing = readTiming(options);
    this.#targets = adapter.targets(input, options);
    this.#props = props;
    this.#options = options;
    // This trial makes bad input throw here rather than at `play`.
    const trial = bindTween(adapter, this.#targets, props, options, this.#timing);
    fixStarts(trial.tracks);
    this.duration = trial.duration;
    this.properties = trial.tracks.length;
  }

  bind(offset: number, retime?: Retime): Score {
    const { onUpdate } = this.#options;
    // `finish` cuts an endless timing short, so each playback needs its own.
    const own = this.#timing.repeat < Infinity ? this.#timing : { ...this.#timing };
    const timing = retime?.(own, this.#options, this.#props) ?? own;
    const score = bindTween(this.#adapter, this.#targets, this.#props, this.#options, timing, offset);
    if (!onUpdate) return score;
    const begin = Math.max(offset, score.start);
    const end = Math.max(begin, score.duration);
    return { ...score, watches: watchesOf({ onUpdate, begin, end, tracks: score.tracks }) };
  }
}

/** A delay function that is asked once for each target, so that a random one cannot change the duration. */
function remembered(delay: Stagger): Stagger {
  const delays: number[] = [];
  return (index, count) => (delays[index] ??= delay(index, count));
}

/** An adapter's `tween`: checks everything, and returns a clip. */
export function tweenWith<Target, Options extends TweenOptions>(
  adapter: Adapter<Target, Options>,
  targets: unknown,
  props: unknown,
  options: Options | undefined,
): Clip {
  const given: TweenOptions = options === undefined ? {} : options;
  if (isObject(given)) {
    const misplaced = Object.keys(given).find((key) =>
      /^(clock|paused|overwrite|signal|on(?!Update$)[A-Z].*)$/.test(key),
    );
    if (misplaced) throw new TypeError(`Ease: tween() takes no ${misplaced}. Give it to play() or animate()`);
  }
  checkParameters('tween', given, [...TWEEN_OPTIONS, 'onUpdate', ...(adapter.options ?? [])]);
  const kept: TweenOptions = { ...given };
  checkFunction('onUpdate', kept.onUpdate);
  if (typeof kept.delay === 'function') kept.delay = remembered(kept.delay);
  return new Tween(adapter as Adapter, targets, isRecord(props) ? { ...props } : props, kept);
}
