import { decay, spring } from '@ease/core';
import type { TweenOptions } from '../options.js';
import type { DragOptions } from './options.js';

/** The rate of the spring that takes it to a landing, in radians a second. */
const BRISK = 16;

/** How far friction lets a throw go, for each unit of velocity. */
export const coastOf = ({ retention }: DragOptions): number =>
  retention === 0 ? 0 : decay({ velocity: 1, retention }).distance;

/**
 * The timing of one axis of a move over `gap`. `room` is how far it is to the bounds in the direction of the
 * velocity. With no velocity, it keeps that of the move that it interrupts.
 */
export function timingOf(
  gap: number,
  velocity: number | undefined,
  room: number,
  options: DragOptions,
): TweenOptions {
  const { ease, elastic = 0, snap, retention } = options;
  // It has hit a wall, or is to have no throw.
  if (velocity && (room > 0.1 ? retention === 0 && !gap : !elastic)) velocity = 0;
  if (velocity === 0 && !gap) return { duration: 0 };
  if (ease) return { ease, velocity: velocity ?? 'inherit' };

  // A decay, or a spring with no bounce, of this rate stops just at the bounds. Elastic ones may be passed.
  const stopping = velocity && room > 0.1 ? Math.abs(velocity) / room : 0;
  if (velocity && !snap && gap * velocity > 0 && room > 0.1 && stopping * elastic < BRISK) {
    const friction = decay({ velocity });
    return { ease: friction, duration: (friction.duration * gap) / friction.distance };
  }
  const rate = Math.max(BRISK, Math.min(stopping, BRISK / elastic));
  return { ease: spring({ period: (2000 * Math.PI) / rate }), velocity };
}
