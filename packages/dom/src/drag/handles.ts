import { refuse } from '@ease/core/adapter';
import { override, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { listElements } from '../targets.js';
import type { DragOptions } from './options.js';

/** The one element that an argument stands for. */
export function oneElement(name: string, given: unknown): Styled {
  const found = listElements(given);
  return found.length === 1 ? found[0] : refuse(name, given, `one element, not ${found.length}`);
}

export function findHandles(element: Styled, handle: DragOptions['handle'] = element): Styled[] {
  const found = listElements(handle);
  const within = typeof handle === 'string' ? listElements(element.querySelectorAll(handle)) : [];
  if (within.length) return within;
  return found.length ? found : refuse('handle', handle, 'at least one element');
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
