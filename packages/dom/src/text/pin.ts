import { override, type Undo } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { hasTransition, withoutTransitions } from '../page/transitions.js';
import { DECORATION, INHERITED } from './look.js';
import { styleOf } from './runs.js';

const OWN = 'display color opacity vertical-align background-color background-image';
const SIDED = 'margin-* padding-* border-*-width border-*-style border-*-color';

const namesToKeep = (): string[] =>
  [
    OWN,
    INHERITED,
    DECORATION,
    ...['top', 'right', 'bottom', 'left'].map((side) => SIDED.replaceAll('*', side)),
  ]
    .join(' ')
    .split(' ');

/**
 * Keeps elements looking as they do while `insert` gives them new siblings, which changes what selectors such
 * as `:first-child` and `* + *` match. Each style that would change is set inline, until it is undone.
 */
export function pinStyles(elements: Styled[], insert: () => void): Undo[] {
  const names = namesToKeep();
  const read = (): string[][] =>
    elements.map(styleOf).map((style) => names.map((name) => style.getPropertyValue(name)));
  const subjects = elements.map(subjectOf);
  return withoutTransitions(subjects.filter(hasTransition), () => {
    const before = read();
    insert();
    const after = read();
    return subjects.flatMap((subject, i) =>
      names.flatMap((name, j) => (before[i][j] === after[i][j] ? [] : override(subject, name, before[i][j]))),
    );
  });
}
