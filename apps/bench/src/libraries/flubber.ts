// @ts-expect-error It ships no types.
import { interpolate } from 'flubber';
import type { Library } from './library.js';

/** Its `interpolate` morphs only the first subpath of each path, as a polygon. */
export const library: Library = { shapes: async () => interpolate };
