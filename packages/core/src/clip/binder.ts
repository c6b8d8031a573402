import { checkNumber, isObject, refuse } from '../input/check.js';
import type { Channel, Mix } from './channel.js';
import type { Given } from './keyframes.js';
import type { Selective, TweenOptions } from './options.js';
import { checkSegments, type Timing } from './timing.js';
import { BoundTrack } from './track.js';

/** What an adapter adds one target's properties to. A `name` is the prop's dotted path, as errors show it. */
export interface Binder<Options extends TweenOptions = TweenOptions> {
  readonly options: Options;
  /** The value for this target: the result, if `value` is a function. */
  resolve(value: unknown): unknown;
  /** Animates `holder[key]` to one value, or through an array of keyframes. They may be null or relative. */
  add<Holder extends object, Value>(
    holder: Holder,
    key: string,
    value: unknown,
    name: string,
    channel?: Channel<Holder, Value>,
  ): void;
  /** Animates `holder[key]` along a course of its own, such as a path, whatever its current value. */
  addCourse<Holder extends object, Value>(
    holder: Holder,
    key: string,
    course: Mix<Value>,
    name: string,
    channel?: Channel<Holder, Value>,
  ): void;
}

/** The channel of an ordinary field. */
export const FIELD: Channel = {};

/** The part of the `velocity` option that is meant for the prop with this dotted name. */
function velocityFor(option: unknown, name: string): number | undefined {
  if (option === undefined || option === 'inherit') return undefined;
  let velocity: unknown = option;
  for (const key of name.split('.')) {
    if (isObject(velocity))
      velocity = velocity[key] ?? (Array.isArray(velocity) ? velocity['xyzw'.indexOf(key)] : undefined);
  }
  return velocity === undefined || Number.isFinite(velocity)
    ? (velocity as number | undefined)
    : refuse(`the velocity of ${name}`, velocity, `'inherit' or a finite number`);
}

/** Two or more checked keyframes. A lone value is reached from the current one. */
function keyframesOf(name: string, value: unknown): unknown[] {
  if (typeof value === 'number') return [null, checkNumber(name, value)];
  const values: unknown[] = Array.isArray(value) ? [...value] : [value ?? undefined];
  if (!values.length || values.includes(undefined)) refuse(name, value, 'a value, or keyframes with no gaps');
  for (const each of values) if (typeof each === 'number') checkNumber(name, each);
  return values.length > 1 ? values : [null, values[0]];
}

export class TrackBinder implements Binder {
  readonly tracks: BoundTrack[] = [];
  /** The most segments that any prop has. */
  segments = 1;
  target: unknown;
  index = 0;
  count = 0;
  start = 0;
  readonly options: TweenOptions;
  readonly #timing: Timing;

  constructor(options: TweenOptions, timing: Timing) {
    this.options = options;
    this.#timing = timing;
  }

  resolve(value: unknown): unknown {
    return typeof value === 'function' ? value(this.index, this.count, this.target) : value;
  }

  add(holder: object, key: string, value: unknown, name: string, channel: Channel = FIELD): void {
    const velocity = velocityFor(this.options.velocity, name);
    let to: number | Given;
    if (typeof value === 'number' && velocity === undefined && !channel.mix) {
      to = checkNumber(name, value);
    } else {
      const values = keyframesOf(name, value);
      // A prop with one segment may sit beside one with many: it takes the whole play, and the first easing.
      if (values.length > 2) checkSegments(this.#timing, name, values.length - 1);
      this.segments = Math.max(this.segments, values.length - 1);
      const given: Selective | undefined = this.options.interpolate;
      const interpolate = given?.takes?.(name, values) === false ? undefined : given;
      to = { name, values, velocity, interpolate };
    }
    this.#push(holder, key, channel, to);
  }

  addCourse(holder: object, key: string, course: Mix, name: string, channel: Channel = FIELD): void {
    const given = { name, values: [course(0), course(1)], course };
    this.#push(holder, key, channel, given);
  }

  #push(holder: object, key: string, channel: Channel, to: number | Given): void {
    const target = isObject(this.target) ? this.target : holder;
    this.tracks.push(new BoundTrack(target, holder, key, channel, this.#timing, this.start, to));
  }
}
