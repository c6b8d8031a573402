export { animate, tween } from './animate.js';
export type { AnimateOptions, ColorSpace, TweenOptions } from './options.js';
export type { Props } from './props.js';
export { stopTweens } from './stop-tweens.js';
export { draw } from './shapes/draw.js';
export { shapeOf } from './shapes/shape-of.js';
export type { Targets } from './targets.js';
export { type Split, type SplitOptions, splitText } from './text/split-text.js';
