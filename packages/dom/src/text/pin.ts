import { overrideUnlessSet, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { hasTransition, withoutTransitions } from '../page/transitions.js';
import { DECORATION, INHERITED } from './look.js';
import { type Run, styleOf } from './runs.js';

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
 * Keeps the elements beside runs looking as they do while `insert` gives them new siblings, which changes what
 * selectors such as `:first-child` and `* + *` match. Each style that would change is set inline, until undone.
 */
export function pinStyles(runs: Run[], insert: () => void): Undo[] {
  const homes = new Set(runs.map(({ parents }) => parents[0]));
  const elements = [...homes].flatMap((home) => [...home.children] as Styled[]);
  const names = namesToKeep();
  const read = (): string[][] =>
    elements.map(styleOf).map((style) => names.map((name) => style.getPropertyValue(name)));
  const subjects = elements.map(subjectOf);
  return withoutTransitions(subjects.filter(hasTransition), () => {
    const before = read();
    insert();
    const after = read();
    return subjects.flatMap((subject, i) =>
      names.flatMap((name, j) =>
        before[i][j] === after[i][j] ? [] : overrideUnlessSet(subject, name, before[i][j]),
      ),
    );
  });
}

/** Pins anew, for rules that may have changed. Plain text stands in for each ghost while they are read. */
export function repinStyles(runs: Run[], pins: Undo[]): Undo[] {
  undoAll(pins);
  const standIns = runs.map(({ ghost, text }) => {
    const standIn = ghost.ownerDocument.createTextNode(text);
    ghost.replaceWith(standIn);
    return standIn;
  });
  return pinStyles(runs, () => runs.forEach(({ ghost }, i) => standIns[i].replaceWith(ghost)));
}
