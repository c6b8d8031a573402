import { withAncestors } from './upright.js';

/** What may have happened around a target: its styles may be others, or only its place on a line. */
export type Hint = 'restyled' | 'moved';

export interface Surroundings {
  /** Drops the changes that it has yet to hear of. */
  forget(): void;
  stop(): void;
}

/** Script animates by the `style` attribute, in every frame. Only on the page itself does that hold a theme. */
function isNews({ target, attributeName, oldValue }: MutationRecord): boolean {
  const element = target as Element;
  if (!attributeName) return true;
  return (
    element.getAttribute(attributeName) !== oldValue &&
    (attributeName !== 'style' || element.matches('html,body'))
  );
}

/**
 * Calls `onHint` before the next paint when the colour scheme or an attribute of the targets or their ancestors
 * has changed, or the content of the `blocks` whose lines they share.
 */
export function watchSurroundings(
  targets: Element[],
  blocks: Element[],
  onHint: (hint: Hint) => void,
): Surroundings | undefined {
  const view = targets[0]?.ownerDocument.defaultView;
  // A test DOM paints nothing.
  if (!view?.matchMedia || !view.requestAnimationFrame) return undefined;
  let isRestyled = false;
  let frame = 0;
  const note = (hint: Hint): void => {
    isRestyled ||= hint === 'restyled';
    frame ||= view.requestAnimationFrame(() => {
      const noted = isRestyled ? 'restyled' : 'moved';
      [frame, isRestyled] = [0, false];
      onHint(noted);
    });
  };
  const observe = (
    hint: Hint,
    elements: Iterable<Element>,
    options?: MutationObserverInit,
  ): MutationObserver => {
    const observer = new view.MutationObserver((records) => records.some(isNews) && note(hint));
    for (const each of elements) observer.observe(each, { attributeOldValue: true, ...options });
    return observer;
  };
  const observers = [
    observe('restyled', withAncestors(targets)),
    observe('moved', blocks, { subtree: true, childList: true, characterData: true }),
  ];
  const scheme = view.matchMedia('(prefers-color-scheme: dark)');
  scheme.onchange = () => note('restyled');

  return {
    forget: () => observers.forEach((observer) => observer.takeRecords()),
    stop() {
      for (const observer of observers) observer.disconnect();
      scheme.onchange = null;
      view.cancelAnimationFrame(frame);
    },
  };
}
