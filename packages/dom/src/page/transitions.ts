import { override, undoAll } from './inline.js';
import { readComputed, type Subject } from './subject.js';

/** Whether a change of style could start a CSS transition. */
export function hasTransition({ computed }: Subject): boolean {
  return /[1-9]/.test(computed.transitionDuration + computed.transitionDelay);
}

/** Makes the browser take in what has changed so far. */
function recalculate(subjects: readonly Subject[]): void {
  for (const subject of subjects) readComputed(subject, 'opacity');
}

/** Makes writes that start no CSS transition. Times of 0, unlike `none`, let other transitions run on. */
export function withoutTransitions<Result>(subjects: readonly Subject[], write: () => Result): Result {
  // What the page has changed until now must start its transitions first.
  recalculate(subjects);
  const undos = subjects.flatMap((subject) =>
    ['duration', 'delay'].map((time) => override(subject, `transition-${time}`, '0s')),
  );
  try {
    return write();
  } finally {
    recalculate(subjects);
    undoAll(undos);
  }
}
