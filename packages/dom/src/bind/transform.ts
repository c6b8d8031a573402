import { unitOf } from '@ease/core/adapter';
import { findShowing } from '../commit/showing.js';
import { axisValue, splitAxes } from '../css/axes.js';
import { accepts, refuseValue, splitValue } from '../css/declaration.js';
import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';
import { type Frame, isBareAmount, isOpen, isRelative } from '../keyframes.js';
import { readComputed, type Subject } from '../page/subject.js';
import { addTrack, type Prop } from './prop.js';
import { textsOf } from './texts.js';

/** A bit for each function that a tween has ever been made to add to a subject's `transform`. */
const additions = /* @__PURE__ */ new WeakMap<Subject, number>();

/** A keyframe of `x`, `scaleY`, `skewX` and the like. */
function axisFrame(property: Property, name: string, frame: Frame): Value | null {
  if (typeof frame !== 'string') return frame;
  const text = isRelative(frame) ? frame.slice(2) : frame;
  const axis = property.axes.indexOf(name);
  const sample = property.name === 'transform' ? `${name}(${text})` : `${['', '0 ', '0 0 '][axis]}${text}`;
  const isValid =
    unitOf(text) === '' ||
    (splitValue(text).length === 1 &&
      !/^[^(]*\)/.test(text) &&
      /[\d(]/.test(text) &&
      accepts(property.name, sample));
  if (!isValid) refuseValue(name, frame);
  return isRelative(frame) ? frame : axisValue(text.trim(), property.unit);
}

/** The text of a transform, with a lone `var()` looked up if it holds several axes. */
function expand(subject: Subject, text: string): string {
  const name = /^var\((--[\w-]+)\)$/.exec(text)?.[1];
  const held = name ? readComputed(subject, name) : '';
  return splitValue(held).length > 1 ? held : text;
}

/** `translate` or `scale` as a whole. A lone amount is the x of the one, and the x and y of the other. */
function bindAxes(prop: Prop, property: Property, frames: readonly Frame[]): void {
  const { name, subject } = prop;
  const texts = textsOf(name, property, frames);
  const split = texts.map((text) => (isOpen(text) ? undefined : splitAxes(property, expand(subject, text!))));
  property.axes.forEach((key, axis) => {
    const isMeant = axis < (name === 'scale' ? 2 : 1);
    const values = texts.map((text, i) => split[i]?.[axis] ?? (isMeant ? text : null));
    addTrack(name === 'translate' ? { ...prop, name: `${name}.${key}` } : prop, property, axis, values);
  });
}

/**
 * `transform` is the whole list, so it also takes to 0 what earlier tweens have added to it and left there.
 * `none` takes what they are still adding too.
 */
function bindList(prop: Prop, property: Property, frames: readonly Frame[]): void {
  const { subject, props } = prop;
  const texts = textsOf('transform', property, frames);
  const added = additions.get(subject) ?? 0;
  addTrack(prop, property, 0, texts);
  property.axes.forEach((key, axis) => {
    if (!(added & (1 << axis)) || key in props) return;
    const state = findShowing(subject, 'transform')?.state;
    const isLeft = state && !state.tracks[axis] && state.valueNow(axis);
    const zeros = texts.map((text) => (text === null ? text : 0));
    if (isLeft || texts.at(-1) === 'none') addTrack(prop, property, axis, zeros);
  });
}

/** Adds a track for each axis that a prop of `translate`, `scale`, `rotate` or `transform` stands for. */
export function bindTransform(prop: Prop, property: Property, given: readonly Frame[]): void {
  const { name, subject } = prop;
  // An amount is in the prop's own unit, whatever the unit of the value that it is added to.
  const frames = given.map((frame) => (isBareAmount(frame) ? frame.trim() + property.unit : frame));
  const axis = property.axes.indexOf(name);
  if (name === 'transform') bindList(prop, property, frames);
  else if (name !== property.name) {
    addTrack(
      prop,
      property,
      axis,
      frames.map((frame) => axisFrame(property, name, frame)),
    );
    if (property.name === 'transform') additions.set(subject, (additions.get(subject) ?? 0) | (1 << axis));
  } else if (name !== 'translate' && frames.every((frame) => typeof frame !== 'string')) {
    addTrack(prop, property, 0, frames);
    if (name === 'scale') addTrack(prop, property, 1, frames);
  } else bindAxes(prop, property, frames);
}
