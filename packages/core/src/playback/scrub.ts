import type { Playhead, Track } from '../clip/channel.js';
import { checkClip, type Clip, fixStarts, type Score } from '../clip/clip.js';
import type { BoundTrack } from '../clip/track.js';
import { linear } from '../easing/linear.js';
import { isObject } from '../input/check.js';
import { closeBatch, deferStart, openBatch } from './batch.js';
import { callbacksFor } from './callbacks.js';
import { clockFor } from './clock/default-clock.js';
import { Conductor } from './conductor.js';
import { Controls } from './controls.js';
import { writersOn } from './ledger.js';
import { restore, stopLosers } from './ownership.js';
import { Status } from './status.js';
import { noteUnplayed } from './targets.js';

/** A clip whose time is set from outside, as by scrolling. */
export interface Scrubber extends Playhead {
  /** Whether a prop is a function, so that binding the clip again might give other values. */
  readonly hasFunctions: boolean;
  /** Whether native players keep its time by themselves, so that a move leaves their tracks alone. */
  realTime: boolean;
  /** Goes to a share of the clip. Unlike a seek it fires the calls that it crosses, and unlike a clock it ends nothing. */
  moveTo(progress: number): void;
  /** Tells its native players where it is. */
  follow(): void;
  revert(): void;
}

/** The tracks that another scrubber has taken the property of. They take it back when theirs moves. */
const lent = /* @__PURE__ */ new WeakSet<Track>();

/** For a track that took a shared property: the first to have had it, which knows what it held before any. */
const firsts = /* @__PURE__ */ new WeakMap<Track, BoundTrack>();

const holdsFunction = (value: unknown): boolean =>
  typeof value === 'function' ||
  (isObject(value) && value.constructor === Object && Object.values(value).some(holdsFunction));

/** What the clip's callbacks are given. */
class ScrubbedPlayback extends Controls {
  override conductor!: Conductor;
}

class ScrubConductor extends Conductor implements Scrubber {
  readonly hasFunctions: boolean;
  readonly #playback: ScrubbedPlayback;
  #realTime = false;
  /** The way that it last moved, or 0 if it has yet to show anything. */
  #direction = 0;
  /** It starts from that of an earlier binding, which has fired the calls up to there. */
  #progress = 0;

  constructor(score: Score, hasFunctions: boolean, earlier?: ScrubConductor) {
    const playback = new ScrubbedPlayback();
    super(score, clockFor(undefined), new Status('paused'), callbacksFor(score, {}, playback), false);
    playback.conductor = this;
    this.#playback = playback;
    this.hasFunctions = hasFunctions;
    if (earlier) this.#succeed(earlier);
    fixStarts(score.tracks);
    noteUnplayed(score.tracks, this);
    this.#claim(false);
  }

  override get realTime(): boolean {
    return this.#realTime;
  }

  override set realTime(realTime: boolean) {
    this.#realTime = realTime;
  }

  /** Its calls go on when it has no property left. */
  override stopIfEmpty(): void {}

  revert(): void {
    openBatch();
    this.#playback.revert();
    for (const track of this.claims.tracks) {
      const first = firsts.get(track);
      if (first?.playhead!.state === 'stopped') restore(first);
    }
    closeBatch();
  }

  moveTo(progress: number): void {
    const { cursor, claims, callbacks } = this;
    const before = this.#progress;
    const isFirst = !this.#direction;
    if (this.state !== 'paused' || (progress === before && !isFirst)) return;
    if (!isFirst) this.prepare();
    else if (claims.reading === 'pending') claims.endPending();
    const direction = progress < before ? -1 : 1;
    cursor.moveTo(before * cursor.duration);
    // A call that it stopped on is crossed again on the way back.
    if (direction !== this.#direction) callbacks?.jump(cursor.shown);
    this.#direction = direction;
    this.#progress = progress;
    openBatch();
    if (this.#claim(!isFirst || progress > 0) || isFirst) this.show(cursor.shown, true);
    // All of a clip of no length is at progress 0.
    if (progress !== before && (cursor.duration || !progress || !before))
      this.travel(progress * cursor.duration, direction);
    this.arrive(false);
    closeBatch();
  }

  /** Takes the place of an earlier binding of the same clip. What that one had lost stays lost. */
  #succeed(earlier: ScrubConductor): void {
    earlier.claims.tracks.forEach((track, i) => {
      const own = this.claims.tracks[i];
      if (own?.key === track.key && track.claim === 'released' && !lent.has(track))
        this.claims.stopTrack(own, 0);
    });
    this.#progress = earlier.#progress;
    const owned = earlier.claims.tracks.filter(({ claim }) => claim === 'owned');
    earlier.stop();
    owned.forEach(restore);
  }

  /**
   * Scrubbers share a property: it is with the last one that moved. What any other playback has taken stays
   * with that. Tells whether it has gained one.
   */
  #claim(isMoving: boolean): boolean {
    let hasGained = false;
    this.claims.claimAll(Infinity, (track: BoundTrack) => {
      const writers = writersOn(track);
      const isShared = writers.some(
        ({ playhead }) => playhead instanceof ScrubConductor && playhead !== this,
      );
      const isOwed = track.claim === 'unclaimed' || (lent.has(track) && (isShared || !writers.length));
      if (!isOwed || (isShared && !isMoving)) return false;
      for (const writer of isShared ? writers : []) lent.add(writer);
      if (isShared && track.claim === 'unclaimed') firsts.set(track, firsts.get(writers[0]) ?? writers[0]);
      lent.delete(track);
      return (hasGained = true);
    });
    stopLosers();
    return hasGained;
  }
}

/**
 * Binds a clip to be moved from outside. A tween in it that names no easing is linear. `begin` is called when
 * start values may be read, and must make the first move. It takes the place of an `earlier` one of the same clip.
 */
export function scrub(clip: Clip, begin?: () => void, earlier?: Scrubber): Scrubber {
  let hasFunctions = false;
  const score = checkClip(clip).bind(0, (timing, { ease }, props) => {
    hasFunctions ||= holdsFunction(props);
    return ease ? timing : { ...timing, ease: linear };
  });
  const scrubber = new ScrubConductor(score, hasFunctions, earlier as ScrubConductor | undefined);
  if (begin) deferStart(begin);
  return scrubber;
}
