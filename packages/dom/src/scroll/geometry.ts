// The ranges of Scroll-driven Animations, section 3.1. Lengths are pixels along one axis, counted from the side
// where scrolling starts.

export const RANGE_NAMES = ['cover', 'contain', 'entry', 'exit', 'entry-crossing', 'exit-crossing'] as const;

export type RangeName = (typeof RANGE_NAMES)[number];

/** Two scroll offsets. */
export type Stretch = readonly [start: number, end: number];

/** A place in the port where `position: sticky` holds the subject, and how far it can be pushed to stay there. */
export interface Stop {
  readonly position: number;
  /** Positive at the start of the port, and negative at its end. */
  readonly reach: number;
}

/** A subject on its way through a scroller's port. */
export interface Passage {
  /** The part of the port that counts, between its insets. */
  readonly view: Stretch;
  /** Where the subject lies in the content, with no transform and not stuck. */
  readonly offset: number;
  readonly size: number;
  readonly stops: readonly Stop[];
}

/** The first and last scroll offset at which the subject's start is at a position in the port. */
function offsetsAt({ offset, stops }: Passage, position: number): Stretch {
  let first = offset - position;
  let last = first;
  for (const stop of stops) {
    const beyond = (stop.position - position) * Math.sign(stop.reach);
    if (beyond > 0 || (!beyond && stop.reach < 0)) first += stop.reach;
    if (beyond > 0 || (!beyond && stop.reach > 0)) last += stop.reach;
  }
  return [first, last];
}

/** The scroll offsets between which each named range runs. */
export function rangesOf(passage: Passage): Record<RangeName, Stretch> {
  const { view, size } = passage;
  const [, appears] = offsetsAt(passage, view[1]);
  const entered = offsetsAt(passage, view[1] - size);
  const exiting = offsetsAt(passage, view[0]);
  const [gone] = offsetsAt(passage, view[0] - size);
  // A subject that is larger than the view covers it where a smaller one would be contained.
  const contain = [Math.min(entered[0], exiting[0]), Math.max(entered[1], exiting[1])] as const;
  return {
    cover: [appears, gone],
    contain,
    entry: [appears, contain[0]],
    exit: [contain[1], gone],
    'entry-crossing': [appears, entered[0]],
    'exit-crossing': [exiting[1], gone],
  };
}

/** How far a scroll offset is through a stretch, from 0 to 1. One of no length is passed at its start. */
export function progressAt([start, end]: Stretch, offset: number): number {
  return offset < start ? 0 : offset < end ? (offset - start) / (end - start) : 1;
}
