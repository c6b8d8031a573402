import type { Prop } from './props.js';

/** Some of x, y and z, as the bits 1, 2 and 4. */
export type Axes = number;

export const ALL_AXES: Axes = 7;

export const hasAxis = (axes: Axes, axis: number): boolean => !!(axes & (1 << axis));

/** Whether a prop's numbers can be moved one without another. Any other prop has all axes or none. */
export const hasAxes = (prop: Prop): boolean => prop !== 'quaternion' && prop !== 'color';
