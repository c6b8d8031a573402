import { longhandsOf } from '../css/declaration.js';
import type { Subject } from './subject.js';

/** Undoes a change to the page. */
export type Undo = () => void;

type Declaration = readonly [name: string, text: string, priority: string];

/**
 * The inline shorthands with `var()` that each subject has been seen with. Their longhands have no text, and
 * once one of those is set the shorthand has none either.
 */
const shorthands = /* @__PURE__ */ new WeakMap<Subject, Declaration[]>();

/** An empty text removes the declaration. */
export function writeInline(subject: Subject, name: string, text: string, priority = ''): void {
  subject.style.setProperty(name, text, priority);
  if (!text || subject.pseudoElement) subject.tidy();
}

/** The shorthand with `var()` that gives a longhand its inline value, if any does. */
function shorthandOf(subject: Subject, name: string): Declaration | undefined {
  const { style } = subject;
  if (!style.length || !Array.prototype.includes.call(style, name)) return undefined;
  const found = Array.from(
    style.cssText.matchAll(/([\w-]+): ([^;]*?var\([^;]*?)(?: !(important))?;/g),
    ([, shorthand, text, priority = '']): Declaration => [shorthand, text, priority],
  );
  const all = [
    ...(shorthands.get(subject) ?? []).filter(([old]) => !found.some(([each]) => each === old)),
    ...found,
  ];
  shorthands.set(subject, all);
  return all.findLast(([shorthand]) => longhandsOf(shorthand).includes(name));
}

/** Notes one longhand's inline declaration as it is now. Putting it back changes no other. */
export function saveInline(subject: Subject, name: string): Undo {
  const { style } = subject;
  const text = style.getPropertyValue(name);
  const priority = text && style.getPropertyPriority(name);
  const shorthand = text ? undefined : shorthandOf(subject, name);
  if (!shorthand) return () => writeInline(subject, name, text, priority);
  return () => {
    const listed = Array.from(style);
    const others = longhandsOf(shorthand[0])
      .filter((each) => each !== name && (style.getPropertyValue(each) || !listed.includes(each)))
      .map((each) => saveInline(subject, each));
    writeInline(subject, ...shorthand);
    undoAll(others);
  };
}

/** Sets a longhand above all else, for the time being. */
export function override(subject: Subject, name: string, text: string): Undo {
  const undo = saveInline(subject, name);
  writeInline(subject, name, text, 'important');
  return undo;
}

/** The same for a long while. Undoing it leaves a value that the page has set since. */
export function overrideUnlessSet(subject: Subject, name: string, text: string): Undo {
  const { style } = subject;
  const undo = override(subject, name, text);
  const written = style.getPropertyValue(name);
  return () => style.getPropertyValue(name) === written && style.getPropertyPriority(name) && undo();
}

export function undoAll(undos: readonly Undo[]): void {
  for (const undo of undos.toReversed()) undo();
}
