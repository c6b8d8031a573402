import { hasWebAnimations } from '../css/engine.js';
import type { Property } from '../css/property.js';
import { remember } from '../script-run.js';
import { hold } from './hold.js';
import { override } from './inline.js';
import { pageOf, readComputed, type Subject, subjectOf } from './subject.js';

/** Tries values on the head, which is always there, has no layout to disturb and hands them down to little. */
function describe(page: Document, name: string): Property {
  const subject = subjectOf(page.head ?? page.documentElement);
  const computes = (text: string): string => {
    const undo = override(subject, name, text);
    const computed = readComputed(subject, name);
    undo();
    return computed;
  };
  // No type takes a block.
  const isTyped = hasWebAnimations() && !/^(\[0]|)$/.test(computes('[0]'));
  const isWhole = isTyped && computes('calc(7.3)') === '7';
  // WebKit does not round the integers that it interpolates.
  const root = subjectOf(page.documentElement);
  const probe = isWhole && hold(root, { [name]: ['0', '1'] }, 0.5);
  const isScripted = !isTyped || (probe && readComputed(root, name).includes('.'));
  if (probe) probe.cancel();
  return { name, key: name, unit: '', axes: [name], isScripted, isWhole };
}

/** A custom property, with the type that a subject's page has registered for it. */
export function customProperty({ element }: Subject, name: string): Property {
  const page = pageOf(element);
  const known = remember(page, () => new Map<string, Property>());
  return known.get(name) ?? known.set(name, describe(page, name)).get(name)!;
}
