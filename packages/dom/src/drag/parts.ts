import { refuse } from '@ease/core/adapter';
import { override, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { listElements } from '../targets.js';
import { checkSides, type DragBounds, type DragOptions } from './options.js';

/** The one element that an argument stands for. */
export function oneElement(name: string, given: unknown, signal?: object): Styled {
  const found = listElements(given, signal);
  return found.length === 1 ? found[0] : refuse(name, given, `one element, not ${found.length}`);
}

export function findHandles(element: Styled, { handle = element, signal }: DragOptions): Styled[] {
  const found = listElements(handle, signal);
  const within = typeof handle === 'string' ? listElements(element.querySelectorAll(handle)) : [];
  if (within.length) return within;
  return found.length ? found : refuse('handle', handle, 'at least one element');
}

/** The element that `bounds` names, if it names one. A selector means the nearest ancestor that it matches. */
export function findContainer(element: Styled, { bounds = {}, signal }: DragOptions): Styled | undefined {
  if (typeof bounds === 'string') {
    // This refuses a selector that is not valid.
    listElements(bounds, signal);
    return oneElement('bounds', element.parentElement?.closest(bounds) ?? bounds, signal);
  }
  if ((bounds as Element)?.nodeType) return oneElement('bounds', bounds);
  checkSides(bounds as DragBounds);
  return undefined;
}

/** Keeps the browser from scrolling along a drag's axis, and lets the keyboard reach the handle. */
export function prepareHandle(handle: Styled, { axis, keyStep }: DragOptions): Undo {
  const touchAction = axis ? `pan-${axis === 'x' ? 'y' : 'x'}` : 'none';
  const undos = [override(subjectOf(handle), 'touch-action', touchAction)];
  if (keyStep !== 0 && (handle as HTMLElement).tabIndex < 0 && !handle.hasAttribute('tabindex')) {
    handle.setAttribute('tabindex', '0');
    undos.push(() => handle.removeAttribute('tabindex'));
  }
  return () => undoAll(undos);
}
