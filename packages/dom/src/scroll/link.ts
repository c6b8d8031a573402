import type { Clip } from '@ease/core';
import { afterWrites, type Lifetime, scrub, type Scrubber } from '@ease/core/adapter';
import { type Drive, drives } from '../state/drive.js';
import { prefersReducedMotion } from '../state/reduced-motion.js';
import { progressAt, type Stretch } from './geometry.js';
import { type NativeRange, nativeRangeOf, tie } from './native.js';
import type { Place } from './place.js';
import type { Edge } from './range.js';
import type { Finding } from './survey.js';
import { admit, findingOf, type Rider, track, untrack } from './tracker.js';

/** Progress that trails by less than this has arrived. */
const CLOSE = 1e-4;

export interface LinkSettings {
  readonly smooth: number;
  readonly respectsMotion: boolean;
  readonly onUpdate: ((progress: number) => void) | undefined;
  /** Calls the user's functions in their scope. */
  readonly run: Lifetime['run'];
}

/** Where nothing can scroll it is the end. A subject that is not laid out has none. */
const goalOf = ({ offsets, port, isAbsent }: Finding): number | undefined =>
  offsets ? progressAt(offsets as Stretch, port.offset) : isAbsent ? undefined : 1;

/** Ties one clip to a stretch of scrolling. */
export class Link implements Rider, Drive {
  readonly place: Place;
  readonly edges: readonly Edge[];
  readonly #clip: Clip;
  readonly #duration: number;
  readonly #settings: LinkSettings;
  #scrubber: Scrubber;
  /** What the page was like when the clip was bound. */
  #isReduced = prefersReducedMotion();
  #sizes: string | undefined;
  #seen: Finding | undefined;
  #native: NativeRange | undefined;
  /** Undefined until it has shown anything. */
  #progress: number | undefined;

  constructor(clip: Clip, place: Place, edges: readonly Edge[], settings: LinkSettings) {
    this.place = place;
    this.edges = edges;
    this.#clip = clip;
    this.#duration = clip.duration;
    this.#settings = settings;
    drives.set((this.#scrubber = scrub(clip, admit)), this);
    track(this);
  }

  get progress(): number {
    const finding = this.#progress === undefined && findingOf(this);
    return (finding ? goalOf(finding) : this.#progress) ?? 0;
  }

  get movementRestsAt(): number | undefined {
    return this.#isReduced && this.#settings.respectsMotion ? this.#duration : undefined;
  }

  covers(start: number, end: number): boolean {
    return start > -1e-6 && end < this.#duration + 1e-6;
  }

  tie(animation: Animation, start: number): void {
    const { duration, iterations } = animation.effect!.getTiming();
    const times = [start, start + (duration as number) * iterations!, this.#scrubber.time];
    tie(
      animation,
      this.#native!,
      times.map((time) => time / this.#duration),
    );
  }

  settle({ port, offsets }: Finding): void {
    const before = this.#native;
    const native = offsets && !this.#settings.smooth ? nativeRangeOf(port, offsets as Stretch) : undefined;
    this.#native = native;
    this.#scrubber.realTime = !!native;
    if (native?.timeline !== before?.timeline || JSON.stringify(native) !== JSON.stringify(before))
      this.#scrubber.follow();
  }

  move(finding: Finding, elapsed: number): boolean {
    const { smooth, onUpdate, run } = this.#settings;
    const before = this.#progress;
    const goal = goalOf(finding) ?? before ?? 0;
    const lag = smooth && !this.movementRestsAt ? ((before ?? goal) - goal) * 2 ** (-elapsed / smooth) : 0;
    const progress = Math.abs(lag) < CLOSE ? goal : elapsed ? goal + lag : before!;
    this.#progress = progress;
    if (finding !== this.#seen) run(() => this.#renew(finding));
    else if (progress === before) return progress !== goal;
    run(() => this.#scrubber.moveTo(progress));
    if (onUpdate && progress !== before)
      afterWrites(() => this.#scrubber.state === 'stopped' || run(() => onUpdate(progress)));
    return progress !== goal;
  }

  stop(): void {
    untrack(this);
    this.#scrubber.stop();
  }

  revert(): void {
    this.#scrubber.revert();
  }

  /** Binds the clip again, if its functions may give other values now, or the user wants other motion. */
  #renew(finding: Finding): void {
    this.#seen = finding;
    const { sizes } = finding;
    const isResized = sizes !== (this.#sizes ?? sizes) && this.#scrubber.hasFunctions;
    const isReduced = prefersReducedMotion();
    this.#sizes = sizes;
    if (!isResized && isReduced === this.#isReduced) return;
    this.#isReduced = isReduced;
    try {
      drives.set((this.#scrubber = scrub(this.#clip, undefined, this.#scrubber)), this);
      this.#scrubber.realTime = !!this.#native;
    } catch (error) {
      reportError(error);
    }
  }
}
