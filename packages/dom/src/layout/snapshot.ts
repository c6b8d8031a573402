import { type Clip, play, type Playback } from '@ease/core';
import { refuse, scopeRoot } from '@ease/core/adapter';
import { hasWebAnimations } from '../css/engine.js';
import { inMicrotask } from '../script-run.js';
import { listElements, type Targets } from '../targets.js';
import { clipSince, type Past } from './change.js';
import { clipOf } from './clip.js';
import { Ghost, ghostOf, isGhost, listGhosts } from './ghost.js';
import { UNSEEN } from './moves.js';
import {
  type AnimateLayoutOptions,
  type LayoutOptions,
  readOptions,
  type Settings,
  splitOptions,
} from './options.js';
import { sight } from './sighting.js';
import { Ruler } from '../page/space.js';

/** Where elements were on screen at one moment. */
export interface Snapshot {
  /** A clip that takes them from there to where they are now. It does nothing until it is played. */
  tween(options?: LayoutOptions): Clip;
}

function liftGhosts(): Ghost[] {
  const ghosts = listGhosts();
  Ghost.lift(ghosts);
  return ghosts;
}

const showAgain = (ghosts: readonly Ghost[]): void =>
  Ghost.show(ghosts.filter((ghost) => ghostOf(ghost.element) === ghost));

/** Measures, and returns the way to the clip. */
function look(targets: Targets, signal?: object): (settings: Settings) => Clip {
  const first = listElements(targets, signal);
  const root = scopeRoot(signal) as ParentNode | undefined;
  const lookAgain = (): Targets => {
    if (typeof targets === 'string') return (root ?? document).querySelectorAll(targets);
    // An iterator can be read only once.
    return 'next' in targets ? first : targets;
  };
  if (!hasWebAnimations()) return (settings) => clipOf(new Map(), settings);
  showAgain(listGhosts());
  const past: Past = {
    sightings: sight([...first, ...listGhosts().map(({ element }) => element)], new Ruler(), isGhost),
    focused: first[0]?.ownerDocument.activeElement,
    boxOf: ({ box }) => box,
    isUnchanged({ element, box }, ruler) {
      const { centre, size } = ruler.box(element);
      return [0, 1].every(
        (i) => Math.abs(centre[i] - box.centre[i]) + Math.abs(size[i] - box.size[i]) < UNSEEN,
      );
    },
  };
  // The change must find the page as its author left it, with none of the elements that are leaving.
  const ghosts = liftGhosts();
  if (ghosts.length) inMicrotask(() => showAgain(ghosts));
  return (settings) => {
    const lifted = liftGhosts();
    return clipSince(past, listElements(lookAgain()), lifted, settings) ?? clipOf(new Map(), settings);
  };
}

/** Notes where elements are on screen. Change the page in any way, and then call `tween`. */
export function snapshot(targets: Targets): Snapshot {
  const clipFor = look(targets);
  return { tween: (options = {}) => clipFor(readOptions(options)) };
}

/** Calls `change`, and moves elements from where they were on screen to where it has put them. */
export function animateLayout(
  targets: Targets,
  change: () => void,
  options: AnimateLayoutOptions = {},
): Playback {
  if (typeof change !== 'function') refuse('change', change, 'a function that changes the page');
  const [settings, playOptions] = splitOptions(options);
  const clipFor = look(targets, playOptions.signal);
  change();
  return play(clipFor(settings), playOptions);
}
