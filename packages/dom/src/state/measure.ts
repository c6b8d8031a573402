import { hasWebAnimations } from '../css/engine.js';
import { olderMixOf } from '../css/mix-text.js';
import { isLazy, lacksText, type Lazy, textOf, type Value } from '../css/value.js';
import { hold } from '../page/hold.js';
import { isFlexed, mainSizeOf } from '../page/present.js';
import { revealed } from '../page/reveal.js';
import { readComputed, type Subject } from '../page/subject.js';
import { readShown } from '../page/written.js';
import { findState, type PropertyState, statesOf } from './property-state.js';

/** The values whose text each state needs. */
export type Questions = Map<PropertyState, Value[]>;

/** Keyframes for a subject to show, and how to read the answer off it. */
interface Probe {
  readonly keyframes: PropertyIndexedKeyframes;
  readonly read: () => string;
  readonly progress?: number;
}

/** Work that yields each probe that it needs, and is given its answer. */
type Inquiry<Result> = Generator<Probe, Result, string>;

const twice = (text: string): string[] => [text, text];

/** What a declaration comes to. The size of `auto` is the one it will have with the padding and so on at their goals. */
function* measureDeclared(
  { subject, property }: PropertyState,
  lazy: Lazy,
  busy: Questions,
): Inquiry<string> {
  const keyframes: PropertyIndexedKeyframes = {};
  for (const sibling of statesOf(subject)) {
    const { key, unit, rest, hidden } = sibling.property;
    const goal = sibling.tracks[0]?.channel.goal;
    if (
      goal !== undefined &&
      !(rest || key === 'display' || isLazy(goal) || busy.has(sibling) || hidden?.test(goal as string))
    )
      keyframes[key] = twice(textOf(goal, unit));
  }
  const declared = { ...keyframes, [lazy.declared!.property.key]: twice(lazy.declared!.text) };
  const rigid = { ...declared, flexGrow: twice('0'), flexShrink: twice('0') };
  // A basis is the size that an item would have if it could not flex.
  const main = property.name === 'flex-basis' && mainSizeOf(subject);
  if (main) return yield { keyframes: rigid, read: () => readComputed(subject, main) };
  // With no maximum, the size itself is as good as one.
  const read = (): string =>
    property.needsLayout
      ? readComputed(subject, property.name.replace('max-', ''))
      : readShown(subject, property);
  const mayFlex = isFlexed(subject, property.name);
  const text = yield { keyframes: declared, read };
  // A flex item that is given the size it has been shrunk or stretched to may be shrunk or stretched again.
  const again = mayFlex && (yield { keyframes: { ...keyframes, [property.key]: twice(text) }, read });
  if (!again || !(Math.abs(parseFloat(again) - parseFloat(text)) > 0.1)) return text;
  return yield { keyframes: rigid, read };
}

/** The text of a point between two values that have theirs. */
function* measureMix({ subject, property }: PropertyState, lazy: Lazy): Inquiry<string> {
  const { key, name, unit } = property;
  const { from, to, progress, mix, standIn = property } = lazy;
  if (!mix) {
    const keyframes = { [standIn.key]: [textOf(from, unit), textOf(to, unit)] };
    return yield { keyframes, read: () => readShown(subject, standIn), progress };
  }
  // Each takeover would nest one more `color-mix()`. A custom or prefixed property works out none of its own.
  const text = textOf(lazy, unit);
  if (!text.includes('color-mix')) return text;
  if (name[0] !== '-')
    return yield { keyframes: { [key]: twice(text) }, read: () => readShown(subject, property) };
  const colors = text.split(/(color-mix\((?:[^()]|\([^()]*\))*\))/);
  for (let i = 1; i < colors.length; i += 2) {
    const [ends, share] = olderMixOf(colors[i]) ?? [twice(colors[i])];
    const read = (): string => readComputed(subject, 'color');
    colors[i] = (yield { keyframes: { color: ends }, read, progress: share }) || colors[i];
  }
  return colors.join('');
}

/** Works out values from the inside out. A timeline may nest them thousands deep, so it keeps its own stack. */
function* inquire(state: PropertyState, stack: Value[], busy: Questions): Inquiry<void> {
  while (stack.length) {
    const lazy = stack.pop()!;
    if (!lacksText(lazy)) continue;
    if (lacksText(lazy.from) || lacksText(lazy.to)) {
      stack.push(lazy, lazy.from, lazy.to);
      continue;
    }
    const answer =
      hasWebAnimations() &&
      (yield* lazy.declared ? measureDeclared(state, lazy, busy) : measureMix(state, lazy));
    // An element that is not in the page has no answer.
    lazy.from = lazy.to = lazy.text = answer || textOf(lazy, state.property.unit) || 'initial';
  }
}

/** How Ease is displaying a subject, or is about to. */
function displayOf(subject: Subject): string | undefined {
  const state = findState(subject, 'display');
  const values = state?.tracks[0] && [state.valueNow(0), state.tracks[0].channel.goal];
  return values?.findLast((value): value is string => typeof value === 'string' && value !== 'none');
}

/** Each round shows one probe for each state and then reads them all, so it costs one recalculation. */
function runRounds(questions: Questions, errors: unknown[]): void {
  let inquiries = Array.from(questions, ([state, values]) => ({
    state,
    steps: inquire(state, values, questions),
    answer: '',
  }));
  while (inquiries.length) {
    // All are asked before any probe is shown, as asking may read styles.
    const round = inquiries.flatMap((inquiry) => {
      try {
        const probe = inquiry.steps.next(inquiry.answer).value;
        if (probe) return { inquiry, probe };
      } catch (error) {
        errors.push(error);
      }
      questions.delete(inquiry.state);
      return [];
    });
    const animations = round.map(({ inquiry, probe }) =>
      hold(inquiry.state.subject, probe.keyframes, probe.progress),
    );
    for (const { inquiry, probe } of round) inquiry.answer = probe.read();
    for (const animation of animations) animation.cancel();
    inquiries = round.map(({ inquiry }) => inquiry);
  }
}

/** Has the browser work out lazy values. What fails for one state goes in `errors`, and stops no other. */
export function measure(questions: Questions, errors: unknown[] = []): void {
  // A size needs a box, and Firefox shows no probe on an element that has none.
  const subjects = Array.from(questions.keys(), ({ subject }) => subject);
  if (subjects.length) revealed(subjects, () => runRounds(questions, errors), displayOf);
}

/** Adds a value to the questions, if it has no text yet. */
export function ask(questions: Questions, state: PropertyState, value: Value): void {
  if (lacksText(value)) (questions.get(state) ?? questions.set(state, []).get(state)!).push(value);
}
