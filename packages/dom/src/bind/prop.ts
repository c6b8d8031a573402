import type { Binder } from '@ease/core/adapter';
import { zeroBeside } from '../css/neutral.js';
import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import type { Subject } from '../page/subject.js';
import { StyleChannel } from './channel.js';

/** One prop of one target, as it is being bound. */
export interface Prop {
  readonly binder: Binder<TweenOptions>;
  readonly subject: Subject;
  /** As errors show it. */
  readonly name: string;
  /** All the props of the tween. */
  readonly props: object;
}

/** Adds the track of one axis of a property. `writtenAs` names the logical longhand that stands for it. */
export function addTrack(
  { binder, subject, name }: Prop,
  property: Property,
  axis: number,
  frames: readonly (Value | null)[],
  writtenAs?: string,
): void {
  const channel = new StyleChannel(property, axis, binder.options, { frames, name: writtenAs });
  const values = frames.map((frame) => (frame === 0 ? zeroBeside(channel.goal) : frame));
  binder.add(subject, property.axes[axis], values, name, channel);
}

/** The same for the commonest prop, a number that needs no parser to be known as good. */
export function addAmount(
  { binder, subject, name }: Prop,
  property: Property,
  axis: number,
  goal: number,
): void {
  const channel = new StyleChannel(property, axis, binder.options, { frames: [goal] });
  binder.add(subject, property.axes[axis], goal, name, channel);
}
