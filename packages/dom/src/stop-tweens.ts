import { stopTweens as stopTweensOf } from '@ease/core';
import { listElements, type Targets } from './targets.js';

/**
 * Ends every tween of these elements: delayed and paused ones too, and those in timelines. The values stay. A
 * playback keeps its other targets, and stops once it has none.
 */
export function stopTweens(targets: Targets): void {
  stopTweensOf(listElements(targets));
}
