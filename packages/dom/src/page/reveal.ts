import { override, undoAll } from './inline.js';
import { parentOf, type Styled, type Subject, subjectOf } from './subject.js';
import { hasTransition, withoutTransitions } from './transitions.js';

export const isRendered = ({ element }: Subject): boolean => element.checkVisibility?.() ?? true;

/**
 * Reads subjects while they and their ancestors are displayed, so that they have a size. `displayOf` tells how
 * one is going to be displayed, where that is known.
 */
export function revealed<Result>(
  subjects: Iterable<Subject>,
  read: () => Result,
  displayOf?: (subject: Subject) => string | undefined,
): Result {
  const displays = new Map<Subject, string>();
  for (const subject of subjects) {
    const own = displayOf?.(subject);
    if (own) displays.set(subject, own);
    if (isRendered(subject)) continue;
    for (let element: Styled | undefined = subject.element; element; element = parentOf(element)) {
      const each = subjectOf(element);
      if (each.computed.display === 'none') displays.set(each, displayOf?.(each) ?? 'block');
    }
  }
  return withoutTransitions([...displays.keys()].filter(hasTransition), () => {
    const undos = Array.from(displays, ([subject, display]) => override(subject, 'display', display));
    try {
      return read();
    } finally {
      undoAll(undos);
    }
  });
}
