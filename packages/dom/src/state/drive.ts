import type { Playhead } from '@ease/core/adapter';

/** What sets a playback's time in place of a clock, as scrolling does. */
export interface Drive {
  /** The clip time that movement stands at, for a user who prefers reduced motion. */
  readonly movementRestsAt: number | undefined;
  /** Whether its own timeline can play an effect that lies between these clip times. */
  covers(start: number, end: number): boolean;
  /** Puts a native animation on that timeline, for an effect that begins at the clip time `start`. */
  tie(animation: Animation, start: number): void;
}

/** A driven playback is `realTime` while the browser has a timeline for it. */
export const drives = /* @__PURE__ */ new WeakMap<Playhead, Drive>();
