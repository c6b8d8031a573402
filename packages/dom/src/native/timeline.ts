import type { Playhead } from '@ease/core/adapter';
import { createAnimation } from '../page/hold.js';
import { pageOf, type Subject } from '../page/subject.js';
import { drives } from '../state/drive.js';

// All that ties a native animation to time is here. Plans and keyframes are in clip time, and know no timeline.

/** The `performance.now()` at which a playback was, or would have been, at time 0. */
export function originOf({ timestamp = 0, time, rate }: Playhead): number {
  return timestamp - time / rate;
}

/** A native animation that keeps to a playback's time, on the timeline of its document or of its drive. */
export class Follower {
  readonly animation: Animation;
  readonly #subject: Subject;
  /** The rate and start time that the animation was last given. */
  #rate = 1;
  #startTime = NaN;

  constructor(subject: Subject, effect: KeyframeEffect) {
    this.#subject = subject;
    this.animation = createAnimation(subject, effect);
    // It goes on filling while its timeline plays on, and the browser would remove it under any later one.
    this.animation.persist();
  }

  /** Sets it to the time and rate of a playback, for an effect that begins at the clip time `start`. */
  synchronise(lead: Playhead, start: number): void {
    const { animation } = this;
    const { rate } = lead;
    const drive = drives.get(lead);
    if (drive) return drive.tie(animation, start);
    if (rate !== this.#rate) {
      animation.playbackRate = this.#rate = rate;
      this.#startTime = NaN;
    }
    // Until the clock's first frame it stands still.
    if (lead.timestamp === undefined) {
      animation.currentTime = lead.time - start;
      return;
    }
    const startTime = originOf(lead) + start / rate;
    if (Math.abs(startTime - this.#startTime) < 1e-3) return;
    this.#startTime = startTime;
    // Each window counts time from its own origin.
    const { timeline } = animation;
    const own =
      timeline === document.timeline ? undefined : pageOf(this.#subject.element).defaultView?.performance;
    animation.startTime = startTime + (own ? own.now() - performance.now() : 0);
  }

  /** Gives it other keyframes. Whoever awaits its end goes on waiting. */
  replace(effect: KeyframeEffect): void {
    this.animation.effect = effect;
    this.#startTime = NaN;
  }

  /** A normal end fulfils its `finished`, where cancelling alone would reject it. */
  end(isFinished: boolean): void {
    const { animation } = this;
    if (isFinished && animation.effect!.getTiming().iterations! < Infinity) animation.finish();
    animation.cancel();
  }
}
