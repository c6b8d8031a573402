import { play, type PlayOptions } from '@ease/core';
import { refuse } from '@ease/core/adapter';
import { tween } from '../animate.js';
import type { TweenOptions } from '../options.js';
import type { Props } from '../props.js';

/** The timing of a change of layout, and what happens to the elements that come and go. */
export interface LayoutOptions extends Omit<TweenOptions, 'orient' | 'pseudoElement' | 'velocity'> {
  /** Props for an element that appears. A lone value is where it starts from. Default: a fade. */
  enter?: Props | false;
  /** Props for an element that is removed or hidden. Default: a fade. */
  exit?: Props | false;
  /** `'inherit'`, the default for springs, continues an interrupted motion at its speed. 0 starts from rest. */
  velocity?: 'inherit' | 0;
}

/** The options of a snapshot's `tween` and of `play` together. */
export interface AnimateLayoutOptions extends LayoutOptions, PlayOptions {}

/** Checked options, with their defaults. */
export interface Settings {
  readonly enter: object | false;
  readonly exit: object | false;
  readonly timing: TweenOptions;
}

const FADE = { opacity: 0 };
const PLAY_OPTION = /^(clock|paused|overwrite|signal|on[A-Z].*)$/;

function checkObject(options: unknown): void {
  if (typeof options !== 'object' || !options) refuse('the options', options, 'an object');
}

/** Checks all that can be checked before the page changes. */
export function readOptions(options: LayoutOptions): Settings {
  checkObject(options);
  const { enter = FADE, exit = FADE, ...timing } = options;
  const { velocity, pseudoElement } = timing as TweenOptions;
  if (velocity && velocity !== 'inherit') refuse('velocity', velocity, `'inherit' or 0 for a layout`);
  if (pseudoElement) refuse('pseudoElement', pseudoElement, 'left out for a layout');
  tween([], {}, timing);
  for (const [name, props] of Object.entries({ enter, exit })) {
    if (props === false || props === FADE) continue;
    if (typeof props !== 'object' || !props) refuse(name, props, 'props such as { opacity: 0 }, or false');
    const fixed = Object.entries(props).filter(([, value]) => typeof value !== 'function');
    if (typeof document !== 'undefined')
      tween(document.createElement('p'), Object.fromEntries(fixed) as Props);
  }
  return { enter, exit, timing };
}

/** Parts the options of the clip from those of its playback. */
export function splitOptions(options: AnimateLayoutOptions): [Settings, PlayOptions] {
  checkObject(options);
  const pick = (isForPlay: boolean): object =>
    Object.fromEntries(Object.entries(options).filter(([key]) => PLAY_OPTION.test(key) === isForPlay));
  const [settings, playOptions] = [readOptions(pick(false)), pick(true)];
  // A trial, for its checks.
  play(tween([], {}), { ...playOptions, paused: true }).stop();
  return [settings, playOptions];
}
