import type { Playback, PlayOptions } from '@ease/core';
import { checkChoice, lifetime, refuse } from '@ease/core/adapter';
import { type Undo, undoAll } from '../page/inline.js';
import { relays } from '../relay.js';
import { listElements, type Targets } from '../targets.js';
import { createLayer } from './layer.js';
import type { Order, Pieces, Unit } from './pieces.js';
import { pinStyles, repinStyles } from './pin.js';
import type { Run } from './runs.js';
import { upright } from './upright.js';
import { watch } from './watch.js';

export interface SplitOptions {
  /** The pieces to make. */
  by: Unit | readonly Unit[];
  /** Clips each piece of this kind to where it rests, so that it can slide in. `true` is the largest in `by`. */
  mask?: Unit | boolean;
  /** Called after each split. A playback or an `inView` that it returns is replaced by the next, at the same time. */
  onSplit?: (split: Split) => unknown;
  /** An `AbortSignal` that stops it. */
  signal?: PlayOptions['signal'];
}

/** Text that is split. Each list is in reading order, and is empty unless `by` names it. */
export interface Split {
  readonly chars: HTMLElement[];
  readonly words: HTMLElement[];
  readonly lines: HTMLElement[];
  /** Splits no more, and stops the playback of `onSplit`. The pieces stay as they are. */
  stop(this: void): void;
  /** Stops, and puts the text back as it was. */
  revert(this: void): void;
}

const UNITS: readonly Unit[] = ['lines', 'words', 'chars'];

/** The split that each element is part of. Two over one text would each answer the other's writes for ever. */
const splits = /* @__PURE__ */ new WeakMap<Element, Split>();

function readOptions(options: SplitOptions): [by: Unit[], mask: Unit | undefined] {
  const by = [options?.by].flat();
  for (const unit of by.length ? by : [by]) checkChoice('by', unit, UNITS);
  for (const key in options)
    checkChoice('an option of splitText()', key, ['by', 'mask', 'onSplit', 'signal']);
  const { mask = false, onSplit } = options;
  if (typeof mask !== 'boolean') checkChoice('mask', mask, by);
  if (onSplit !== undefined && typeof onSplit !== 'function') refuse('onSplit', onSplit, 'a function');
  return [by, UNITS.find((unit) => (mask === true ? by.includes(unit) : mask === unit))];
}

/** Replaces a playback with the one that `make` returns, at the same time and rate. */
function replace(old: Playback | undefined, make: () => unknown): Playback | undefined {
  const { time, progress, rate, state } = old ?? ({} as Playback);
  const saved = relays.get(old!)?.save();
  old?.revert?.();
  const next = make() as Playback | undefined;
  if (saved) relays.get(next!)?.resume(saved);
  if (state && next?.seek) {
    next.rate = rate;
    next.seek(progress === 1 ? next.duration : Math.min(time, next.duration));
    if (state === 'paused') next.pause();
    // To finish it would call `onComplete` again at each change of width.
    else if (state !== 'running') next.stop();
    else if (rate > 0 && time >= next.duration) next.finish();
    else next.play();
  }
  return next;
}

/**
 * Splits the text of elements into letters, words or lines to animate, with nothing moving on screen. It splits
 * again when their width, fonts or content change.
 */
export function splitText(target: Targets, options: SplitOptions): Split {
  const [by, mask] = readOptions(options);
  const { onSplit, signal } = options;
  const listed = listElements(target, signal) as HTMLElement[];
  let playback: Playback | undefined;
  /** The nodes that others wrote just before it stopped. */
  const written: Node[] = [];
  let runs: Run[] = [];
  let pins: Undo[] = [];
  const life = lifetime({ stop, revert }, signal);
  const split: Split & Pieces = { chars: [], words: [], lines: [], stop: life.stop, revert: life.revert };
  if (life.isOver) return split;
  const targets = listed.filter((each) => !listed.some((other) => other !== each && other.contains(each)));
  const layers = targets.map(createLayer);

  function stop(): void {
    written.push(...watcher.takeChanges());
    watcher.stop();
    playback?.stop?.();
  }

  function revert(): void {
    playback?.revert?.();
    playback = undefined;
    remove(written);
  }

  function remove(changed: Node[]): void {
    undoAll(pins.splice(0));
    for (const layer of layers) layer.remove(changed);
  }

  function lay(order: Order): void {
    const insertions = layers.map((layer) => layer.find());
    runs = layers.flatMap((layer) => layer.runs).filter(({ text }) => text.trim());
    pins = pinStyles(runs, () => insertions.forEach((insert) => insert()));
    const inner = new Set(runs.flatMap(({ parents }) => parents.slice(0, -1)));
    for (const write of upright(targets, [...inner], () => layers.map((layer) => layer.measure(order))))
      write();
  }

  function isRestyled(): boolean {
    if (pins.length) {
      pins = repinStyles(runs, pins);
      watcher.takeChanges();
    }
    return layers.some((layer) => layer.isRestyled());
  }

  function update(): void {
    const changed = watcher.takeChanges();
    const order = { by, mask, pieces: split, spare: changed[0] ? {} : { ...split } };
    playback = replace(playback, () => {
      for (const unit of UNITS) split[unit] = [];
      remove(changed);
      lay(order);
      watcher.takeChanges();
      watcher.settle();
      try {
        return life.run(() => onSplit?.(split));
      } finally {
        // Its own writes, such as a class, call for no further split.
        watcher.takeChanges();
      }
    });
    if (life.isOver) playback?.stop?.();
  }

  for (const each of targets) {
    for (const element of [each, ...each.querySelectorAll('*')]) {
      splits.get(element)?.revert();
      splits.set(element, split);
    }
  }
  const watcher = watch(targets, layers, isRestyled, update);
  try {
    update();
  } catch (error) {
    split.revert();
    throw error;
  }
  return split;
}
