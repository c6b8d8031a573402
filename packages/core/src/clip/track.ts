import { refuse } from '../input/check.js';
import { lerp } from '../interpolate/lerp.js';
import type { Channel, Playhead, Track } from './channel.js';
import { eased } from './eased.js';
import { FixedKeyframes, type Given, numberIn } from './keyframes.js';
import { lengthOf, phaseAt, playAt, SLACK } from './rhythm.js';
import type { Timing } from './timing.js';

/** The tween that decides a property's value, and the milliseconds since its start. */
export interface Location {
  track: BoundTrack;
  elapsed: number;
}

/** All the tweens of a timeline on one property. The first of them stands for the rest. */
export interface Succession {
  /** The clip time at which the first tween takes the property. */
  readonly begin: number;
  locate(time: number, out: Location): void;
  /** What the property held before the timeline. */
  readonly original: unknown;
  /** Fixes the start of each tween after the first. */
  fixRest(original: unknown): void;
}

/**
 * How a track stands to its property.
 *
 * - `unclaimed`: it has not asked for it yet.
 * - `owned`: it is the one writer.
 * - `waiting`: another playback has it, and this track will take it when its delay ends.
 * - `withdrawn`: it was waiting, and has lost its turn. A control may claim it back.
 * - `released`: it has let go or lost it, and a control may claim it back.
 * - `dropped`: it is out for good, as it could not start or a later track of the same tween has the property.
 */
export type Claim = 'unclaimed' | 'owned' | 'waiting' | 'withdrawn' | 'released' | 'dropped';

/** Milliseconds between the values that a velocity is measured from. */
export const STEP = 0.001;

const location = { track: undefined, elapsed: 0.5 } as unknown as Location;

/** Drops the last location, so that it holds no target. */
export function forgetLocation(): void {
  (location as Partial<Location>).track = undefined;
}

/** The slope of a function of milliseconds just ahead of `time`, per second; 0 at a jump or a vertical. */
function velocityOf(value: (time: number) => number, time: number, direction: number): number {
  const step = direction * STEP;
  const middle = value(time + step);
  const near = middle - value(time);
  const far = value(time + 2 * step) - middle;
  const smooth = Math.abs(near - far) <= 0.1 * Math.abs(near + far);
  return (smooth && (500 * (3 * near - far)) / step) || 0;
}

/** One tween on one property. */
export class BoundTrack implements Track {
  // Declared only: fields that the constructor alone sets keep the layout of numbers, and writing them is cheap.
  /** The target that it was reached through, which may hold the holder. */
  declare readonly target: object;
  declare readonly holder: object;
  declare readonly key: string;
  declare readonly channel: Channel;
  declare readonly timing: Timing;
  declare readonly start: number;
  declare from: number;
  declare to: number;
  /** Undefined for the commonest case: from the current number to `to`. */
  declare readonly given: Given | undefined;
  declare keyframes: FixedKeyframes | undefined;
  declare succession: Succession | undefined;
  declare playhead: Playhead | undefined;
  declare claim: Claim;
  declare wasOwned: boolean;

  constructor(
    target: object,
    holder: object,
    key: string,
    channel: Channel,
    timing: Timing,
    start: number,
    to: number | Given,
  ) {
    const isPlain = typeof to === 'number';
    this.target = target;
    this.holder = holder;
    this.key = key;
    this.channel = channel;
    this.timing = timing;
    this.start = start;
    this.from = 0;
    this.to = isPlain ? to : 0;
    this.given = isPlain ? undefined : to;
    this.keyframes = this.succession = this.playhead = undefined;
    this.claim = 'unclaimed';
    this.wasOwned = false;
  }

  /** The clip time at which it takes the property. */
  get begin(): number {
    return this.succession?.begin ?? this.start;
  }

  get end(): number {
    return this.start + lengthOf(this.timing) + (this.channel.spread ?? 0);
  }

  get original(): unknown {
    const keeper = this.succession ?? this.keyframes;
    return keeper ? keeper.original : this.from;
  }

  read(): unknown {
    return this.channel.read ? this.channel.read(this) : (this.holder as Record<string, unknown>)[this.key];
  }

  /** Fixes the start: the value that the property has then, and the velocity of a motion that this interrupts. */
  fix(current: unknown, interrupted?: number): void {
    this.fixAlone(current, interrupted);
    this.succession?.fixRest(current);
  }

  /** The same for this one tween, and not for those that follow it in a timeline. */
  fixAlone(current: unknown, interrupted?: number): void {
    const { given, timing, key } = this;
    const velocity = timing.inherits ? interrupted : undefined;
    if (given || velocity !== undefined || timing.times) {
      const values = given ?? { name: key, values: [null, this.to] };
      const keyframes = (this.keyframes = new FixedKeyframes(
        values,
        timing,
        this.channel,
        current,
        velocity,
      ));
      if (keyframes.isPlain) [this.from, this.to] = keyframes.values as number[];
    } else {
      this.from = Number.isFinite(current)
        ? (current as number)
        : refuse(`the current ${key}`, current, `a finite number to go to ${this.to}`);
      this.keyframes = undefined;
    }
  }

  locate(time: number): Location {
    location.track = this;
    location.elapsed = time - this.start;
    this.succession?.locate(time, location);
    return location;
  }

  /** This one tween's value, `elapsed` milliseconds after its start. */
  valueAfter(elapsed: number): unknown {
    const { timing, keyframes, channel } = this;
    if (channel.evaluate) return channel.evaluate(this, elapsed);
    const phase = phaseAt(timing, elapsed);
    if (keyframes) return keyframes.at(phase, !timing.repeat || !playAt(timing, elapsed));
    return phase < 0 ? this.from : lerp(this.from, this.to, eased(timing.ease, phase));
  }

  valueAt(time: number): unknown {
    const { track, elapsed } = this.locate(time);
    return track.valueAfter(elapsed);
  }

  /** This one tween's velocity per second. Undefined outside its time, or if its value is no number or length. */
  velocityAfter(elapsed: number, direction: number): number | undefined {
    const { keyframes } = this;
    if (elapsed < -SLACK || elapsed > lengthOf(this.timing) - direction * SLACK) return undefined;
    if (keyframes && keyframes.unit === undefined && !this.given!.course) return undefined;
    return velocityOf((at) => numberIn(this.valueAfter(at)), elapsed, direction);
  }

  /** The velocity per second of clip time, just after or before a time. */
  velocityAt(time: number, direction: number): number | undefined {
    const { track: ahead, elapsed: later } = this.locate(time + direction * STEP);
    const { track, elapsed } = this.locate(time);
    // A timeline around the tween may run it backwards, or hold it between plays.
    const inner = ahead === track ? Math.sign(later - elapsed) : 0;
    const velocity = track.velocityAfter(elapsed, inner || direction);
    return velocity && velocity * inner * direction;
  }
}
