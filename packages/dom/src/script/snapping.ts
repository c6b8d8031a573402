import { afterWrites } from '@ease/core/adapter';
import { override, type Undo } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';

/** The tracks that are scrolling each box, and how to turn its snapping on again. */
const suspended = /* @__PURE__ */ new WeakMap<Element, { tracks: Set<object>; undo?: Undo }>();
const released: Element[] = [];

/** A box with mandatory snapping would take each position that a track writes to the nearest snap point. */
export function suspendSnapping(element: Styled, track: object): void {
  if (!suspended.has(element)) {
    const subject = subjectOf(element);
    const snaps = !/^(none)?$/.test(subject.computed.scrollSnapType ?? '');
    suspended.set(element, {
      tracks: new Set(),
      undo: snaps ? override(subject, 'scroll-snap-type', 'none') : undefined,
    });
  }
  suspended.get(element)!.tracks.add(track);
}

function resumeReleased(): void {
  for (const element of released.splice(0)) {
    const { tracks, undo } = suspended.get(element) ?? {};
    if (tracks?.size) continue;
    suspended.delete(element);
    undo?.();
  }
}

/** It waits until the writes are done, so that a track which takes over starts from between two snap points. */
export function resumeSnapping(element: Element, track: object): void {
  suspended.get(element)?.tracks.delete(track);
  released.push(element);
  afterWrites(resumeReleased);
}
