import { play, type Playback } from '@ease/core';
import { lifetime, refuse } from '@ease/core/adapter';
import { hasWebAnimations } from '../css/engine.js';
import type { Styled } from '../page/subject.js';
import { inMicrotask } from '../script-run.js';
import { listElements } from '../targets.js';
import { clipSince } from './change.js';
import { Ghost, listGhosts } from './ghost.js';
import { type AnimateLayoutOptions, splitOptions } from './options.js';
import { Survey } from './survey.js';

/** The options of each playback. `signal` stops the whole. */
export interface AutoLayoutOptions extends Omit<AnimateLayoutOptions, 'paused'> {}

/** A parent whose children are being animated. */
export interface AutoLayout {
  /** Stops watching, and stops what is on its way where it is. */
  stop(this: void): void;
  /** Stops watching, and leaves the page as it would be without Ease. */
  revert(this: void): void;
}

/** The inline styles that motions write in each frame, none of which changes the layout. */
const MOTION = /(^| )(translate|scale|rotate|transform|opacity|border[\w-]*-radius): [^;]*;/g;

const layoutStyleOf = (text: string | null): string => (text ?? '').replace(MOTION, '').trim();

function bearsOn(parent: Styled, { target, attributeName, oldValue }: MutationRecord): boolean {
  if (!attributeName) return target === parent;
  if (target !== parent && target.parentNode !== parent) return false;
  return (
    attributeName !== 'style' ||
    layoutStyleOf(oldValue) !== layoutStyleOf((target as Element).getAttribute('style'))
  );
}

/** Calls `onChange` with the survey from before each change to a parent's children. Returns a way to stop. */
function watch(parent: Styled, onChange: (past: Survey, lifted: Ghost[]) => void): () => void {
  const listening = new AbortController();
  const listen = (target: EventTarget, type: string, listener: (event: Event) => void): void =>
    target.addEventListener(type, listener, { capture: true, passive: true, signal: listening.signal });
  let survey: Survey;
  let focused: Element | undefined;
  let observed = new Set<Element>();

  const resurvey = (): void => {
    survey = new Survey(parent);
    const elements = new Set([parent, ...parent.children]);
    for (const element of observed) if (!elements.has(element)) resizes.unobserve(element);
    for (const element of elements)
      if (!observed.has(element)) resizes.observe(element, { box: 'border-box' });
    observed = elements;
  };
  const onMutations = (records: MutationRecord[]): void => {
    if (!records.some((record) => bearsOn(parent, record))) return;
    const lifted = listGhosts().filter(({ home }) => home.parent === parent);
    survey.focused = focused;
    Ghost.lift(lifted);
    try {
      onChange(survey, lifted);
    } finally {
      if (!listening.signal.aborted) resurvey();
      mutations.takeRecords();
    }
  };
  const mutations = new MutationObserver(onMutations);
  const resizes = new ResizeObserver((entries) => {
    if (survey.isResized(entries.map(({ target }) => target as Styled))) survey = new Survey(parent);
  });

  mutations.observe(parent, { childList: true, subtree: true, attributeOldValue: true });
  const page = parent.ownerDocument.defaultView ?? window;
  listen(page, 'resize', resurvey);
  for (const target of new Set([page, parent.getRootNode()]))
    listen(target, 'scroll', () => survey.noteScroll());
  listen(parent, 'focusin', ({ target }) => (focused = target as Element));
  // Moving a node may blur it first, and the change is then seen in the next microtask.
  listen(parent, 'focusout', () =>
    inMicrotask(() => inMicrotask(() => focused?.matches(':focus') || (focused = undefined))),
  );
  focused = parent.querySelector(':focus') ?? undefined;
  resurvey();
  return () => {
    listening.abort();
    mutations.disconnect();
    resizes.disconnect();
  };
}

/** From now on, animates the children of `parent` whenever they are added, removed, hidden or moved. */
export function autoLayout(parent: string | Element, options: AutoLayoutOptions = {}): AutoLayout {
  const [settings, { signal, ...playOptions }] = splitOptions(options);
  if (playOptions.paused) refuse('paused', true, 'left out of autoLayout()');
  const parents = listElements(parent, signal);
  const playbacks = new Set<Playback>();
  const unwatchers: (() => void)[] = [];
  const life = lifetime(
    {
      stop() {
        for (const unwatch of unwatchers) unwatch();
        for (const playback of playbacks) playback.stop();
      },
      revert() {
        for (const playback of [...playbacks].reverse()) playback.revert();
      },
    },
    signal,
  );
  const animate = (each: Styled, past: Survey, lifted: Ghost[]): void => {
    const clip = clipSince(past, [...each.children] as Styled[], lifted, settings);
    const playback = clip && play(clip, playOptions);
    if (playback) playbacks.add(playback);
    void playback?.finished.then(() => life.isOver || playbacks.delete(playback));
  };
  if (!life.isOver && hasWebAnimations())
    for (const each of parents)
      unwatchers.push(watch(each, (...change) => life.run(() => animate(each, ...change))));
  return { stop: life.stop, revert: life.revert };
}
