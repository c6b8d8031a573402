import { accepts, splitValue } from '../css/declaration.js';
import { hasWebAnimations } from '../css/engine.js';
import { listOf, matrixOf } from '../css/matrix.js';
import type { Property } from '../css/property.js';
import { hold } from './hold.js';
import { saveInline } from './inline.js';
import { revealed } from './reveal.js';
import { readComputed, type Subject } from './subject.js';

/** Firefox has no typed object model, but an animation that changes nothing commits the same text. */
function commitText(subject: Subject, { name, key }: Property): string {
  const undo = saveInline(subject, name);
  const animation = hold(subject, [{ [key]: 'initial', offset: 1 }]);
  try {
    animation.commitStyles();
    return subject.style.getPropertyValue(name);
  } catch {
    return '';
  } finally {
    animation.cancel();
    undo();
  }
}

/**
 * A property's present value in its author's terms, where the computed style gives a matrix or a used size.
 * It is empty where the engine cannot tell, as for a pseudo-element.
 */
export function readWritten(subject: Subject, property: Property): string {
  const { element, pseudoElement } = subject;
  if (pseudoElement || !hasWebAnimations()) return '';
  const text = element.computedStyleMap
    ? element.computedStyleMap().get(property.name)?.toString()
    : revealed([subject], () => commitText(subject, property));
  return text && (text === 'none' || accepts(property.name, text)) ? text : '';
}

/** The `transform` attribute of an SVG element, which WebKit leaves out of its style. */
function attributeMatrix({ element, pseudoElement }: Subject): DOMMatrix | undefined {
  const list = !pseudoElement && (element as SVGGraphicsElement).transform?.baseVal;
  if (!list || !list.length) return undefined;
  return [...list].reduce((all, { matrix }) => all.multiply(matrix), new DOMMatrix());
}

/** The present `transform`, as the list that was written or else the nearest to it. */
function readTransform(subject: Subject, property: Property): string {
  // The computed style needs layout, so it is asked only where it must be.
  const isTyped = !subject.pseudoElement && 'computedStyleMap' in subject.element && hasWebAnimations();
  const written =
    (isTyped || readComputed(subject, 'transform') !== 'none') && readWritten(subject, property);
  // Half-way between lists that do not match, Chromium's has lost its percentages.
  if (written && !/none|matrix/.test(written)) return written;
  const resolved = written === 'none' ? written : readComputed(subject, 'transform');
  const text = (resolved === 'none' && written) || resolved || 'none';
  const matrix = hasWebAnimations() && (text === 'none' ? attributeMatrix(subject) : matrixOf(text));
  return matrix && matrix.is2D ? listOf(matrix) : text;
}

/** The value that a property shows now, animations included, in terms that a motion can start from. */
export function readShown(subject: Subject, property: Property): string {
  const { name, isResolved } = property;
  if (name === 'transform') return readTransform(subject, property);
  // WebKit has a longhand for each axis of an origin, and computes only the whole.
  const [, origin, axis] = /^(.*origin)-([xyz])$/.exec(name) ?? [];
  if (origin) return splitValue(readComputed(subject, origin))['xyz'.indexOf(axis)] ?? '0px';
  return (isResolved && readWritten(subject, property)) || readComputed(subject, name);
}
