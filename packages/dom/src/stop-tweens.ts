import { stopTweens as stopTweensOf } from '@ease/core';
import { pseudoElementsOf } from './page/pseudo-element.js';
import { listStyleTargets, type Targets } from './targets.js';

/**
 * Ends every tween of these elements and their pseudo-elements: delayed and paused ones too, and those in timelines. The values stay. A
 * playback keeps its other targets, and stops once it has none.
 */
export function stopTweens(targets: Targets): void {
  stopTweensOf(
    listStyleTargets(targets).flatMap((target) =>
      'nodeType' in target ? [target, ...pseudoElementsOf(target)] : target,
    ),
  );
}
