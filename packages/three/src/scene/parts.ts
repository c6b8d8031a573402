import type { Channel } from '@ease/core/adapter';
import type { Color, Vector3 } from 'three';
import type { Writes } from './angles.js';
import type { Refresh } from './refresh.js';

// A colour, or a position in orbit, is written as a whole. That is one state with its parts, so they are rivals.

export const WHOLE = 'whole';
export const RGB: readonly string[] = ['r', 'g', 'b'];
export const XYZ: readonly string[] = ['x', 'y', 'z'];

const placeOf = (key: string): number => 'xyzrgb'.indexOf(key) % 3;

/** The numbers that a timeline's earlier writes would leave. */
export function partsAfter(holder: Color | Vector3, writes: Writes = []): number[] {
  let parts = 'r' in holder ? [holder.r, holder.g, holder.b] : [holder.x, holder.y, holder.z];
  for (const [{ key }, value] of writes) {
    if (key === WHOLE) parts = [...(value as number[])];
    else parts[placeOf(key)] = value as number;
  }
  return parts;
}

const PART: Channel<object, number> = {
  rivals: [WHOLE],
  read: ({ holder, key }, earlier) =>
    earlier ? partsAfter(holder as Vector3, earlier)[placeOf(key)] : (holder as Record<string, number>)[key],
};

/** The channel for an axis of a Vector3, or for r, g or b. */
export const partChannel = (refresh: Refresh | undefined): Channel<object, number> =>
  refresh ? { ...PART, changed: () => refresh.changed() } : PART;
