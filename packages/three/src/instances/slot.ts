import type { Playhead } from '@ease/core/adapter';
import type { Losses } from './losses.js';
import type { Plan } from './plan.js';
import type { Shading } from './shading.js';

/** What a tween of all instances shows for one state. */
export interface Showing {
  readonly plan: Plan;
  /** The ways in which it may be drawn on the GPU. */
  readonly shadings: readonly Shading[];
  readonly elapsed: number;
  /** The playback that it belongs to, and that playback's time. */
  readonly playhead?: Playhead;
  readonly time: number;
}

export interface Slot {
  showing: Showing;
  readonly lost: Losses;
  /** Whether the instance arrays are behind it. */
  isAhead: boolean;
  /** Whether renderers have been given what they need of it. */
  isSent: boolean;
}
