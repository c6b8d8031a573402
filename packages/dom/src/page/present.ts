import { unitOf } from '@ease/core/adapter';
import type { Property } from '../css/property.js';
import { isQuantity } from '../css/value.js';
import { rivalsOf } from './rivals.js';
import { computedStyleOf, parentOf, readComputed, type Subject } from './subject.js';
import { readShown, readWritten } from './written.js';

/** The size of a flex item that lies along its container, if it is one. */
export function mainSizeOf(subject: Subject): 'width' | 'height' | undefined {
  let parent = subject.pseudoElement ? subject.element : parentOf(subject.element);
  while (parent && computedStyleOf(parent).display === 'contents') parent = parentOf(parent);
  const container = parent && computedStyleOf(parent);
  if (!container?.display.includes('flex')) return undefined;
  return container.flexDirection.startsWith('column') ? 'height' : 'width';
}

/** Whether a size is only a flex item's bid, which its container may shrink or stretch. */
export function isFlexed(subject: Subject, name: string): boolean {
  return (
    (name === 'width' || name === 'height') &&
    mainSizeOf(subject) === name &&
    +subject.computed.flexGrow + +subject.computed.flexShrink > 0
  );
}

/**
 * What a property holds now, in the terms that its motion should start from. A computed value has lost the
 * turns of a transform, the unit of a length and the `fr` of a grid.
 */
export function readPresent(subject: Subject, property: Property): string {
  const { name, isResolved } = property;
  const inline = subject.style.getPropertyValue(name);
  const isTruer =
    inline &&
    (name === 'transform'
      ? inline.includes('(')
      : isResolved || !/^(px|undefined|)$/.test(`${unitOf(inline)}`));
  if (isTruer && !rivalsOf(subject, property).length) return inline;
  if (isFlexed(subject, name)) {
    const written = readWritten(subject, property);
    if (written)
      return isQuantity(written) || /^[a-z-]+$/.test(written) ? written : readComputed(subject, name);
  }
  // A line that is not drawn keeps its width in some engines.
  if (
    /^(outline|column-rule)-width/.test(name) &&
    readComputed(subject, name.replace('width', 'style')) === 'none'
  )
    return '0px';
  return readShown(subject, property) || inline || (property.initial ?? '');
}
