import { checkNumber, refuse, unitOf } from '@ease/core/adapter';

/** A keyframe as it is given. `null` stands for the current value. */
export type Frame = number | string | null;

export const isRelative = (frame: unknown): boolean => typeof frame === 'string' && /^[-+]=/.test(frame);

/** A prop's value as a checked list of keyframes. */
export function keyframesOf(name: string, value: unknown): Frame[] {
  const frames: unknown[] = Array.isArray(value) ? [...value] : [value];
  for (const frame of frames) {
    if (typeof frame === 'number') checkNumber(name, frame);
    else if (typeof frame !== 'string') {
      if (frame !== null || frame === value) refuse(name, frame, 'a number, a string, or keyframes of them');
    } else if (isRelative(frame) && unitOf(frame.slice(2).trim()) === undefined) {
      refuse(name, frame, `a relative value such as '+=10'`);
    }
  }
  return frames as Frame[];
}

/** Whether a keyframe depends on the current value, and so goes to core as it is. */
export const isOpen = (frame: unknown): boolean => frame === null || isRelative(frame);

/** Whether a keyframe is a relative value with no unit, such as `'+=10'`. */
export const isBareAmount = (frame: unknown): frame is string =>
  isRelative(frame) && /\d\s*$/.test(frame as string);
