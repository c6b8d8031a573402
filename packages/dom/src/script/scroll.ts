import { type Binder, checkNumber } from '@ease/core/adapter';
import { traitsOf } from '../css/traits.js';
import { isRelative, keyframesOf } from '../keyframes.js';
import type { TweenOptions } from '../options.js';
import type { Styled } from '../page/subject.js';
import { jumperFor } from '../state/reduced-motion.js';
import { scriptChannel } from './channel.js';
import { resumeSnapping, suspendSnapping } from './snapping.js';

export function bindScroll(
  binder: Binder<TweenOptions>,
  element: Styled,
  name: 'scrollTop' | 'scrollLeft',
  value: unknown,
): void {
  const frames = keyframesOf(name, value);
  for (const frame of frames) if (frame !== null && !isRelative(frame)) checkNumber(name, frame);
  const write = (position: number): void => {
    // Under `scroll-behavior: smooth` a plain write would start an animation of the browser's own.
    if (element.scrollTo)
      element.scrollTo({ [name === 'scrollTop' ? 'top' : 'left']: position, behavior: 'instant' });
    else element[name] = position;
  };
  const channel = scriptChannel(() => element[name], write, jumperFor(traitsOf(name), binder.options));
  binder.add<Element, number>(element, name, frames, name, {
    ...channel,
    follow(track) {
      suspendSnapping(element, track);
      channel.follow!(track);
    },
    release(track, time) {
      resumeSnapping(element, track);
      channel.release!(track, time);
    },
  });
}
