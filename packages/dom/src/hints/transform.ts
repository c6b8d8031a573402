// GSAP and Motion rewrite `transform`, so their `x: 0` undoes a stylesheet's `translateX(-100%)`. Here it adds 0.
import { hasWebAnimations } from '../css/engine.js';
import { decompose, matrixOf } from '../css/matrix.js';
import type { Value } from '../css/value.js';
import { readComputed, type Subject } from '../page/subject.js';
import { findState, type PropertyState } from '../state/property-state.js';
import { warn } from './warn.js';

/** The props that Ease has had on each subject. Going back to rest after one of them is an ordinary reset. */
const used = /* @__PURE__ */ new WeakMap<Subject, string[]>();

function isFirstUse(subject: Subject, prop: string): boolean {
  const props = used.get(subject) ?? used.set(subject, []).get(subject)!;
  return !props.includes(prop) && props.push(prop) > 0;
}

/** The typed value needs no layout. */
function transformOf(subject: Subject): string {
  const typed = !subject.pseudoElement && subject.element.computedStyleMap?.().get('transform');
  return typed ? typed.toString() : readComputed(subject, 'transform');
}

/** What a `transform` does to one axis of `translate`, `scale` or `rotate`. To centre a box counts as nothing. */
function amountIn(text: string, { subject, property }: PropertyState, axis: number): number | undefined {
  const matrix = matrixOf(text.replaceAll('-50%', '0px').replaceAll('%', 'px'));
  if (!matrix?.is2D) return undefined;
  const { a, b, c, d, e, f } = matrix;
  const amount = decompose([a, b, c, d, e, f]).find(([name]) => name === property.name)![axis + 1] as number;
  if (property.name !== 'translate' || !amount || !text.startsWith('matrix')) return amount;
  const { offsetWidth, offsetHeight } = subject.element as HTMLElement;
  return Math.abs(amount + [offsetWidth, offsetHeight][axis] / 2) < 1 ? 0 : amount;
}

/** Told of the start and the keyframes of each track. Warns if the element's own `transform` will undo it. */
export function warnOfOwnTransform(
  state: PropertyState,
  axis: number,
  start: Value,
  frames: readonly (Value | null)[],
): void {
  const { subject, property } = state;
  const { name, axes, rest } = property;
  if (!rest || name === 'transform' || axis > 1 || !hasWebAnimations()) return;
  if (!isFirstUse(subject, axes[axis])) return;
  const isStill = (value: unknown): boolean => value === null || parseFloat(value as string) === rest[axis];
  const isIdle = isStill(start) && frames.every(isStill);
  if (!isIdle && name !== 'scale') return;
  const text = transformOf(subject);
  const amount = text === 'none' ? undefined : amountIn(text, state, axis);
  if (amount === undefined) return;
  const isFlat = name === 'scale' && amount === 0;
  if (!isFlat && !(isIdle && Math.abs(amount - +rest[axis]) > 1e-3)) return;
  // By then the other props of the call have their tracks.
  void Promise.resolve().then(() => {
    const isMoving = state.tracks.some((track) => track && !isStill(track.channel.goal));
    if (findState(subject, 'transform') || (isMoving && !isFlat)) return;
    warn(
      `${name} against transform`,
      `animating ${axes[axis]} shows nothing here, as the element's own transform: ${text} stays in place. ` +
        `In the CSS use the ${name} property instead, or else animate transform`,
    );
  });
}
