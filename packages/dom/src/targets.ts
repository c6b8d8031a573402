import { checkChoice, listTargets, refuse, scopeRoot } from '@ease/core/adapter';
import { splitValue } from './css/declaration.js';
import { explainTarget } from './hints/targets.js';
import { PSEUDO_ELEMENTS } from './options.js';
import { type PseudoElement, pseudoElementOf } from './page/pseudo-element.js';
import type { Styled } from './page/subject.js';

export type { Styled };

/** A selector, an element, or any iterable of elements. */
export type Targets = string | Element | Iterable<Element>;

/** The type of each element in a `targets` argument. */
export type ElementOf<Given> = Given extends string
  ? HTMLElement
  : Given extends Element
    ? Given
    : Given extends Iterable<infer Each>
      ? Each
      : never;

/** What a tween is bound to. Each pseudo-element is always the same object. */
export type Target = Styled | PseudoElement;

/** The end of a selector. CSS still reads the first two with one colon, and a class may hold an escaped one. */
const PSEUDO_ELEMENT = /(?<!\\)(?:::([\w-]+)|:(before|after))\s*$/i;

/** Looks within the root of the scope that the call belongs to. */
function select(selector: string, signal?: object): Iterable<Element> {
  if (typeof document === 'undefined') refuse('a target', selector, 'an element where there is no document');
  const root = (scopeRoot(signal) ?? document) as ParentNode;
  try {
    return root.querySelectorAll(selector);
  } catch {
    return refuse('the selector', selector, 'valid CSS');
  }
}

/** Elements are told by their fields, as those of an iframe are no instances of this window's classes. */
export function listElements(input: unknown, signal?: object): Styled[] {
  const targets = (
    input ? listTargets(typeof input === 'string' ? select(input, signal) : input) : [input]
  ) as Styled[];
  for (const target of targets) {
    explainTarget(target);
    if (target?.nodeType !== 1 || !target.style) refuse('a target', target, 'an element or a selector');
  }
  return targets;
}

/** The elements, or pseudo-elements, that a tween's first argument and its `pseudoElement` option stand for. */
export function listStyleTargets(input: unknown, pseudoElement?: string, signal?: object): Target[] {
  const list = (elements: unknown, name: string | undefined): Target[] =>
    name
      ? listElements(elements, signal).map((element) => pseudoElementOf(element, name))
      : listElements(elements, signal);
  const selectors = typeof input === 'string' && input.includes(':') ? splitValue(input, /,/) : [];
  if (!selectors.some((selector) => PSEUDO_ELEMENT.test(selector))) return list(input, pseudoElement);
  const targets = selectors.flatMap((selector) => {
    const [rest, modern, older] = selector.split(PSEUDO_ELEMENT);
    const name = (modern ?? older) && `::${(modern ?? older).toLowerCase()}`;
    if (name) checkChoice('the pseudo-element of a selector', name, PSEUDO_ELEMENTS);
    return list(name ? rest.replace(/(^|[\s>+~])$/, '$1*') : rest, name || pseudoElement);
  });
  // In the order of the document, as any selector's, so that a stagger runs through them in turn.
  const elementOf = (target: Target): Element => ('nodeType' in target ? target : target.element);
  return [...new Set(targets)].sort((a, b) => {
    const position = elementOf(a).compareDocumentPosition(elementOf(b));
    return position && (position & document.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
  });
}
