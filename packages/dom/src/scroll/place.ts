import type { PlayOptions } from '@ease/core';
import { checkChoice, refuse } from '@ease/core/adapter';
import { prepareParser, splitValue } from '../css/declaration.js';
import type { Styled } from '../page/subject.js';
import { listElements } from '../targets.js';
import { isLength } from './length.js';

export type Axis = 'block' | 'inline' | 'x' | 'y';

/** The options of both `scroll` and `inView`. */
export interface PlaceOptions {
  /** The scroller, as an element or a selector. Default: the subject's nearest, or else the page. */
  source?: string | Element;
  /** Default `'block'`, which is vertical on most pages. */
  axis?: Axis;
  /** Narrows the port, at both sides or at its start and its end: `'80px 10%'`. Default: its `scroll-padding`. */
  inset?: string | number;
  /** An `AbortSignal` that stops it. */
  signal?: PlayOptions['signal'];
}

/** Which scrolling is followed: a subject's passage, or with none the whole travel of `source`. */
export interface Place {
  readonly subject?: Styled;
  readonly source?: Styled;
  readonly axis: Axis;
  readonly insets: readonly string[];
}

/** The element that an option stands for. */
export function findElement(option: string, input: unknown, signal?: object): Styled {
  const isGiven = typeof input === 'string' || (input as Node | null)?.nodeType === 1;
  return (
    (isGiven && listElements(input, signal)[0]) ||
    refuse(option, input, 'an element, or a selector that matches one')
  );
}

/** Checks the options. With neither a subject nor a source, the page scrolls. */
export function readPlace(options: PlaceOptions, subject?: Styled): Place {
  const { source: given = subject ? undefined : globalThis.document?.documentElement, axis = 'block' } =
    options;
  const { inset = 'auto' } = options;
  const source = subject && given === undefined ? given : findElement('source', given, options.signal);
  prepareParser(subject ?? source!);
  const insets = splitValue(typeof inset === 'number' ? `${inset}px` : `${inset}`.trim());
  checkChoice('axis', axis, ['block', 'inline', 'x', 'y']);
  if (!insets[0] || insets[2] || !insets.every((each) => each === 'auto' || isLength(each)))
    refuse('inset', inset, 'one or two lengths');
  return { subject, source, axis, insets };
}
